package fixvenue.gateway;

/** A token bucket that holds one second's worth of requests. The engine thread's. */
final class RateLimit {
  private static final long SECOND = 1_000_000_000;

  private final int perSecond;

  /** When the bucket will be full again, by {@link System#nanoTime}. */
  private long fullAt;

  /** A rate of 0 is no limit. */
  RateLimit(int perSecond, long now) {
    this.perSecond = perSecond;
    fullAt = now;
  }

  /** Whether one more request may pass. One that may not costs nothing. */
  boolean admits(long now) {
    if (perSecond == 0) {
      return true;
    }
    long owed = Math.max(0, fullAt - now) + SECOND / perSecond;
    if (owed > SECOND) {
      return false;
    }
    fullAt = now + owed;
    return true;
  }
}
