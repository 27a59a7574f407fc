package fixvenue.script.stage;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The venue that scripts run against.
 *
 * @param api its control API, or null if it is somebody else's venue
 * @param reset whether to reset it before each scenario
 * @param senders the SenderCompID of each member that does not log on under its own name
 * @param patience how long to wait for a message or an answer
 */
public record Target(
    Door door,
    @Nullable ControlClient api,
    boolean reset,
    Map<String, String> senders,
    Duration patience) {

  /** The same venue, used by others too: it is not reset, and some members go by other names. */
  public Target shared(Map<String, String> otherSenders) {
    return new Target(door, api, false, otherSenders, patience);
  }

  public String sender(String member) {
    return senders.getOrDefault(member, member);
  }
}
