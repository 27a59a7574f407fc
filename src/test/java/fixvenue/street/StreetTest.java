package fixvenue.street;

import static fixvenue.simulator.Books.book;
import static fixvenue.simulator.Books.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import fixvenue.away.LinkStatistics;
import fixvenue.core.ExchangeView;
import fixvenue.core.market.Marking;
import fixvenue.core.order.Instructions;
import fixvenue.simulator.Behavior;
import fixvenue.simulator.Mode;
import fixvenue.simulator.SimulatedBook;
import fixvenue.simulator.flow.Speed;
import fixvenue.text.TextFile;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Settling, and what the acceptance scripts cannot see of the simulators. */
class StreetTest {
  private static Rig rig;

  @BeforeAll
  static void start() {
    rig = Rig.connected(null);
  }

  @AfterAll
  static void stop() {
    rig.close();
  }

  @BeforeEach
  void reset() {
    rig.reset();
  }

  @Test
  void aQuoteIsInTheCoreWhenItsCallReturns() {
    for (int cents = 1; cents < 100; cents++) {
      String price = "10.%02d".formatted(cents);
      rig.asks("INET", "100@" + price);
      assertThat(rig.nbo()).isEqualTo(price);
    }
  }

  @Test
  void settlingLastsThroughEveryPassAndEveryDelay() {
    rig.asks("INET", "100@10.01 100@10.03 100@10.05");
    rig.asks("ARCA", "100@10.02 100+50@10.04");
    rig.street.setBehavior("ARCA", new Behavior(Mode.NORMAL, 30, 0, false, false));
    rig.buy("b", 600, "10.05");
    assertThat(rig.fills())
        .containsExactly(
            "100@10.01", "100@10.02", "100@10.03", "100@10.04", "50@10.04", "100@10.05");
    assertThat(rig.order("b").resting()).isTrue();
  }

  @Test
  void aBusyVenueSettles() {
    rig.asks("INET", "900000000@10.01");
    rig.street.setBehavior("INET", new Behavior(Mode.NORMAL, 20, 0, false, false));
    AtomicBoolean busy = new AtomicBoolean(true);
    CompletableFuture<Void> load =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; busy.get(); i++) {
                rig.enter("load" + i, 100, "10.01");
              }
            });
    try {
      await().until(() -> !rig.out().isEmpty());
      rig.buy("mine", 100, "10.01");
      assertThat(rig.order("mine").filled()).isEqualTo(100);
    } finally {
      busy.set(false);
      load.join();
    }
  }

  @Test
  void aDelayedVenueDelaysNoOtherOrder() {
    rig.asks("INET", "100@10.01");
    rig.street.setBehavior("INET", new Behavior(Mode.NORMAL, 60_000, 0, false, false));
    rig.enter("slow", 100, "10.01");
    rig.enter("quick", "XYZ", Marking.SELL, 100, "19.99", Instructions.builder());
    await().until(() -> rig.order("quick").filled() == 100);
    assertThat(rig.order("slow").filled()).isZero();
    rig.mode("INET", Mode.NORMAL);
    assertThat(rig.order("slow").filled()).isEqualTo(100);
  }

  @Test
  void aLinkGoesDownAndComesBackWithItsQuotesEveryTime() {
    for (int cents = 10; cents < 40; cents++) {
      rig.mode("INET", Mode.OFFLINE);
      assertThat(rig.isUp("INET")).isFalse();
      rig.asks("INET", "100@10." + cents);
      assertThat(rig.nbo()).isEqualTo("0.00");
      rig.mode("INET", Mode.NORMAL);
      assertThat(rig.nbo()).isEqualTo("10." + cents);
    }
  }

  @Test
  void aResentFillIsJudgedOnTheFreshQuotes() {
    rig.asks("INET", "100@10.01 100@10.02");
    rig.mode("INET", Mode.DROP);
    rig.buy("b", 200, "10.02");
    assertThat(rig.fills()).isEmpty();
    rig.mode("INET", Mode.NORMAL);
    assertThat(rig.fills()).containsExactly("100@10.01", "100@10.02");
    assertThat(rig.received("INET"))
        .containsExactly("200@10.01 filled 100", "100@10.02 filled 100");
  }

  @Test
  void anOutageWithMoreChildrenThanAVenueUsuallyRemembersLosesNoFill() {
    int orders = 21_000;
    rig.asks("INET", "900000000@10.01");
    rig.mode("INET", Mode.HOLD);
    for (int i = 0; i < orders; i++) {
      rig.engine.submit(
          Rig.newOrder("b" + i, "ABC", Marking.BUY, 1, "10.01", Instructions.builder()));
    }
    rig.street.settle();
    rig.mode("INET", Mode.OFFLINE);
    rig.mode("INET", Mode.NORMAL);
    assertThat(rig.<Long>view(view -> view.fills().count())).isEqualTo(orders);
    assertThat(rig.view(ExchangeView::errorAccount)).isEmpty();
  }

  @Test
  void aResendThatBeginsInsideAChildLeavesEachFillItsOwnPrice() {
    rig.asks("INET", "100@10.03");
    rig.mode("INET", Mode.HOLD);
    for (int i = 0; i < 5; i++) {
      rig.buy("b" + i, 1000, "10.03");
    }
    rig.asks("INET", "300@10.01 300@10.02 4400@10.03");
    // 5,000 reports, of which the venue can resend the last 4,096.
    rig.street.setBehavior("INET", new Behavior(Mode.OFFLINE, 0, 1, false, false));
    rig.mode("INET", Mode.NORMAL);
    assertThat(rig.fills().stream().distinct()).containsOnly("1@10.01", "1@10.02", "1@10.03");
    assertThat(rig.fills()).hasSize(5000);
    assertThat(rig.view(ExchangeView::errorAccount)).isEmpty();
  }

  @Test
  void aBurstOfAnswersThatOverflowsTheConnectionLosesNoFill() {
    int orders = 22_000;
    StringBuilder deep = new StringBuilder("900000000@10.01");
    for (int dollars = 11; dollars < 90; dollars++) {
      deep.append(" 100@").append(dollars);
    }
    rig.asks("INET", deep.toString());
    rig.mode("INET", Mode.HOLD);
    for (int i = 0; i < orders; i++) {
      rig.engine.submit(
          Rig.newOrder("b" + i, "ABC", Marking.BUY, 1, "10.01", Instructions.builder()));
    }
    rig.street.settle();
    // Each child brings a snapshot of the deep book: over 32 MiB in all.
    rig.mode("INET", Mode.NORMAL);
    long traded = 900_000_000L - rig.street.book("INET", "ABC").asks().get(0).size();
    assertThat(rig.<Long>view(view -> view.fills().count())).isEqualTo(traded);
    assertThat(traded).isEqualTo(orders);
  }

  @Test
  void aResetRestoresTheConfiguredBooksAndForgetsTheRest() {
    rig.asks("INET", "100@10.01");
    rig.mode("INET", Mode.HOLD);
    rig.buy("b", 100, "10.01");
    rig.mode("ARCA", Mode.OFFLINE);
    rig.reset();
    assertThat(rig.received("INET")).isEmpty();
    assertThat(rig.street.book("INET", "ABC")).isEqualTo(SimulatedBook.EMPTY);
    assertThat(rig.street.behavior("INET")).isEqualTo(Behavior.NORMAL);
    assertThat(rig.view(view -> view.quotes("XYZ")).nbb()).isEqualTo(price("19.99"));
    assertThat(rig.street.statistics()).allMatch(link -> link.up() && link.outstanding() == 0);
  }

  @Test
  void eightThousandBooksComeBackWithTheLink() {
    StringBuilder instruments = new StringBuilder("symbol,close\n");
    StringBuilder quotes = new StringBuilder("seconds,symbol,bid,bid_size,ask,ask_size\n");
    for (int i = 0; i < 8000; i++) {
      instruments.append("S").append(i).append(",10\n");
      quotes.append("0,S").append(i).append(",9.99,100,10.01,100\n");
    }
    LiveMarket market = rig.street.market();
    assertThat(market.loadInstruments(new TextFile("i", instruments.toString()))).isEqualTo(8000);
    market.replay(new TextFile("q", quotes.toString()), Speed.MAX);
    await().atMost(Duration.ofMinutes(1)).until(() -> !market.status().running());
    rig.mode("INET", Mode.OFFLINE);
    rig.mode("INET", Mode.NORMAL);
    long quoted =
        rig.view(
            view ->
                view.instruments().stream()
                    .filter(each -> view.quotes(each.instrument().symbol()).nbo() == price("10.01"))
                    .count());
    assertThat(quoted).isEqualTo(8000);
  }

  @Test
  void twoStreetsInOneProcessKeepApartAndCountTheirOwn() {
    try (Rig other = Rig.connected(null)) {
      rig.asks("INET", "100@10.02");
      other.asks("INET", "100@10.01");
      other.buy("b", 400, "10.01");
      assertThat(rig.received("INET")).isEmpty();
      assertThat(rig.nbo()).isEqualTo("10.02");
      LinkStatistics inet = other.street.statistics().get(0);
      assertThat(List.of(inet.children(), inet.answered(), inet.sharesSent(), inet.sharesFilled()))
          .containsExactly(1L, 1L, 400L, 100L);
      assertThat(inet.fillRate()).isEqualTo(0.25);
      assertThat(inet.latencyNanos()).isPositive().isEqualTo(inet.maxLatencyNanos());
    }
  }

  @Test
  void anUnansweredChildIsAskedAfterByItself() {
    Duration minute = Duration.ofMinutes(1);
    try (Rig asking =
        new Rig(Rig.settings(Rig.links(Duration.ofMillis(20), minute, minute), null), null)) {
      asking.street.connect();
      asking.asks("INET", "100@10.01");
      asking.mode("INET", Mode.HOLD);
      asking.buy("b", 100, "10.01");
      await().until(() -> asking.street.received("INET", "ABC").get(0).statusRequests() >= 2);
      assertThat(asking.out()).hasSize(1);
      asking.mode("INET", Mode.LOSE_REPORTS);
      await().until(() -> asking.out().isEmpty());
      assertThat(asking.fills()).containsExactly("100@10.01");
    }
  }

  /** Each round walks every child, so a round for each would keep the engine busy. */
  @Test
  void childrenThatFallDueOneByOneAreAskedAfterInRounds() {
    int children = 1000;
    Duration minute = Duration.ofMinutes(1);
    try (Rig asking =
        new Rig(Rig.settings(Rig.links(Duration.ofSeconds(1), minute, minute), null), null)) {
      asking.street.connect();
      asking.asks("INET", "900000@10.01");
      asking.mode("INET", Mode.SILENT);
      for (int i = 0; i < children; i++) {
        asking.buy("b" + i, 1, "10.01");
      }
      LongSupplier asked = () -> asking.street.statistics().get(0).statusRequests();
      long askedBefore = asked.getAsLong();
      long batchesBefore = asking.engine.stats().batches();

      await().until(() -> asked.getAsLong() - askedBefore >= children);

      // One wait has at most 50 rounds, and asks after all 1,000.
      long batches = asking.engine.stats().batches() - batchesBefore;
      assertThat(batches).isPositive().isLessThan((asked.getAsLong() - askedBefore) / 8);
    }
  }

  @Test
  void aBadBookOrPrintIsRefusedAndChangesNothing() {
    Street street = rig.street;
    assertThatThrownBy(() -> rig.asks("NOPE", "")).hasMessage("no such away venue: NOPE");
    assertThatThrownBy(() -> street.print("INET", "NOPE", 1, 1)).hasMessage("no such symbol: NOPE");
    assertThatThrownBy(() -> rig.asks("CBOE", "")).hasMessageContaining("CBOE trades options");
    assertThatThrownBy(() -> street.print("INET", "ABC", 1, 0)).hasMessageContaining("a size from");
    assertThatThrownBy(() -> street.setBook("CBOE", Rig.OPTION, book("1@2.51", "")))
        .hasMessage("price 2.51 is off the tick of 0.05");
    street.settle();
    assertThat(rig.events).isEmpty();
  }
}
