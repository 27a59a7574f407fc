package fixvenue.session;

import fixvenue.fix.FixVersion;
import java.time.Duration;

/**
 * A session that the venue opens itself.
 *
 * @param name names its state in the journal, and its log
 * @param reconnect the wait after a lost connection or a failed attempt
 */
public record InitiatorSettings(
    String name,
    String host,
    int port,
    String senderCompId,
    String targetCompId,
    FixVersion version,
    int heartbeatSeconds,
    Duration reconnect) {}
