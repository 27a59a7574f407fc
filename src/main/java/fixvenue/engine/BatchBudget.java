package fixvenue.engine;

/** When a batch stops taking inputs and is committed, though more are waiting. */
final class BatchBudget {
  private static final long SHORTEST_NANOS = 2_000_000;
  private static final long LONGEST_NANOS = 20_000_000;

  /** About what a socket write costs, to whichever thread makes it and to the reader. */
  private static final long RELEASE_NANOS = 25_000;

  private long leastNanos = SHORTEST_NANOS;
  private long mostNanos = SHORTEST_NANOS;

  /**
   * Once a batch has paid for its sync, it leaves the lesser half of the inputs to the next. If it
   * took all that members have in flight, the engine would idle until they had read the answers.
   */
  boolean isSpent(long nanos, int taken, int waiting) {
    return nanos > (taken >= waiting ? leastNanos : mostNanos);
  }

  /** The next batch runs for several times what this one's commit cost. */
  void committed(long syncNanos, int releases) {
    leastNanos = bounded(4 * syncNanos);
    mostNanos = bounded(8 * (syncNanos + RELEASE_NANOS * releases));
  }

  private static long bounded(long nanos) {
    return Math.max(SHORTEST_NANOS, Math.min(nanos, LONGEST_NANOS));
  }
}
