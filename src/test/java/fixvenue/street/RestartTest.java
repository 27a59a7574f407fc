package fixvenue.street;

import static fixvenue.simulator.Books.book;
import static fixvenue.simulator.Books.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fixvenue.core.ExchangeView;
import fixvenue.core.market.Marking;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.ErrorFill;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.InstructionsBuilder;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.TimeInForce;
import fixvenue.simulator.Behavior;
import fixvenue.simulator.Mode;
import fixvenue.simulator.SimulatedBook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A copy of the files of a running venue is what kill -9 would leave at that moment. Joining the
 * journal of one moment to the simulators of another gives a crash with messages in flight.
 */
class RestartTest {
  @TempDir Path folder;

  @Test
  void aRestartMovesNoOrderAndBringsNoSampleQuoteBack() throws IOException {
    OrderState slid;
    try (Rig rig = Rig.connected(folder.resolve("live"))) {
      rig.street.setBook("ARCA", "XYZ", SimulatedBook.EMPTY);
      rig.asks("INET", "100@10.01");
      rig.enter(
          "b",
          "ABC",
          Marking.BUY,
          100,
          "10.05",
          Instructions.builder().handling(Handling.BOOK_ONLY));
      slid = rig.order("b");
      copyJournal();
      copySimulators();
    }
    assertThat(slid.slid()).isTrue();
    for (String data : List.of("crashed", "live")) {
      try (Rig rig = Rig.connected(folder.resolve(data))) {
        assertThat(rig.order("b")).isEqualTo(slid);
        assertThat(rig.street.book("ARCA", "XYZ")).isEqualTo(SimulatedBook.EMPTY);
        assertThat(rig.events)
            .noneMatch(e -> e instanceof Event.AwayVenueChanged || e instanceof Event.AwayQuoted);
      }
    }
  }

  @Test
  void fillsThatWereOnTheWireCountOnceAtTheirOwnPrices() throws IOException {
    try (Rig rig = Rig.connected(folder.resolve("live"))) {
      rig.asks("INET", "100@10.03");
      rig.mode("INET", Mode.HOLD);
      rig.buy("b", 400, "10.03");
      copyJournal();
      rig.asks("INET", "100@10.01 200@10.02 100@10.04");
      rig.mode("INET", Mode.NORMAL);
      copySimulators();
    }
    for (int restarts = 0; restarts < 2; restarts++) {
      try (Rig rig = Rig.connected(folder.resolve("crashed"))) {
        assertThat(rig.fills()).containsExactly("100@10.01", "200@10.02");
        assertThat(rig.received("INET")).containsExactly("400@10.03 filled 300");
        assertThat(rig.order("b").display()).isEqualTo(price("10.03"));
      }
    }
  }

  @Test
  void aChildThatNeverArrivedIsNotSentAgain() throws IOException {
    try (Rig rig = Rig.connected(folder.resolve("live"))) {
      rig.asks("INET", "100@10.01");
      copySimulators();
      rig.mode("INET", Mode.HOLD);
      rig.buy("b", 100, "10.01");
      copyJournal();
    }
    try (Rig rig = Rig.connected(folder.resolve("crashed"))) {
      assertThat(rig.received("INET")).isEmpty();
      assertThat(rig.out()).isEmpty();
      assertThat(rig.order("b").leaves()).isEqualTo(100);
      assertThat(rig.street.book("INET", "ABC")).isEqualTo(book("", "100@10.01"));
    }
  }

  @Test
  void aBookThatWasEmptiedOnTheWireIsEmptiedInTheCore() throws IOException {
    try (Rig rig = Rig.connected(folder.resolve("live"))) {
      rig.asks("INET", "100@10.01");
      copyJournal();
      rig.asks("INET", "");
      copySimulators();
    }
    try (Rig rig = Rig.connected(folder.resolve("crashed"))) {
      assertThat(rig.nbo()).isEqualTo("0.00");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HOLD", "SILENT", "DROP"})
  void aFaultOutlivesTheCrashAndItsChildIsNeverAssumed(Mode mode) throws IOException {
    try (Rig rig = Rig.connected(folder.resolve("live"))) {
      rig.asks("INET", "100@10.01");
      rig.mode("INET", mode);
      rig.buy("b", 100, "10.01");
      copyJournal();
      copySimulators();
    }
    try (Rig rig = Rig.connected(folder.resolve("crashed"))) {
      assertThat(rig.out()).hasSize(1);
      rig.mode("INET", Mode.NORMAL);
      assertThat(rig.fills()).containsExactly("100@10.01");
      assertThat(rig.received("INET")).containsExactly("100@10.01 filled 100");
    }
  }

  @Test
  void aWrittenOffChildsFillReachesTheErrorAccountAfterACrash() throws IOException {
    try (Rig rig = Rig.connected(folder.resolve("live"))) {
      rig.asks("INET", "100@10.01");
      rig.mode("INET", Mode.DROP);
      rig.buy("b", 100, "10.01");
      rig.engine.call(new Command.WriteOff(rig.out().get(0).id())).join();
      copyJournal();
      copySimulators();
    }
    try (Rig rig = Rig.connected(folder.resolve("crashed"))) {
      rig.mode("INET", Mode.NORMAL);
      assertThat(rig.fills()).isEmpty();
      assertThat(rig.view(ExchangeView::errorAccount))
          .extracting(ErrorFill::size)
          .containsOnly(100)
          .hasSize(1);
    }
  }

  @Test
  void aJournalThatLostItsTailDoesNotTradeAChildTwice() throws IOException {
    try (Rig rig = Rig.connected(folder.resolve("live"))) {
      rig.asks("INET", "500@10.01");
      rig.mode("INET", Mode.SILENT);
      rig.buy("b", 100, "10.01");
      copyJournal();
      for (int lost = 0; lost < 3; lost++) {
        rig.street.askStatus("INET");
      }
      copySimulators();
    }
    try (Rig rig = Rig.connected(folder.resolve("crashed"))) {
      rig.mode("INET", Mode.NORMAL);
      rig.street.askStatus("INET");

      assertThat(rig.fills()).containsExactly("100@10.01");
      assertThat(rig.street.book("INET", "ABC")).isEqualTo(book("", "400@10.01"));
    }
  }

  @Test
  void aNewChildIsNotGivenTheFillsOfOneThatTheJournalLost() throws IOException {
    try (Rig rig = Rig.connected(folder.resolve("live"))) {
      rig.asks("INET", "100@10.01");
      rig.mode("INET", Mode.REJECT);
      copyJournal();
      // Enough children that some after the restart have the same IDs.
      for (int lost = 0; lost < 12; lost++) {
        rig.asks("INET", (101 + lost) + "@10.01");
        rig.enter("lost" + lost, "ABC", Marking.BUY, 100, "10.01", ioc());
        rig.street.settle();
      }
      rig.mode("INET", Mode.NORMAL);
      copySimulators();
    }
    try (Rig rig = Rig.connected(folder.resolve("crashed"))) {
      for (int id = 0; id < 8; id++) {
        rig.asks("INET", "100@10.01");
        rig.buy("b" + id, 100, "10.01");
      }

      assertThat(rig.fills()).hasSize(8).containsOnly("100@10.01");
      assertThat(rig.received("INET")).hasSize(12 + 8);
    }
  }

  @Test
  void aDelayedChildDoesNotHoldUpTheStart() throws IOException {
    try (Rig rig = Rig.connected(folder)) {
      rig.asks("INET", "100@10.01");
      rig.street.setBehavior(
          "INET", new Behavior(Mode.NORMAL, Behavior.MAX_DELAY_MS, 0, false, false));
      rig.enter("b", 100, "10.01");
      await().until(() -> !rig.received("INET").isEmpty());
    }
    try (Rig rig = Rig.connected(folder)) {
      assertThat(rig.out()).hasSize(1);
      assertThat(rig.isUp("INET")).isTrue();

      rig.mode("INET", Mode.NORMAL);
      assertThat(rig.fills()).containsExactly("100@10.01");
    }
  }

  private static InstructionsBuilder ioc() {
    return Instructions.builder().timeInForce(TimeInForce.IOC);
  }

  private void copyJournal() throws IOException {
    copy(file -> !file.startsWith("away"));
  }

  private void copySimulators() throws IOException {
    copy(file -> file.startsWith("away"));
  }

  private void copy(Predicate<Path> wanted) throws IOException {
    Path live = folder.resolve("live");
    try (Stream<Path> files = Files.walk(live)) {
      for (Path file : files.filter(Files::isRegularFile).map(live::relativize).toList()) {
        // The journal may be preparing its next segment under a passing name.
        if (wanted.test(file) && !file.toString().endsWith(".tmp")) {
          Path copy = folder.resolve("crashed").resolve(file);
          Files.createDirectories(copy.getParent());
          Files.copy(live.resolve(file), copy);
        }
      }
    }
  }
}
