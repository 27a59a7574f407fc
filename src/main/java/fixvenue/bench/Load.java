package fixvenue.bench;

import java.time.Duration;

/**
 * What to send, and where.
 *
 * @param rate requests a second over all sessions, or 0 for as many as the venue answers
 * @param inFlight with no rate set, the most requests that await an answer, over all sessions
 * @param warmUp how long to send before measuring
 * @param maxRequests where to stop if the duration has not run out first
 */
public record Load(
    FixPort port,
    int sessions,
    int symbols,
    Mix mix,
    int rate,
    int inFlight,
    Duration warmUp,
    Duration duration,
    long maxRequests,
    long seed) {

  public static final int DEFAULT_IN_FLIGHT = 2000;

  /** Also the bound with a rate set. */
  public static final int MOST_IN_FLIGHT = 500_000;

  /** A load on a local venue with the default configuration. */
  public static Load local(
      int port,
      int sessions,
      int symbols,
      String mix,
      int rate,
      Duration warmUp,
      Duration duration) {
    return new Load(
        FixPort.local(port),
        sessions,
        symbols,
        Mix.parse(mix),
        rate,
        DEFAULT_IN_FLIGHT,
        warmUp,
        duration,
        Long.MAX_VALUE,
        1);
  }

  public Load withMaxRequests(long count) {
    return bounded(inFlight, count);
  }

  public Load withInFlight(int count) {
    return bounded(count, maxRequests);
  }

  private Load bounded(int atOnce, long inAll) {
    return new Load(port, sessions, symbols, mix, rate, atOnce, warmUp, duration, inAll, seed);
  }
}
