package fixvenue.simulator;

import static fixvenue.simulator.Books.book;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.fix.Tags;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A simulated venue as a FIX client sees it. */
class SimulatorsTest {
  private static final SimulatorSettings SETTINGS =
      new SimulatorSettings(
          0,
          "VENUE",
          List.of(
              new SimulatorSettings.Venue(
                  "INET", Map.of("ABC", book("0+5@9.99", "100+50@10.01 200@10.02")))));
  private static final String BUY = "21=1|55=ABC|54=1|40=2|59=3|44=10.01|38=";

  @TempDir Path folder;
  private Simulators simulators;
  private PlainConnection router;

  @BeforeEach
  void logOn() throws Exception {
    simulators = Simulators.start(SETTINGS, folder);
    router = connect("VENUE", "INET", 1);
    router.expect("A");
    router.send("V", "262=all|263=1|264=0|267=1|269=0|146=1|55=*");
    router.expect("W", "55=ABC|268=2|269=1|270=10.01|271=100|269=1|270=10.02|271=200");
  }

  @AfterEach
  void stop() throws IOException {
    router.close();
    simulators.close();
  }

  @Test
  void thePrintsAndThenTheNewQuoteComeBeforeTheReports() throws Exception {
    router.send("D", "11=7|" + BUY + 200);
    router.expect("X", "269=2|55=ABC|270=10.01|271=100");
    router.expect("X", "271=50");
    router.expect("W", "268=1|269=1|270=10.02|271=200");
    router.expect("8", "11=7", "17=7.1", "39=1", "32=100|31=10.01", "151=100|14=100");
    router.expect("8", "17=7.2", "32=50", "151=50|14=150|6=10.01");
    router.expect("8", "39=4", "151=0|14=150");
  }

  @Test
  void duplicatesAreReallySentTwiceAndARepeatedOrderNeverTrades() throws Exception {
    simulators.setBehavior("INET", new Behavior(Mode.REJECT, 0, 0, true, false));
    router.send("D", "11=7|" + BUY + 100);
    router.expect("8", "17=7.0", "39=8");
    router.expect("8", "17=7.0", "39=8");
    simulators.setBehavior("INET", Behavior.NORMAL);
    router.send("D", "11=7|" + BUY + 100);
    router.expect("8", "20=3", "39=8", "14=0");
    assertThat(simulators.received("INET", "ABC")).hasSize(1);
  }

  @Test
  void unknownTagsAreReallySent() throws Exception {
    simulators.setBehavior("INET", new Behavior(Mode.REJECT, 0, 0, false, true));
    router.send("D", "11=7|" + BUY + 100);
    assertThatThrownBy(() -> router.expect("8")).hasMessageContaining("field=1057");
  }

  @Test
  void aDroppedFillIsResentAndItsMarketDataIsNot() throws Exception {
    simulators.setBehavior("INET", Behavior.of(Mode.DROP));
    router.send("D", "11=7|" + BUY + 100);
    router.expectClosed();
    try (PlainConnection refused = connect("VENUE", "INET", 4)) {
      refused.expectClosed();
    }
    simulators.setBehavior("INET", Behavior.NORMAL);
    try (PlainConnection again = connect("VENUE", "INET", 4)) {
      again.expect("A", "34=4");
      again.send("2", "7=2|16=0");
      again.expect("4", "34=2", "36=3");
      again.expect("8", "34=3", "43=Y", "17=7.1", "39=2");
    }
  }

  @Test
  void badRequestsAreAnsweredAndTheNextOrderWorks() throws Exception {
    router.send("D", "11=7|" + BUY + "many");
    assertThat(router.expect("8", "39=8").text(Tags.TEXT)).contains("tag 38");
    router.send("H", "11=8|55=ABC|54=1");
    router.expect("8", "11=8", "20=3", "39=8", "103=5");
    router.send("F", "11=9|41=8");
    router.expect("j", "372=F|380=3");
    router.send("D", "11=7|" + BUY.replace("10.01", "9") + 1);
    router.expect("8", "11=7", "39=4");
  }

  @Test
  void aStrangerOrASecondConnectionIsTurnedAwayAndChangesNothing() throws Exception {
    for (String[] ids : new String[][] {{"OTHER", "INET"}, {"VENUE", "NOPE"}, {"VENUE", "INET"}}) {
      try (PlainConnection stranger = connect(ids[0], ids[1], 1)) {
        stranger.expectClosed();
      }
    }
    router.send("1", "112=still");
    router.expect("0", "34=3", "112=still");
  }

  @Test
  void aFolderOrAPortInUseIsRefused() {
    assertThatThrownBy(() -> Simulators.start(SETTINGS, folder)).hasMessageContaining("is in use");
    SimulatorSettings samePort = new SimulatorSettings(simulators.port(), "VENUE", List.of());
    assertThatThrownBy(() -> Simulators.start(samePort, null))
        .hasMessageContaining("port " + simulators.port() + " for the simulated venues is in use");
  }

  @Test
  void aVenueThatCannotSaveAnswersNothing() throws Exception {
    simulators.close();
    simulators = Simulators.start(SETTINGS, folder);
    Path ledger = folder.resolve("INET.ledger");
    Files.delete(ledger);
    Files.createDirectory(ledger);
    try (PlainConnection refused = connect("VENUE", "INET", 3)) {
      refused.expectClosed();
    }
    assertThatThrownBy(() -> simulators.setBook("INET", "ABC", SimulatedBook.EMPTY))
        .hasMessageContaining("the simulated venue INET has stopped");
  }

  private PlainConnection connect(String sender, String target, int next) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), simulators.port());
    PlainConnection connection = new PlainConnection(socket, sender, target, next);
    connection.send("A", "98=0|108=300");
    return connection;
  }
}
