package fixvenue.session;

import fixvenue.fix.FixVersion;
import org.jspecify.annotations.Nullable;

/**
 * A session at one moment.
 *
 * @param address the peer's, or null if it is not connected
 * @param backlogBytes what has been sent on the session and not yet taken by the peer's socket
 */
public record SessionStatus(
    String name,
    FixVersion version,
    boolean loggedOn,
    boolean disabled,
    int nextInbound,
    int nextOutbound,
    @Nullable String address,
    long backlogBytes) {}
