package fixvenue.survival;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.session.Peer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits on connections, sessions and open orders, met by a real venue in a heap of 64 MB. */
class CrowdTest {
  private static final int CONNECTIONS = 100;
  private static final int SESSIONS = 300;
  private static final int OPEN_ORDERS = 2000;

  @Test
  void eachExcessIsTurnedAwayAndTheBystanderTrades(@TempDir Path home) throws Exception {
    VenueProcess.configure(
        home,
        "limits: {connections: %d, sessions: %d, logonTimeoutMs: 5000}\nsessionDefaults: {maxOpenOrders: %d}\n"
            .formatted(CONNECTIONS, SESSIONS, OPEN_ORDERS));
    try (VenueProcess venue = VenueProcess.launch(home, "-Xmx64m").ready()) {
      venue.put("clock", "{'time': '2030-01-07T10:00:00-05:00'}");
      Peer bystander = venue.peer("BYSTANDER").logon();
      Peer busy = venue.peer("BUSY").logon();
      for (int session = 3; session <= SESSIONS; session++) {
        venue.peer("M" + session).logon().logout();
      }
      venue.peer("LATE").sendLogon().expectLogout("the limit of " + SESSIONS + " sessions");

      List<Peer> silent =
          Stream.generate(() -> venue.peer("SILENT")).limit(2 * CONNECTIONS).toList();
      busy.raw(
          IntStream.rangeClosed(0, OPEN_ORDERS)
              .mapToObj(
                  order -> busy.message("D", "11=o" + order + "|55=ABC|54=1|38=100|40=2|44=9.00"))
              .collect(Collectors.joining()));
      IntStream.range(0, OPEN_ORDERS).forEach(order -> busy.expect("150=0|11=o" + order));
      busy.expect("150=8|103=3|11=o" + OPEN_ORDERS);
      silent.forEach(Peer::expectClosed);
      assertThat(venue.errors()).contains("no logon within 5000 ms");

      bystander.send("D", "11=s|55=ABC|54=1|38=100|40=2|44=9.00").expect("150=0|11=s");
    }
  }
}
