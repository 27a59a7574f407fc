package fixvenue.core.book;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Command;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;

/** Listings and orders for the tests of what holds them. */
final class Specimens {
  private static final Listing ABC = listing("ABC");
  private static final Blotter BLOTTER = new Blotter("S");

  private Specimens() {}

  static Listing listing(String symbol) {
    return new Listing(Instrument.equity(symbol, Prices.DOLLAR), new AwayVenues(), Phase.REGULAR);
  }

  static Order order(long id) {
    Request request = new Request(new Owner("S", "S"), "id" + id, "", false);
    Instructions plain = Instructions.builder().build();
    return Order.entered(
        id,
        new Command.NewOrder(request, "ABC", Marking.BUY, 1, Prices.DOLLAR, plain, Caps.NONE),
        ABC,
        BLOTTER);
  }
}
