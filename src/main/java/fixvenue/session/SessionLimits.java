package fixvenue.session;

import java.time.Duration;

/**
 * What one connection may cost. Passing a limit ends that connection and nothing else.
 *
 * @param messageBytes the largest message
 * @param logonTimeout from connecting to being logged on
 * @param connections members' open connections
 * @param sessions members' sessions, logged on or not
 * @param gapBytes messages that wait behind a sequence gap
 * @param backlogBytes messages that wait for a peer that has stopped reading
 * @param clockSkew how far SendingTime may be from the real clock; zero for no check
 */
public record SessionLimits(
    int messageBytes,
    Duration logonTimeout,
    int connections,
    int sessions,
    long gapBytes,
    long backlogBytes,
    Duration clockSkew) {

  public static final SessionLimits DEFAULT =
      new SessionLimits(
          64 << 10,
          Duration.ofSeconds(10),
          1000,
          10_000,
          16 << 20,
          32 << 20,
          Duration.ofMinutes(2));
}
