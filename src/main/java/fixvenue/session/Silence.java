package fixvenue.session;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells a silent peer from one whose messages lie unread, as they may under back-pressure.
 * QuickFIX/J would time either out, after 2.4 heartbeat intervals. Owned by the engine thread.
 */
final class Silence {
  private final Network network;
  private long doubtedAfterNanos = Long.MAX_VALUE;
  private long heardNanos = System.nanoTime();
  private @Nullable BooleanSupplier swept;

  Silence(Network network) {
    this.network = network;
  }

  void expectHeartbeats(int seconds) {
    doubtedAfterNanos = seconds > 0 ? TimeUnit.SECONDS.toNanos(2L * seconds) : Long.MAX_VALUE;
  }

  void broken() {
    heardNanos = System.nanoTime();
    swept = null;
  }

  /** Whether a time-out is near, and the sockets have not been read since that was first so. */
  boolean isInDoubt() {
    if (swept == null && System.nanoTime() - heardNanos > doubtedAfterNanos) {
      swept = network.sweep();
    }
    return swept != null && !swept.getAsBoolean();
  }
}
