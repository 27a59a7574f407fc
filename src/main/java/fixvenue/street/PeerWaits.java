package fixvenue.street;

import fixvenue.away.VenueLink;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Rounds of settling with a venue in another process, whose intentions cannot be known. Its
 * children get a time to be answered, and then it gets that time to answer a TestRequest. A child
 * or a TestRequest that is overdue is not waited for again. The engine thread's.
 */
final class PeerWaits implements Supplier<BooleanSupplier> {
  private final VenueLink link;
  private final long patienceNanos;
  private CompletableFuture<?> ping = CompletableFuture.completedFuture(null);
  private long pingedNanos;

  PeerWaits(VenueLink link, Duration patience) {
    this.link = link;
    patienceNanos = patience.toNanos();
  }

  @Override
  public BooleanSupplier get() {
    return new Round();
  }

  private final class Round implements BooleanSupplier {
    private final long began = System.nanoTime();
    private @Nullable CompletableFuture<?> answer;

    @Override
    public boolean getAsBoolean() {
      long now = System.nanoTime();
      boolean overdue = !ping.isDone() && now - pingedNanos > patienceNanos;
      if (!link.session().loggedOn() || overdue) {
        return true;
      }
      if (!link.isReady()) {
        return now - began > patienceNanos;
      }
      // A TestRequest that is already out proves nothing about what was sent after it.
      if (answer == null && ping.isDone() && !link.awaitsChild(now - patienceNanos, began)) {
        ping = link.ping();
        pingedNanos = now;
        answer = ping;
      }
      return answer != null && answer.isDone();
    }
  }
}
