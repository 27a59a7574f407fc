package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.AssetClass;
import fixvenue.core.message.Command;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.Strategy;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** R3 to R7, on the market of the routing page. */
class StrategyTest {
  private final Pit pit = new Pit();

  @BeforeEach
  void setUpMarket() {
    pit.order("dark sell 100@10.02 hidden");
    pit.order("lit sell 100@10.03");
    pit.away("INET", "", "100@10.01 300@10.02");
    pit.away("ARCA", "", "200@10.01");
    pit.away("NYSE", "", "100@10.03");
  }

  @Test
  void cycleOffersEachVenueTheWholeBalance() {
    assertThat(pit.order("b buy 1000@10.03 cycle"))
        .containsExactly("b accepted", "b -> INET 1000@10.01 iso");
    pit.away("INET", "", "300@10.02");
    assertThat(pit.answer("INET", "100@10.01"))
        .containsExactly("b fill 100@10.01 INET", "b -> ARCA 900@10.01 iso");
    pit.away("ARCA", "", "");
    assertThat(pit.answer("ARCA", "200@10.01"))
        .containsExactly(
            "b fill 200@10.01 ARCA",
            "b fill 100@10.02",
            "dark fill 100@10.02",
            "b -> INET 600@10.02 iso");
  }

  @Test
  void parallelDAddsTheExcessToTheFirstChild() {
    assertThat(pit.order("b buy 1000@10.03 parallel_d"))
        .containsExactly("b accepted", "b -> INET 800@10.01 iso", "b -> ARCA 200@10.01 iso");
  }

  @Test
  void parallel2DTakesEveryPriceAtOnce() {
    assertThat(pit.order("b buy 1000@10.03 parallel_2d"))
        .containsExactly(
            "b accepted",
            "b fill 100@10.02",
            "dark fill 100@10.02",
            "b fill 100@10.03",
            "lit fill 100@10.03",
            "b -> INET 500@10.02 iso",
            "b -> ARCA 200@10.01 iso",
            "b -> NYSE 100@10.03 iso");
  }

  @Test
  void parallelTLeavesHiddenSizeForItsLastCheck() {
    assertThat(pit.order("b buy 1000@10.03 parallel_t"))
        .containsExactly(
            "b accepted",
            "b fill 100@10.03",
            "lit fill 100@10.03",
            "b -> INET 100@10.01 iso",
            "b -> ARCA 200@10.01 iso",
            "b -> NYSE 100@10.03 iso");
    pit.away("INET", "", "300@10.02");
    pit.away("ARCA", "", "");
    pit.away("NYSE", "", "");
    pit.answer("INET", "100@10.01");
    pit.answer("ARCA", "200@10.01");
    assertThat(pit.answer("NYSE", "100@10.03"))
        .containsExactly("b fill 100@10.03 NYSE", "b -> INET 300@10.02 iso");
    pit.away("INET", "", "");
    assertThat(pit.answer("INET", "300@10.02"))
        .containsExactly(
            "b fill 300@10.02 INET",
            "b fill 100@10.02",
            "dark fill 100@10.02",
            "b booked 100@10.03 S1");
  }

  @Test
  void aQuoteOffTheTableStillBoundsTheSweep() {
    pit.run(
        new Command.SetTable(
            new Rulebook.Table(AssetClass.EQUITY, Strategy.PARALLEL_2D, List.of("INET", "NYSE"))));
    assertThat(pit.order("b buy 1000@10.03 parallel_2d"))
        .containsExactly("b accepted", "b -> INET 1000@10.01 iso");
  }

  @Test
  void anUnchangedQuoteIsNotTriedTwice() {
    assertThat(pit.order("b buy 100@10.03 parallel_d"))
        .containsExactly("b accepted", "b -> INET 100@10.01 iso");
    assertThat(pit.answer("INET", "")).containsExactly("b -> ARCA 100@10.01 iso");
    assertThat(pit.answer("ARCA", "")).containsExactly("b restated 100@10.01 shown 10.00 S1");
  }

  @Test
  void repeatCancelsAndNoRescrapeDoesNotLookAgain() {
    pit.away("ARCA", "", "");
    pit.order("r buy 100@10.01 parallel_d repeat");
    assertThat(pit.answer("INET", "")).containsExactly("r cancelled 100 N R7");
    pit.order("n buy 100@10.01 parallel_d no_rescrape");
    pit.order("late sell 100@10.01");
    assertThat(pit.answer("INET", "")).containsExactly("n cancelled 100 X R7");
  }

  @Test
  void directedOrders() {
    assertThat(pit.order("ds buy 100@10.03 destination_specific=NYSE"))
        .containsExactly("ds accepted", "ds -> NYSE 100@10.01");
    assertThat(pit.order("iso buy 100@10.03 directed_iso=ARCA"))
        .containsExactly("iso accepted", "iso -> ARCA 100@10.03 iso");
    assertThat(pit.answer("ARCA", "")).containsExactly("iso cancelled 100 N R10");
    pit.order("mod buy 300@10.02 modified_directed_iso=ARCA");
    assertThat(pit.answer("ARCA", "100@10.01"))
        .containsExactly(
            "mod fill 100@10.01 ARCA",
            "mod fill 100@10.02",
            "dark fill 100@10.02",
            "mod cancelled 100 N X1");
    assertThat(pit.order("bare sell 100@10.00 modified_directed_iso=ARCA"))
        .containsExactly("bare rejected R HANDLING");
  }
}
