package fixvenue.street;

import fixvenue.away.Pool;
import fixvenue.away.VenueLink;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.engine.Engine;
import fixvenue.engine.Listener;
import fixvenue.simulator.Simulators;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Says when the core has taken in what a simulated venue has sent. Unlike a ping, it sends nothing
 * and waits for no sync.
 */
final class Arrivals implements Listener {
  private record Wait(VenueLink link, int nextNumber, CompletableFuture<Void> over) {}

  private final Engine engine;
  private final Pool pool;
  private final Simulators simulators;
  private final CompletableFuture<Void> stopped;

  /** The engine thread's. */
  private final List<Wait> waits = new ArrayList<>();

  Arrivals(Engine engine, Pool pool, Simulators simulators) {
    this.engine = engine;
    this.pool = pool;
    this.simulators = simulators;
    stopped = engine.stopped();
  }

  /** Any thread but the engine's. A link that is not ready is not waited for. */
  void await(String venue) {
    Wait wait =
        new Wait(pool.link(venue), simulators.progress(venue).nextOut(), new CompletableFuture<>());
    engine.run(() -> waits.add(wait));
    CompletableFuture.anyOf(wait.over, stopped).join();
  }

  @Override
  public void onEvents(Command command, List<Event> events) {}

  @Override
  public void onBatchEnd() {
    if (!waits.isEmpty()) {
      waits.removeIf(wait -> hasArrived(wait) && wait.over.complete(null));
    }
  }

  private static boolean hasArrived(Wait wait) {
    return !wait.link.isReady() || wait.link.session().nextInbound() >= wait.nextNumber;
  }
}
