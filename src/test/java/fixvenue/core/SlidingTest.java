package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import org.junit.jupiter.api.Test;

/** Section S: where an order is ranked and displayed, and how it moves. */
class SlidingTest {
  private final Pit pit = new Pit();

  @Test
  void aSlidOrderReturnsToItsLockingPriceAndNoFurther() {
    pit.away("INET", "", "100@10.01");
    assertThat(pit.order("b buy 100@10.05"))
        .containsExactly("b accepted", "b booked 100@10.01 shown 10.00 S1");
    assertThat(pit.away("INET", "", "100@10.00")).containsExactly("b restated 100@10.00 S6");
    assertThat(pit.away("INET", "", "100@10.09")).containsExactly("b restated 100@10.01 S4");
  }

  @Test
  void slidingCrossesTheDollarLineByTheSmallTick() {
    pit.away("INET", "", "100@1.00");
    assertThat(pit.order("b buy 100@1.02"))
        .containsExactly("b accepted", "b booked 100@1.00 shown 0.9999 S1");
  }

  @Test
  void withNoValidPriceLeftTheOrderIsCancelled() {
    pit.away("INET", "", "100@0.0001");
    assertThat(pit.order("b buy 100@0.0001")).containsExactly("b accepted", "b cancelled 100 L S1");
  }

  @Test
  void anOrderIsNotRankedThroughASlidContraOrder() {
    pit.away("INET", "100@10.00", "");
    pit.order("s sell 100@10.00");
    assertThat(pit.order("b buy 100@10.03 post_only"))
        .containsExactly("b accepted", "b booked 100@10.00 S1");
  }

  @Test
  void theThreeChoicesOfSliding() {
    pit.away("INET", "", "100@10.01");
    assertThat(pit.order("out buy 100@10.01 opt_out"))
        .containsExactly("out accepted", "out cancelled 100 L S3");
    assertThat(pit.order("lock buy 100@10.01 cancel_cross"))
        .containsExactly("lock accepted", "lock booked 100@10.01 shown 10.00 S1");
    assertThat(pit.order("cross buy 100@10.02 cancel_cross"))
        .containsExactly("cross accepted", "cross cancelled 100 L S3");
  }

  @Test
  void aCrossedHiddenOrderNeverMovesBack() {
    pit.order("dark buy 100@10.03 hidden");
    pit.order("out buy 100@10.03 hidden opt_out");
    assertThat(pit.away("INET", "", "100@10.01"))
        .containsExactly("dark restated 100@10.01 hidden S5", "out cancelled 100 L S3");
    assertThat(pit.away("INET", "", "100@10.09")).isEmpty();
  }

  @Test
  void postOnlyPassesAHiddenOrderBy() {
    pit.order("dark sell 100@10.00 hidden");
    assertThat(pit.order("b buy 100@10.02 post_only"))
        .containsExactly(
            "b accepted", "b booked 100@10.02 S1", "dark restated 100@10.02 hidden S5");
  }

  @Test
  void onlyACrossedOddLotIsBookedAfresh() {
    pit.order("lot buy 100@10.00");
    pit.order("odd buy 50@10.03");
    assertThat(pit.away("INET", "", "100@10.02"))
        .containsExactly("odd restated 50@10.02 shown 10.01 S7");
    assertThat(pit.away("INET", "", "100@9.99")).containsExactly("odd restated 50@10.01 S6");
  }

  @Test
  void anOddLotThatHasSlidIsCancelledFromItsNewPlace() {
    pit.order("lot buy 100@10.00");
    pit.order("odd buy 50@10.03");
    pit.away("INET", "", "100@10.02");
    pit.cancel("x", "odd");
    assertThat(pit.away("INET", "", "100@10.09")).isEmpty();
    assertThat(pit.book(Side.BUY)).containsExactly("lot 100@10.00");
  }

  @Test
  void aDayIsoIsDisplayedAgainstTheAwayQuote() {
    pit.away("INET", "", "100@10.01");
    assertThat(pit.order("b buy 100@10.02 iso"))
        .containsExactly("b accepted", "b booked 100@10.02 O4");
  }

  @Test
  void anUnprotectedQuoteHoldsNothingBack() {
    pit.away("INET", "", "100@10.01");
    pit.order("b buy 100@10.01");
    assertThat(pit.run(new Command.SelfHelp("INET", true)))
        .containsExactly("b restated 100@10.01 S4");
  }
}
