package fixvenue.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.fix.FixMessage;
import fixvenue.fix.Tags;
import fixvenue.session.Peer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The default limits, in a real venue with a heap of 512 MB, while a bystander trades. */
class CappedHeapTest {
  private static final int ORDERS = 1000;
  private static final int REPORTS = 500_000;

  @TempDir static Path home;

  private static VenueProcess venue;
  private static Peer bystander;

  @BeforeAll
  static void start() throws Exception {
    VenueProcess.configure(home, "fix: {messageLogs: false}\n");
    venue = VenueProcess.launch(home, "-Xmx512m").ready();
    venue.put("clock", "{'time': '2030-01-07T10:00:00-05:00'}");
    bystander = venue.peer("BYSTANDER").logon();
  }

  @AfterAll
  static void stop() {
    venue.close();
  }

  @AfterEach
  void theBystanderTrades() {
    String id = "11=b" + bystander.next();
    bystander.send("D", id + "|55=XYZ|54=1|38=100|40=2|44=100.00").expect("150=0|" + id);
  }

  /**
   * Its member asks for 500,000 status reports and reads none, so the slow reader's limit is met
   * too.
   */
  @Test
  void halfAMillionReportsAreResentWhileOthersTrade() throws Exception {
    Peer slow = venue.peer("BIG").speaking("FIX.4.4").logon();
    for (int i = 0; i < ORDERS; i++) {
      slow.send("D", "11=o" + i + "|55=ABC|54=1|38=100|40=2|44=9.00");
    }
    StringBuilder requests = new StringBuilder();
    for (int i = 1; i < REPORTS / ORDERS; i++) {
      requests.append(slow.message("AF", "584=m" + i + "|585=7"));
    }
    slow.raw(requests.toString());
    org.awaitility.Awaitility.await()
        .atMost(Duration.ofMinutes(5))
        .until(() -> venue.errors().contains("Disconnecting BIG: the peer has stopped reading"));
    slow.close();
    int next = venue.get("sessions/BIG").get("nextIn").asInt();

    try (Peer back = venue.peer("BIG").speaking("FIX.4.4").at(next).logon()) {
      assertThat(next).as("every request was taken before the disconnect").isEqualTo(slow.next());
      back.send("2", "7=2|16=" + (REPORTS + 1));
      for (int number = 2; number <= REPORTS + 1; number++) {
        FixMessage report = back.poll();
        if (report.whole(Tags.MSG_SEQ_NUM) != number
            || !report.is(Tags.POSS_DUP_FLAG, 'Y')
            || !report.type().equals("8")) {
          throw new AssertionError("expected report " + number + " again, but got " + report);
        }
        if (number % 10_000 == 0) {
          theBystanderTrades();
        }
      }
      back.expectNothing();
    }
  }

  @Test
  void anHttpBodyOverTheLimitCostsOneRequest() throws IOException {
    String body = "{'priorClose': '10.00'" + " ".repeat(1 << 20) + "}";
    assertThatThrownBy(() -> venue.put("instruments/BIG", body)).isInstanceOf(IOException.class);
    assertThat(venue.get("instruments?q=BIG")).isEmpty();
    venue.put("instruments/BIG", body.replace(" ".repeat(100) + "}", "}"));
  }

  @Test
  void aGigabyteBehindAGapCostsOneConnection() {
    Peer peer = venue.peer("GAP").logon().at(3);
    String padding = "|58=" + "x".repeat(60_000);
    assertThatThrownBy(
            () -> IntStream.range(0, 18_000).forEach(i -> peer.send("D", "11=g" + i + padding)))
        .isInstanceOf(UncheckedIOException.class);
    peer.close();
  }

  @Test
  void hundredsOfHugeOrUnfinishedMessagesCostOnlyTheirConnections() {
    List<Peer> unfinished = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      venue.peer("HUGE").raw("8=FIX.4.2\0019=1000000000\001").expectClosed();
      unfinished.add(venue.peer("SLOW").raw("8=FIX.4.2\0019=65000\001" + "x".repeat(64_000)));
    }
    theBystanderTrades();
    unfinished.forEach(Peer::close);
  }
}
