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
 * @param password sent in each Logon, unless empty
 * @param patience how long to wait for a message or an answer
 */
public record Target(
    String host,
    int port,
    String compId,
    @Nullable ControlClient api,
    boolean reset,
    Map<String, String> senders,
    String password,
    Duration patience) {

  /** A venue of our own on this machine. */
  public static Target local(int fixPort, int httpPort, String compId, Duration patience) {
    ControlClient api = new ControlClient("http://127.0.0.1:" + httpPort, "");
    return new Target("127.0.0.1", fixPort, compId, api, true, Map.of(), "", patience);
  }

  /**
   * The same venue, used by others too: it is not reset, and these members log on under other
   * names.
   */
  public Target shared(Map<String, String> otherSenders, Duration otherPatience) {
    return new Target(host, port, compId, api, false, otherSenders, password, otherPatience);
  }

  public String sender(String member) {
    return senders.getOrDefault(member, member);
  }
}
