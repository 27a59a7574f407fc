package fixvenue.core.book;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderTerms;
import fixvenue.core.order.Owner;

/** Listings and orders for the tests of what holds them. */
final class Specimens {
  private static final Listing ABC = listing("ABC");
  private static final Blotter BLOTTER = new Blotter("S");

  private Specimens() {}

  static Listing listing(String symbol) {
    return new Listing(
        Instrument.equity(symbol, Prices.DOLLAR), new AwayVenues(), new Tickets(), Phase.REGULAR);
  }

  static Order order(long id) {
    Instructions plain = Instructions.builder().build();
    OrderTerms terms =
        new OrderTerms(
            id, new Owner("S", "S"), "id" + id, "", "ABC", Marking.BUY, plain, 1, Prices.DOLLAR);
    Order order = new Order(terms, ABC.side(Side.BUY), BLOTTER);
    order.timestamp = id;
    return order;
  }
}
