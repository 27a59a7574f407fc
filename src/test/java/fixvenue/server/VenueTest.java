package fixvenue.server;

import static fixvenue.control.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.config.Config;
import fixvenue.control.Api;
import fixvenue.journal.Folders;
import fixvenue.journal.JournalException;
import fixvenue.session.Peer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VenueTest {
  @TempDir Path folder;

  private Config config() {
    return Config.defaults().onFreePorts().withData(folder.resolve("data"));
  }

  private Config configOf(String yaml) {
    return Config.parse("venue.yaml", yaml).onFreePorts().withData(folder.resolve("data"));
  }

  @Test
  void aRestartKeepsWhatTheOperatorChanged() {
    List<String> reads =
        List.of(
            "instruments",
            "books/ABC",
            "away",
            "away/INET/books/ABC",
            "routing-tables",
            "clock",
            "orders");
    List<JsonNode> before;
    try (Venue venue = Venue.start(config());
        Peer broker = new Peer(venue.fixPort(), "BROKER").logon()) {
      Api api = new Api(venue.httpPort());
      api.put("clock", "{'time': '2030-01-07T10:00:00-05:00'}");
      api.put("instruments/ABC", "{'priorClose': '11.00'}");
      api.put("instruments/XYZ/halt", "{'active': true}");
      api.put("away/INET/books/ABC", "{'asks': [{'price': '10.01', 'size': 700}]}");
      api.put("away/NYSE/self-help", "{'active': true}");
      api.put("away/EDGX/behavior", "{'mode': 'reject'}");
      api.put("routing-tables/equity/D", "{'venues': ['ARCA']}");
      api.put("sessions/BROKER/settings", "{'maxRate': 77}");
      broker
          .send("D", "11=slid|55=ABC|54=1|38=100|40=2|44=10.05|9303=B")
          .expect("150=0|9691=10.00");
      before = reads.stream().map(api::get).toList();
    }
    assertThat(folder.resolve("data/logs/fix/member-BROKER.log")).content().contains("11=slid");

    try (Venue venue = Venue.start(config())) {
      Api api = new Api(venue.httpPort());
      assertThat(reads.stream().map(api::get)).containsExactlyElementsOf(before);
      assertThat(api.get("sessions/BROKER").at("/settings/maxRate").asInt()).isEqualTo(77);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "routingTables: {equity: {C: [ARCA, NYSE]}}\n"})
  void theOperatorsTableOutlastsAChangeOfVenues(String configured) {
    String venues = "away:\n  venues:\n  - {name: ARCA, market: equity, letter: A}\n";
    String more = "  - {name: NYSE, market: equity, letter: Y}\n";
    String gone = "  - {name: INET, market: equity, letter: N}\n";
    String bare = configured + "instruments: [{symbol: ABC}]\n";
    try (Venue venue = Venue.start(configOf(bare + venues + more + gone))) {
      new Api(venue.httpPort()).put("routing-tables/equity/C", "{'venues': ['INET', 'ARCA']}");
    }
    try (Venue venue = Venue.start(configOf(bare + venues + more))) {
      JsonNode tables = new Api(venue.httpPort()).get("routing-tables").get("equity");
      assertThat(tables.get("C")).map(JsonNode::asText).containsExactly("ARCA");
      assertThat(tables.get("D")).map(JsonNode::asText).containsExactly("ARCA", "NYSE");
    }
  }

  @Test
  void aResendBearsTheCompIdThatTheVenueHasNow() {
    try (Venue venue = Venue.start(config());
        Peer broker = new Peer(venue.fixPort(), "BROKER").logon()) {
      broker.send("D", "11=a|55=ABC|54=1|38=100|40=2|44=9.00").expect("34=2|49=VENUE|150=0");
    }

    try (Venue venue = Venue.start(configOf("compId: NEWX"));
        Peer broker = new Peer(venue.fixPort(), "BROKER")) {
      String header = "|49=BROKER|56=NEWX|52=" + Peer.now();
      broker.raw(broker.frame("35=A" + header + "|34=3|98=0|108=30")).expect("35=A|49=NEWX");
      broker.raw(broker.frame("35=2" + header + "|34=4|7=2|16=2"));
      broker.expect("34=2|49=NEWX|43=Y|11=a|150=0");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"FIX", "HTTP"})
  void aPortInUseIsOneLineAndTouchesNothing(String protocol) throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int port = taken.getLocalPort();
      Config config =
          protocol.equals("FIX") ? config().withPorts(port, 0) : config().withPorts(0, port);

      assertThatThrownBy(() -> Venue.start(config))
          .hasMessage(
              "%s port %d on 127.0.0.1 is already in use; choose another with --%s-port",
              protocol, port, protocol.toLowerCase(Locale.ROOT));
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void aRefusalOverALedgerChangesNoFile() throws IOException {
    Venue.start(config()).close();
    Path ledger = folder.resolve("data/away/INET.ledger");
    byte[] bytes = Files.readAllBytes(ledger);
    bytes[30] ^= 1;
    Files.write(ledger, bytes);
    Map<String, String> before = Folders.contents(folder);

    assertThatThrownBy(() -> Venue.start(config())).hasMessageContaining("INET.ledger is damaged");
    assertThat(Folders.contents(folder)).isEqualTo(before);
  }

  @Test
  void theVenuesOwnNamesCannotLogOn() {
    try (Venue venue = Venue.start(config().inMemory())) {
      for (String name : List.of("CONSOLE", "(generator)")) {
        try (Peer peer = new Peer(venue.fixPort(), name)) {
          peer.sendLogon().expectLogout("is reserved");
        }
      }
    }
  }

  @Test
  void twoVenuesShareAJvmButNotAFolder() {
    try (Venue first = Venue.start(config());
        Venue second = Venue.start(config().inMemory())) {
      assertThatThrownBy(() -> Venue.start(config())).isInstanceOf(JournalException.class);

      new Api(first.httpPort()).put("instruments/ONE", "{}");
      assertThat(new Api(second.httpPort()).call("GET", "instruments/ONE", "").status())
          .isEqualTo(404);
    }
  }

  @Test
  void aJournalThatCannotBeWrittenIsLoud() throws IOException {
    try (Venue venue = Venue.start(config())) {
      Api api = new Api(venue.httpPort());
      api.put("clock", "{'time': '2030-01-07T10:00:00-05:00'}");
      Files.move(folder.resolve("data"), folder.resolve("gone"));
      Files.writeString(folder.resolve("data"), "in the way");

      assertThat(api.call("PUT", "clock", "{'time': '2030-01-08T10:00:00-05:00'}").error())
          .startsWith("503 trading is halted");

      Api.Reply health = api.call("GET", "/health", "");
      assertThat(health.error()).startsWith("503 trading is halted");
      assertThat(health.body().get("status").asText()).isEqualTo("stopped");
      assertThat(api.call("GET", "/metrics", "").text()).contains("fixvenue_trading 0");
      assertThatThrownBy(() -> venue.stopped().join()).hasMessageContaining("trading is halted");
    }
  }

  @Test
  void aCertificationIsShownAndCanBeSkipped() {
    try (Venue venue = Venue.start(config().inMemory())) {
      Api api = new Api(venue.httpPort());
      AtomicInteger step = new AtomicInteger(1);
      assertThat(api.get("certification")).isEqualTo(json("{'running': false}"));

      venue.certification(() -> Map.of("step", step.get()), step::incrementAndGet);
      api.post("certification/skip", "");

      assertThat(api.get("certification")).isEqualTo(json("{'step': 2}"));
    }
  }
}
