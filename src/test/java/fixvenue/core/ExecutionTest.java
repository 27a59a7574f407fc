package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.order.OrderState;
import org.junit.jupiter.api.Test;

/** Section X: who trades with whom, and at what price. */
class ExecutionTest {
  private final Pit pit = new Pit();

  @Test
  void classesTradeInTheirOrderAtOnePrice() {
    pit.away("INET", "100@9.98", "100@10.04");
    pit.order("wide sell 100@10.02 discretion=0.01");
    pit.order("mid sell 100@10.01 midpoint_peg");
    pit.order("dark sell 100@10.01 hidden");
    pit.order("peg sell 100@10.01 market_peg");
    pit.order("berg sell 300@10.01 floor=100");
    assertThat(pit.order("b buy 700@10.01"))
        .containsExactly(
            "b accepted",
            "b fill 100@10.01",
            "berg fill 100@10.01",
            "b fill 100@10.01",
            "dark fill 100@10.01",
            "b fill 100@10.01",
            "peg fill 100@10.01",
            "b fill 100@10.01",
            "mid fill 100@10.01",
            "b fill 200@10.01",
            "berg fill 200@10.01",
            "b fill 100@10.01",
            "wide fill 100@10.01");
  }

  @Test
  void theTopOfTheBookIsTakenAcrossClasses() {
    pit.order("far sell 100@10.02");
    pit.order("dark sell 100@10.01 hidden");
    pit.order("lit sell 100@10.01");
    pit.order("next sell 100@10.01");
    assertThat(pit.exchange.view().book("ABC", Side.SELL, 3))
        .map(OrderState::clOrdId)
        .containsExactly("lit", "next", "dark");
  }

  @Test
  void anOrderStopsAtTheAwayQuote() {
    pit.order("s1 sell 100@10.01");
    pit.order("s2 sell 100@10.03");
    pit.away("INET", "", "100@10.02");
    assertThat(pit.order("b buy 300@10.03 ioc"))
        .containsExactly(
            "b accepted", "b fill 100@10.01", "s1 fill 100@10.01", "b cancelled 200 N X3");
  }

  @Test
  void aCrossedMarketIsAnExceptionInRegularHoursOnly() {
    pit.clock("2030-01-07T09:00");
    pit.order("s sell 200@10.03");
    pit.away("INET", "", "100@10.01");
    pit.away("ARCA", "100@10.02", "");
    assertThat(pit.order("early buy 100@10.03 ioc iso"))
        .containsExactly("early accepted", "early cancelled 100 N X3");
    pit.clock("2030-01-07T09:30");
    assertThat(pit.order("b buy 100@10.03 ioc"))
        .containsExactly("b accepted", "b fill 100@10.03", "s fill 100@10.03");
  }

  @Test
  void anInternalLockCostsHalfATick() {
    pit.order("dark sell 100@10.00 hidden");
    pit.order("lit buy 100@10.00 post_only");
    assertThat(pit.order("same buy 100@10.00 ioc"))
        .containsExactly("same accepted", "same cancelled 100 N X1");
    assertThat(pit.order("more buy 100@10.01"))
        .containsExactly("more accepted", "more fill 100@10.005", "dark fill 100@10.005");
  }

  @Test
  void aReserveOrderReloadsBehindTheQueue() {
    pit.order("berg sell 500@10.00 floor=200");
    pit.order("s sell 100@10.00");
    assertThat(pit.order("b buy 200@10.00"))
        .containsExactly(
            "b accepted", "b fill 200@10.00", "berg fill 200@10.00", "berg booked 300@10.00 X6");
    assertThat(pit.book(Side.SELL)).containsExactly("s 100@10.00", "berg 300@10.00");
  }

  @Test
  void aReloadThatWouldLockSlides() {
    pit.order("berg sell 500@10.00 floor=200");
    pit.away("INET", "100@10.00", "");
    assertThat(pit.order("b buy 200@10.00"))
        .containsExactly(
            "b accepted",
            "b fill 200@10.00",
            "berg fill 200@10.00",
            "berg restated 300@10.00 shown 10.01 X6");
  }

  @Test
  void onlyAReductionKeepsItsPlace() {
    pit.order("a buy 300@10.00");
    pit.order("b buy 300@10.00");
    assertThat(pit.replace("a2", "a", null, 200, null)).containsExactly("a2 replaced 200");
    assertThat(pit.book(Side.BUY)).containsExactly("a2 200@10.00", "b 300@10.00");
    assertThat(pit.replace("a3", "a2", null, 400, null))
        .containsExactly("a3 replaced 400", "a3 booked 400@10.00 S1");
    assertThat(pit.book(Side.BUY)).containsExactly("b 300@10.00", "a3 400@10.00");
    assertThat(pit.cancel("x", "a2")).containsExactly("x refused UNKNOWN_ORDER");
  }

  @Test
  void aReplaceDownToWhatIsFilledCancels() {
    pit.order("a buy 300@10.00");
    pit.order("s sell 100@10.00");
    assertThat(pit.replace("a2", "a", null, 100, null)).containsExactly("a cancelled 200 U X7");
    assertThat(pit.cancel("x", "a")).containsExactly("x refused TOO_LATE");
  }

  @Test
  void aRejectedOrderLeavesItsClOrdIdFree() {
    assertThat(pit.order("a buy 100@10.001")).containsExactly("a rejected A LIMIT");
    assertThat(pit.run(new Command.Status(Pit.request("a"), 0)))
        .containsExactly("a rejected A LIMIT");
    assertThat(pit.order("a buy 100@10.00")).containsExactly("a accepted", "a booked 100@10.00 S1");
    assertThat(pit.order("a buy 100@10.00")).containsExactly("a rejected D CL_ORD_ID");
  }

  /** X2, with enough resting that the queue is mended only as the sweep reads it. */
  @Test
  void aSweepOfADeepBookPassesOverThoseThatLeftTheMiddle() {
    for (int i = 0; i < 20_000; i++) {
      pit.order("b" + i + " buy 100@10.00");
    }
    pit.cancel("x", "b1");
    pit.cancel("y", "b2");
    pit.replace("larger", "b4", null, 200, null);
    assertThat(pit.order("s sell 300@10.00"))
        .filteredOn(line -> !line.startsWith("s "))
        .containsExactly("b0 fill 100@10.00", "b3 fill 100@10.00", "b5 fill 100@10.00");
    assertThat(pit.book(Side.BUY)).hasSize(19_995).endsWith("larger 200@10.00");
  }
}
