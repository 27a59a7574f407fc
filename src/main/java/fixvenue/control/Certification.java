package fixvenue.control;

import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows a certification that runs in this process, and lets its step be skipped. Any thread. */
public final class Certification {
  private volatile @Nullable Run run;

  /** {@code progress} gives anything that Jackson can write. Both are called on HTTP threads. */
  public void publish(Supplier<Object> progress, Runnable skip) {
    run = new Run(progress, skip);
  }

  void addTo(Routes routes) {
    routes.get("/api/certification", call -> progress());
    routes.post("/api/certification/skip", call -> skip());
  }

  private Object progress() {
    Run current = run;
    return current == null ? Map.of("running", false) : current.progress().get();
  }

  private Object skip() {
    Run current = run;
    if (current == null) {
      throw new Refusal(HttpStatus.CONFLICT, "no certification is running");
    }
    current.skip().run();
    return Call.DONE;
  }

  private record Run(Supplier<Object> progress, Runnable skip) {}
}
