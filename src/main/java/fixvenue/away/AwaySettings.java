package fixvenue.away;

import java.time.Duration;

/**
 * The timing of the sessions to away venues.
 *
 * @param statusAfter how long a child may go unanswered before its status is asked for, and again
 * @param reconnectAfter the wait between attempts to connect
 * @param restartGrace how long after a restart a venue keeps its quotes while it is not logged on
 * @param settleWait the longest that settling waits for a venue outside the process
 */
public record AwaySettings(
    int heartbeatSeconds,
    Duration statusAfter,
    Duration reconnectAfter,
    Duration restartGrace,
    Duration settleWait) {
  public static final AwaySettings DEFAULT =
      new AwaySettings(
          30,
          Duration.ofSeconds(5),
          Duration.ofSeconds(1),
          Duration.ofSeconds(10),
          Duration.ofSeconds(2));
}
