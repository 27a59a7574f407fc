package fixvenue.script.stage;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** When a wait ends. */
public record Deadline(long nanos) {
  private static final long FIRST_PAUSE_NANOS = 500_000;
  private static final long LONGEST_PAUSE_NANOS = 50_000_000;

  public static Deadline in(Duration wait) {
    return new Deadline(System.nanoTime() + wait.toNanos());
  }

  public boolean passed() {
    return System.nanoTime() - nanos >= 0;
  }

  /** Asks until the condition holds, for what the venue cannot announce. False if it never did. */
  public boolean await(BooleanSupplier condition) {
    long pause = FIRST_PAUSE_NANOS;
    while (!condition.getAsBoolean()) {
      if (passed()) {
        return false;
      }
      LockSupport.parkNanos(pause);
      pause = Math.min(2 * pause, LONGEST_PAUSE_NANOS);
    }
    return true;
  }

  /** At least 1, since a socket takes 0 to mean for ever. */
  int millisLeft() {
    return (int) Math.max(1, TimeUnit.NANOSECONDS.toMillis(nanos - System.nanoTime()));
  }
}
