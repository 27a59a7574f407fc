package fixvenue.gateway;

import fixvenue.session.Peer;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The reports that the gateway holds back, and the logons that it refuses. */
class WaitingReportsTest {
  private static final String BUY = "|55=ABC|54=1|38=100|40=2|44=10";
  private static RunningGateway venue;

  @BeforeAll
  static void start() throws Exception {
    venue = new RunningGateway(null);
  }

  @AfterAll
  static void stop() {
    venue.close();
  }

  @Test
  void theVersionCannotChangeUnderDelayedReports() throws Exception {
    venue.change(members -> members.delay("OLD", Members.LONGEST_DELAY));
    try (Peer old = new Peer(venue.port(), "OLD").logon();
        Peer early = new Peer(venue.port(), "OLD").speaking("FIX.4.4")) {
      old.send("D", "11=a" + BUY).logout();
      early.sendLogon("141=Y").expectLogout("delayed reports are waiting in FIX.4.2");
    }
    venue.change(members -> members.delay("OLD", Duration.ZERO));
    try (Peer later = new Peer(venue.port(), "OLD").speaking("FIX.4.4")) {
      later.logon("141=Y").expectNothing();
    }
  }

  @Test
  void pastTenThousandDelayedReportsTheOldestLeaves() throws Exception {
    venue.change(members -> members.delay("SLOW", Members.LONGEST_DELAY));
    try (Peer slow = new Peer(venue.port(), "SLOW").logon()) {
      enter(slow, 10_000);
      slow.expectNothing();
      slow.send("D", "11=more" + BUY).expect("35=8|11=1");
      slow.expectNothing();
    }
  }

  @Test
  void aDropCopyThatHasNeverLoggedOnIsKeptTheFirstTenThousand() throws Exception {
    venue.change(
        members -> members.configure("COPY", Map.of("dropCopy", "all", "dropCopyOf", "BUSY")));
    try (Peer busy = new Peer(venue.port(), "BUSY").logon()) {
      enter(busy, 10_001);
      for (int id = 1; id <= 10_001; id++) {
        busy.expect("11=" + id);
      }
      try (Peer copy = new Peer(venue.port(), "COPY").logon()) {
        for (int id = 1; id <= 10_000; id++) {
          copy.expect("11=" + id);
        }
        busy.send("D", "11=live" + BUY);
        copy.expect("11=live");
      }
    }
  }

  private static void enter(Peer member, int orders) {
    for (int id = 1; id <= orders; id++) {
      member.send("D", "11=" + id + BUY);
    }
  }
}
