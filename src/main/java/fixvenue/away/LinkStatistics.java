package fixvenue.away;

/**
 * What an away venue has done since this process started.
 *
 * @param outstanding the children that are out now
 * @param answered the children sent by this process whose last report has come
 * @param latencyNanos the total of their times from sending to the last report
 */
public record LinkStatistics(
    String venue,
    boolean up,
    long children,
    int outstanding,
    long sharesSent,
    long sharesFilled,
    long statusRequests,
    long answered,
    long latencyNanos,
    long maxLatencyNanos) {

  /** The part of the shares sent that was filled, from 0 to 1. */
  public double fillRate() {
    return sharesSent == 0 ? 0 : (double) sharesFilled / sharesSent;
  }
}
