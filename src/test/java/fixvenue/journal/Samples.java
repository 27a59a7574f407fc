package fixvenue.journal;

import fixvenue.core.ExchangeView;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.market.Times;
import fixvenue.core.message.Command;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;

/** Commands for the tests of the journal, the engine and the sessions. */
public final class Samples {
  /** A Monday, in regular hours. */
  public static final long MORNING = Times.of(LocalDate.of(2030, 1, 7), LocalTime.of(10, 0));

  public static final long DAY = Duration.ofDays(1).toMillis() * 1000;
  public static final Command LIST_ABC =
      new Command.Define(Instrument.equity("ABC", 10 * Prices.DOLLAR), false);

  private Samples() {}

  /** A Day order for ABC. */
  public static Command order(String session, String id, Marking side, int size, int cents) {
    return new Command.NewOrder(
        new Request(new Owner(session, session), id, "", false),
        "ABC",
        side,
        size,
        cents * Prices.CENT,
        Instructions.builder().build(),
        Caps.NONE);
  }

  public static Command bid(String id) {
    return order("M", id, Marking.BUY, 100, 1000);
  }

  /** The ClOrdIDs of ABC's bids, in priority. */
  public static List<String> bids(ExchangeView view) {
    return view.book("ABC", Side.BUY).stream().map(OrderState::clOrdId).toList();
  }
}
