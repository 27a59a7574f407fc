package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.order.Fill;
import fixvenue.core.order.OrderState;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Busts and corrections. */
class AfterTheTradeTest {
  private final Pit pit = new Pit();

  @BeforeEach
  void setUpMarket() {
    pit.order("s sell 300@10.00");
    pit.order("b buy 100@10.02");
  }

  @Test
  void aBustReopensNothing() {
    assertThat(pit.run(new Command.Bust(trade())))
        .containsExactly("b amended 0@10.00", "s amended 0@10.00");
    assertThat(pit.book(Side.SELL)).containsExactly("s 200@10.00");
    assertThat(pit.run(new Command.Status(Pit.request("b"), 0)))
        .containsExactly("b status CANCELLED");
  }

  @Test
  void aCorrectionStaysWithinBothLimits() {
    assertThat(pit.run(new Command.Correct(trade(), Pit.price("10.03"), 0)))
        .containsExactly("refused: 10.03 is beyond the limit of an order in the trade");
    assertThat(pit.run(new Command.Correct(trade(), Pit.price("10.01"), 60)))
        .containsExactly("b amended 60@10.01", "s amended 60@10.01");
  }

  @Test
  void aLimitThatHasMovedPastTheTradeBarsOnlyAWorsePrice() {
    pit.replace("s2", "s", null, null, "10.10");
    assertThat(pit.run(new Command.Correct(trade(), Pit.price("9.99"), 0)))
        .containsExactly("refused: 9.99 is beyond the limit of an order in the trade");
    assertThat(pit.run(new Command.Correct(trade(), Prices.NONE, 60)))
        .containsExactly("b amended 60@10.00", "s2 amended 60@10.00");
    assertThat(pit.run(new Command.Correct(trade(), Pit.price("10.01"), 0)))
        .containsExactly("b amended 60@10.01", "s2 amended 60@10.01");
  }

  @Test
  void theDayIsReadBackwardFromAnyIdentifier() {
    ExchangeView view = pit.exchange.view();
    long buy = view.order("S", "b").id();
    assertThat(view.ordersBefore(buy + 1)).map(OrderState::clOrdId).containsExactly("b", "s");
    assertThat(view.ordersBefore(buy)).map(OrderState::clOrdId).containsExactly("s");
    assertThat(view.fillsBefore(trade() + 1)).map(Fill::orderId).containsExactly(buy);
    assertThat(view.fillsBefore(trade())).isEmpty();
  }

  private long trade() {
    return pit.exchange.view().fills().findFirst().orElseThrow().tradeId();
  }
}
