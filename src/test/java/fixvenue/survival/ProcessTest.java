package fixvenue.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.engine.Engine;
import fixvenue.engine.EngineSettings;
import fixvenue.fix.FixMessage;
import fixvenue.fix.Tags;
import fixvenue.journal.Samples;
import fixvenue.session.Peer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process can show: signals, the folder's lock and a disk that fills. */
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
  private static final List<String> STATE =
      List.of(
          "books/NEW", "instruments", "clock", "routing-tables", "orders", "trades", "children");

  @TempDir Path home;

  @BeforeEach
  void configure() throws IOException {
    VenueProcess.configure(home, "fix: {messageLogs: false}\n");
  }

  @Test
  void aKillChangesNothingASecondProcessIsRefusedAndSigtermIsClean() throws Exception {
    List<JsonNode> before;
    try (VenueProcess venue = VenueProcess.launch(home).ready();
        Peer member = venue.peer("M").logon();
        Peer fickle = venue.peer("FICKLE").logon()) {
      venue.put("clock", "{'time': '2030-01-07T10:00:00-05:00'}");
      venue.put("instruments/NEW", "{'priorClose': '20.00'}");
      venue.put("instruments/NEW/short-sale-restriction", "{'active': true}");
      venue.put("instruments/XYZ/halt", "{'active': true}");
      venue.put("routing-tables/equity/C", "{'venues': ['NYSE', 'ARCA']}");
      venue.put("away/ARCA/books/NEW", "{'asks': [{'price': '20.01', 'size': 100}]}");
      venue.put("sessions/FICKLE/settings", "{'cancelOnDisconnect': true}");
      String buy = "|55=NEW|54=1|38=100|40=2|9303=B|44=";
      member.send("D", "11=hidden" + buy + "20.00|9479=I").expect("150=0");
      member.send("D", "11=first" + buy + "20.00").expect("150=0");
      member.send("D", "11=slid" + buy + "20.01").expect("150=0");
      member.send("D", "11=second" + buy + "20.00").expect("150=0");
      before = state(venue);
      fickle.send("D", "11=gone|55=ABC|54=1|38=100|40=2|44=9.00").expect("150=0");

      try (VenueProcess second = VenueProcess.launch(home)) {
        assertThat(second.exitCode()).isEqualTo(1);
        assertThat(second.errors().strip()).hasLineCount(1).endsWith("is in use by another venue");
      }
      venue.kill();
    }

    try (VenueProcess venue = VenueProcess.launch(home).ready();
        Peer member = venue.peer("M").at(6).logon()) {
      assertThat(state(venue)).isEqualTo(before);
      assertThat(before.get(0).get("bids").findValuesAsText("clOrdId"))
          .containsExactly("slid", "first", "second", "hidden");
      assertThat(venue.get("books/ABC").get("bids")).as("a crash is a disconnect").isEmpty();
      member.send("D", "11=first|55=NEW|54=1|38=100|40=2|44=19.00").expect("34=7|150=8");

      venue.terminate();
      member.expect("35=5|58=the venue is shutting down");
      member.send("5", "").expectClosed();
      assertThat(venue.exitCode()).isZero();
      assertThat(venue.errors()).doesNotContain("WARN", "ERROR");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void ordersThatGoWithTheVenueGoTogetherAndNoneTrades(boolean killed) throws Exception {
    try (VenueProcess venue = VenueProcess.launch(home).ready();
        Peer first = venue.peer("A").logon();
        Peer second = venue.peer("B").logon();
        Peer staying = venue.peer("M").logon()) {
      venue.put("clock", "{'time': '2030-01-07T10:00:00-05:00'}");
      venue.put("instruments/NEW", "{'priorClose': '10.00'}");
      venue.put("sessions/A/settings", "{'cancelOnDisconnect': true}");
      venue.put("sessions/B/settings", "{'cancelOnDisconnect': true}");
      String terms = "|55=NEW|38=100|9303=B|";
      staying.send("D", "11=bid" + terms + "54=1|40=2|44=9.98").expect("150=0");
      staying.send("D", "11=far" + terms + "54=2|40=2|44=10.10").expect("150=0");
      staying.send("D", "11=hidden" + terms + "54=2|40=2|44=10.02|9479=I").expect("150=0");
      first.send("D", "11=offer" + terms + "54=2|40=2|44=10.01").expect("150=0");
      // Without the best offer, the midpoint is 10.04 and reaches the hidden order.
      second.send("D", "11=peg" + terms + "54=1|40=P|18=M").expect("150=0");
      if (killed) {
        venue.kill();
      } else {
        venue.terminate();
        assertThat(venue.exitCode()).isZero();
      }
    }

    try (VenueProcess venue = VenueProcess.launch(home).ready()) {
      assertThat(venue.get("books/NEW").findValuesAsText("clOrdId"))
          .containsExactlyInAnyOrder("bid", "far", "hidden");
    }
  }

  @Test
  void aFullDiskStopsTradingLoudlyAndEveryAcknowledgedOrderSurvives() throws Exception {
    List<String> acknowledged = new ArrayList<>();
    try (VenueProcess venue = VenueProcess.launchOnSmallDisk(home, 200).ready();
        Peer member = venue.peer("M").logon()) {
      venue.put("clock", "{'time': '2030-01-07T10:00:00-05:00'}");
      for (FixMessage report = order(member); report != null; report = order(member)) {
        acknowledged.add(report.text(Tags.CL_ORD_ID));
      }
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> venue.errors().contains("trading is halted"));
      assertThat(venue.errors()).contains("cannot write the journal");
      assertThatThrownBy(venue::settle).hasMessageContainingAll("503", "cannot write the journal");
      venue.terminate();
      assertThat(venue.exitCode()).isEqualTo(1);
    }

    try (Engine engine = Engine.open(new EngineSettings(home.resolve("data"), false))) {
      assertThat(acknowledged).hasSizeGreaterThan(20);
      assertThat(Samples.bids(engine.view())).isEqualTo(acknowledged);
    }
  }

  private static FixMessage order(Peer member) {
    return member.send("D", "11=o" + member.next() + "|55=ABC|54=1|38=100|40=2|44=9.00").poll();
  }

  private static List<JsonNode> state(VenueProcess venue) throws IOException {
    List<JsonNode> state = new ArrayList<>();
    for (String path : STATE) {
      state.add(venue.get(path.equals("orders") ? "orders?session=M" : path));
    }
    return state;
  }
}
