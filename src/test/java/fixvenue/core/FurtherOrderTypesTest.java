package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Side;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Section M: pegs, discretion, minimums and match prevention. */
class FurtherOrderTypesTest {
  private final Pit pit = new Pit();

  @BeforeEach
  void setUpMarket() {
    pit.away("INET", "100@10.00", "100@10.05");
  }

  @Test
  void aPegFollowsUpToItsLimit() {
    assertThat(pit.order("p buy 100@10.03 primary_peg offset=0.01"))
        .containsExactly("p accepted", "p booked 100@10.01 hidden M1");
    assertThat(pit.away("INET", "100@10.03", "100@10.05"))
        .containsExactly("p restated 100@10.03 hidden M1");
    assertThat(pit.away("INET", "100@10.04", "100@10.05")).isEmpty();
    assertThat(pit.away("INET", "100@10.01", "100@10.05"))
        .containsExactly("p restated 100@10.02 hidden M1");
  }

  @Test
  void aMidpointPegSitsOutACrossedMarket() {
    assertThat(pit.order("m buy 100 midpoint_peg"))
        .containsExactly("m accepted", "m booked 100@10.025 hidden M1");
    assertThat(pit.away("ARCA", "100@10.06", "")).containsExactly("m peg_waiting");
    assertThat(pit.order("s sell 100@10.00 ioc"))
        .containsExactly("s accepted", "s cancelled 100 N X1");
    assertThat(pit.away("ARCA", "", "")).containsExactly("m restated 100@10.025 hidden M1");
  }

  @Test
  void noPegTradesAtAStalePrice() {
    pit.order("b buy 100 primary_peg");
    pit.order("s sell 100 primary_peg");
    assertThat(pit.away("INET", "100@10.05", "100@10.10"))
        .containsExactly("b restated 100@10.05 hidden M1", "s restated 100@10.10 hidden M1");
  }

  @Test
  void aMovingPegRemovesUnlessItIsPostOnly() {
    pit.order("dark sell 100@10.03 hidden");
    pit.order("post buy 100 midpoint_peg post_only");
    assertThat(pit.away("INET", "100@10.03", "100@10.05"))
        .containsExactly("post restated 100@10.03 hidden S2");
    pit.cancel("x", "post");
    pit.away("INET", "100@10.00", "100@10.05");
    pit.order("m buy 100 midpoint_peg");
    assertThat(pit.away("INET", "100@10.02", "100@10.05"))
        .containsExactly("m fill 100@10.03", "dark fill 100@10.03");
  }

  @Test
  void aRestrictedShortPegStaysAboveTheBid() {
    pit.restrict(true);
    assertThat(pit.order("s short 100 market_peg"))
        .containsExactly("s accepted", "s booked 100@10.01 hidden H3");
    assertThat(pit.away("INET", "100@10.02", "100@10.05"))
        .containsExactly("s restated 100@10.03 hidden H3");
  }

  @Test
  void discretionUsesTheLeastThatItNeeds() {
    pit.order("d buy 300@10.01 discretion=0.03");
    assertThat(pit.order("s sell 100@10.02"))
        .containsExactly("s accepted", "s fill 100@10.02", "d fill 100@10.02");
    assertThat(pit.order("post sell 100@10.04 post_only"))
        .containsExactly(
            "post accepted", "post booked 100@10.04 S1", "d fill 100@10.04", "post fill 100@10.04");
    assertThat(pit.order("far sell 100@10.05"))
        .containsExactly("far accepted", "far booked 100@10.05 S1");
  }

  @Test
  void discretionPassesNoOrderThatTheCheckStoppedAt() {
    pit.clock("2030-01-07T09:00");
    pit.order("crossed sell 100@10.01");
    pit.order("wide sell 100@10.03 discretion=0.01");
    pit.away("INET", "100@10.02", "100@10.05");
    assertThat(pit.order("b buy 100@10.02 ioc"))
        .containsExactly("b accepted", "b cancelled 100 N X3");
  }

  @Test
  void aFailedFillOrKillLeavesTheBookAsItWas() {
    pit.order("a sell 300@10.02 floor=100");
    pit.order("b sell 100@10.02");
    assertThat(pit.order("big buy 401@10.02 fok"))
        .containsExactly("big accepted", "big cancelled 401 N M3");
    assertThat(pit.book(Side.SELL)).containsExactly("a 300@10.02", "b 100@10.02");
    assertThat(pit.order("fits buy 400@10.02 fok"))
        .containsExactly(
            "fits accepted",
            "fits fill 100@10.02",
            "a fill 100@10.02",
            "fits fill 100@10.02",
            "b fill 100@10.02",
            "fits fill 200@10.02",
            "a fill 200@10.02");
  }

  @Test
  void aRestingMinimumIsPassedOver() {
    pit.order("min sell 500@10.02 hidden min=300");
    pit.order("s sell 100@10.03");
    assertThat(pit.order("small buy 200@10.03 ioc"))
        .containsExactly(
            "small accepted",
            "small fill 100@10.03",
            "s fill 100@10.03",
            "small cancelled 100 N X1");
    assertThat(pit.order("big buy 300@10.03 ioc"))
        .containsExactly("big accepted", "big fill 300@10.02", "min fill 300@10.02");
    assertThat(pit.order("lit buy 100@10.00 min=100"))
        .containsExactly("lit rejected A MIN_QUANTITY");
  }

  @Test
  void theIncomingOrderChoosesHowAMatchIsPrevented() {
    pit.order("s sell 300@10.02 prevent=cancel_both");
    assertThat(pit.order("new buy 100@10.02 prevent=cancel_newest"))
        .containsExactly("new accepted", "new cancelled 100 V M4");
    assertThat(pit.order("less buy 100@10.02 prevent=decrement"))
        .containsExactly("less accepted", "less cancelled 100 V M4", "s decremented 100");
    assertThat(pit.order("old buy 100@10.02 prevent=cancel_oldest"))
        .containsExactly("old accepted", "s cancelled 200 V M4", "old booked 100@10.02 S1");
  }
}
