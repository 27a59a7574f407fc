package fixvenue.script.syntax;

import fixvenue.script.message.StepFailure;
import fixvenue.script.stage.Deadline;
import fixvenue.script.stage.Stage;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a step does. Its body throws {@link fixvenue.script.message.StepFailure} to fail. */
public record Act(Role role, Consumer<Stage> body) {

  /** What a step means to the steps after it. */
  public enum Role {
    /** Later steps rely on it. */
    CHANGE,
    /** Later steps may hold without it: a check, or listing what another venue may have listed. */
    OBSERVE,
    /** Tells the person who runs a checklist what to do. */
    SAY
  }

  static Act change(Consumer<Stage> body) {
    return new Act(Role.CHANGE, body);
  }

  static Act observe(Consumer<Stage> body) {
    return new Act(Role.OBSERVE, body);
  }

  static Act put(String path, Object body) {
    return change(stage -> stage.api().put(path, body));
  }

  static Act post(String path, Object body) {
    return change(stage -> stage.api().post(path, body));
  }

  /** A check that is made once or, given a wait, until it holds. */
  static Act check(@Nullable Duration wait, Consumer<Stage> check) {
    return observe(
        stage -> {
          if (wait == null || !Deadline.in(wait).await(() -> holds(check, stage))) {
            check.accept(stage);
          }
        });
  }

  private static boolean holds(Consumer<Stage> check, Stage stage) {
    try {
      check.accept(stage);
      return true;
    } catch (StepFailure notYet) {
      return false;
    }
  }
}
