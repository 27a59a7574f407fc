package fixvenue.core.book;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.Exchange;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import fixvenue.core.order.TimeInForce;
import java.util.List;

/** Enough bids, in a symbol of their own, that every queue of the venue unlinks its orders late. */
public final class Crowd {
  private static final String NAME = "CROWD";
  private static final Owner OWNER = new Owner(NAME, NAME);
  private static final Instructions ALL_DAY =
      Instructions.builder().timeInForce(TimeInForce.GTX).build();

  private Crowd() {}

  /** Enters them, unless they are resting or the market is closed. */
  public static void gather(Exchange core, long wallTime) {
    if (core.view().openOrders(NAME) > 0 || core.view().clock().phase() == Phase.CLOSED) {
      return;
    }
    core.process(wallTime, new Command.Define(Instrument.equity(NAME, Prices.DOLLAR), true));
    for (int i = 0; i <= Tickets.FEW; i++) {
      Request request = new Request(OWNER, "c" + i, "", false);
      core.process(
          wallTime,
          new Command.NewOrder(request, NAME, Marking.BUY, 100, Prices.DOLLAR, ALL_DAY, Caps.NONE));
    }
    assertThat(core.view().openOrders(NAME)).isGreaterThan(Tickets.FEW);
  }

  /** The events, without the crowd's expiries. */
  public static List<Event> leftOut(List<Event> events) {
    return events.stream()
        .filter(
            event ->
                !(event instanceof Event.OrderEvent change && change.order().owner().equals(OWNER)))
        .toList();
  }
}
