package fixvenue.survival;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.core.Exchange;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.journal.Day;
import fixvenue.journal.Folders;
import fixvenue.journal.JournalReader;
import fixvenue.session.Peer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every release must open the data folder of every earlier format. The folders are never made
 * again; docs/recovery.md says how to add the next.
 */
class OldFormatsTest {
  private static final Path FIXTURES = Path.of("src/test/fixtures");
  private static final String OLD = "|55=OLD|40=2|";

  @TempDir Path home;

  static Stream<Path> folders() throws IOException {
    String wanted = System.getProperty("fixture");
    if (wanted != null && !Files.exists(FIXTURES.resolve(wanted))) {
      make(FIXTURES.resolve(wanted));
    }
    try (Stream<Path> folders = Files.list(FIXTURES)) {
      return folders.filter(Files::isDirectory).toList().stream();
    }
  }

  /** Monday is archived. On Tuesday the venue is killed with a child held at ARCA. */
  private static void make(Path fixture) throws IOException {
    Path home = Files.createTempDirectory("fixture");
    VenueProcess.configure(
        home, "journal: {sync: false}\nfix: {messageLogs: false}\ninstruments: []\n");
    try (VenueProcess venue = VenueProcess.launch(home).ready();
        Peer maker = venue.peer("MAKER").logon();
        Peer taker = venue.peer("TAKER").speaking("FIX.4.4").logon()) {
      venue.put("clock", "{'time': '2030-01-07T10:00:00-05:00'}");
      venue.put("instruments/OLD", "{'priorClose': '10.00'}");
      venue.put("instruments/OLD300118C00010000", "{'type': 'option', 'ticks': 'penny'}");

      maker.send("D", "11=day" + OLD + "54=1|38=100|44=9.99").expect("150=0");
      venue.put("clock", "{'time': '2030-01-08T10:00:00-05:00'}");
      maker.expect("34=3|11=day|150=4");

      maker
          .send("D", "11=reserve" + OLD + "54=1|38=500|44=10.00|111=100|1=ACCOUNT")
          .expect("150=0");

      venue.put("routing-tables/equity/C", "{'venues': ['NYSE', 'ARCA']}");
      venue.put("sessions/TAKER/settings", "{'maxOrderSize': 1000}");
      venue.put("away/ARCA/books/OLD", "{'asks': [{'price': '10.02', 'size': 200}]}");
      taker.send("D", "11=sale" + OLD + "54=2|38=100|44=10.00").expect("150=0");
      taker.expect("150=F|32=100");
      maker.expect("34=5|11=reserve|14=100");
      maker.send("D", "11=hidden" + OLD + "54=1|38=100|44=10.00|9479=I").expect("150=0");
      maker.send("D", "11=slid" + OLD + "54=1|38=100|44=10.02|9303=B").expect("34=7|150=0");
      venue.put("instruments/OLD/short-sale-restriction", "{'active': true}");
      venue.put("away/ARCA/behavior", "{'mode': 'hold'}");
      taker.send("D", "11=routed" + OLD + "54=1|38=100|44=10.02").expect("34=4|150=0");
      venue.settle();
    }
    Folders.copy(home.resolve("data"), fixture);
  }

  @ParameterizedTest
  @MethodSource("folders")
  void theFolderOpensAndTradingGoesOn(Path fixture) throws IOException {
    Folders.copy(fixture, home.resolve("data"));
    VenueProcess.configure(home, "instruments: []\n");
    try (VenueProcess venue = VenueProcess.launch(home).ready();
        Peer maker = venue.peer("MAKER").at(6).logon();
        Peer taker = venue.peer("TAKER").speaking("FIX.4.4").at(4).logon()) {
      JsonNode book = venue.get("books/OLD");
      assertThat(book.get("bids"))
          .map(
              row ->
                  Stream.of("clOrdId", "leaves", "rankedPrice", "displayPrice")
                      .map(key -> row.get(key).asText())
                      .toList())
          .containsExactly(
              List.of("slid", "100", "10.02", "10.01"),
              List.of("reserve", "400", "10.00", "10.00"),
              List.of("hidden", "100", "10.00", "null"));
      assertThat(book.get("shortSaleRestriction").asBoolean()).isTrue();
      assertThat(venue.get("clock").get("time").asText()).isEqualTo("2030-01-08T10:00:00-05:00");
      assertThat(venue.get("routing-tables/equity/C").get("venues"))
          .hasToString("[\"NYSE\",\"ARCA\"]");
      assertThat(venue.get("instruments/OLD300118C00010000").get("ticks").asText())
          .isEqualTo("penny");

      maker.send("2", "7=3|16=5").expect("34=3|43=Y|11=day|150=4");
      maker.expect("34=4|43=Y|11=reserve|150=0");
      maker.expect("34=5|43=Y|11=reserve|150=1|32=100");
      venue.put("away/ARCA/behavior", "{'mode': 'normal'}");
      taker.expect("34=6|11=routed|150=F|32=100|375=ARCA");
      taker.send("D", "11=sale" + OLD + "54=2|38=100|44=10.00").expect("150=8|103=6");
      taker.send("D", "11=large" + OLD + "54=2|38=1001|44=10.00").expect("150=8|103=3");
      taker.send("D", "11=next" + OLD + "54=2|38=200|44=10.00").expect("150=0");
      maker.expect("11=slid|150=2|32=100");
      maker.expect("11=reserve|1=ACCOUNT|32=100|31=10.00|14=200|151=300");
    }
  }

  @ParameterizedTest
  @MethodSource("folders")
  void itsEventsAreThoseThatThisReleaseMakesOfItsCommands(Path fixture) {
    JournalReader reader = JournalReader.of(fixture);
    List<Event> recorded = new ArrayList<>();
    List<Event> replayed = new ArrayList<>();
    for (Day day : reader.days()) {
      Exchange core = new Exchange();
      reader.read(
          day,
          core::apply,
          entry -> {
            recorded.addAll(entry.events());
            replayed.addAll(core.process(entry.wallMicros(), entry.command()));
          });
    }
    assertThat(Event.stepByStep(recorded))
        .hasAtLeastOneElementOfType(Event.Filled.class)
        .isEqualTo(Event.stepByStep(replayed));
  }

  @ParameterizedTest
  @MethodSource("folders")
  void itsCommandsCanStillBeRead(Path fixture) {
    JournalReader reader = JournalReader.of(fixture);
    List<String> orders = new ArrayList<>();
    for (Day day : reader.days()) {
      reader.read(
          day,
          event -> {},
          entry -> {
            if (entry.command() instanceof Command.NewOrder order) {
              orders.add(day.date() + " " + order.request().clOrdId());
            }
          });
    }
    assertThat(orders)
        .containsExactly(
            "2030-01-07 day",
            "null reserve",
            "null sale",
            "null hidden",
            "null slid",
            "null routed");
  }
}
