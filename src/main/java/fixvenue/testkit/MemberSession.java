package fixvenue.testkit;

import fixvenue.script.stage.ControlClient;
import java.time.Duration;
import java.util.Map;

/** The operator's controls over one member's session, to make life hard for the OMS behind it. */
public final class MemberSession {
  private final Calls calls;
  private final String name;
  private final String path;

  MemberSession(Calls calls, String name) {
    this.calls = calls;
    this.name = name;
    this.path = "sessions/" + ControlClient.encode(name);
  }

  /** Changes session settings, by their names in the configuration. */
  public void configure(Map<String, ?> settings) {
    calls.put(path + "/settings", settings);
  }

  /** Cancels its open orders, with reports. */
  public void cancelOrders() {
    calls.post("orders/cancel", Map.of("session", name));
  }

  /** Delays its reports; zero ends that. */
  public void delayReports(Duration delay) {
    calls.put(path + "/delay", Map.of("delayMs", delay.toMillis()));
  }

  /** Drops the link, with no Logout. */
  public void drop() {
    calls.post(path + "/drop", Map.of());
  }

  /** Skips outbound sequence numbers, so that the member must ask for a resend. */
  public void skipSequenceNumbers(int count) {
    calls.post(path + "/skip", Map.of("count", count));
  }

  /** Sends the last report again, as PossDup. */
  public void repeatLastReport() {
    calls.post(path + "/duplicate", Map.of());
  }

  public void rejectNextOrder() {
    calls.post(path + "/reject-next", Map.of());
  }
}
