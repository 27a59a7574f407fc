package fixvenue.core.rules;

import fixvenue.core.book.BookSide;
import fixvenue.core.book.Order;
import fixvenue.core.book.Tier;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.order.Reason;

/**
 * Where S1, S2 and H3 put an order.
 *
 * @param ranked none if no valid price is left
 * @param against the contra price that held it back, if one did
 */
record Placement(long ranked, long display, Reason reason, long against) {

  static Placement of(Order order, long limit, Quotes quotes, boolean asIso) {
    long price = limit;
    if (ShortSales.bars(order, limit, quotes)) {
      price = ShortSales.lowestPrice(order, quotes);
      if (price == Prices.NONE) {
        return new Placement(Prices.NONE, Prices.NONE, Reason.NO_VALID_PRICE, quotes.nbb());
      }
    }
    Placement placement =
        order.instructions().displayed()
            ? displayed(order, price, quotes, asIso)
            : hidden(order, price, quotes);
    return price != limit
            && placement.display == (order.instructions().displayed() ? price : Prices.NONE)
            && placement.ranked == price
        ? new Placement(price, placement.display, Reason.SHORT_SLID, quotes.nbb())
        : placement;
  }

  /** M1: a peg's price once H3 and the away quote have had their say, but not yet our book. */
  static long aim(Order order, long price, Quotes quotes) {
    long permitted =
        ShortSales.bars(order, price, quotes) ? ShortSales.lowestPrice(order, quotes) : price;
    return order.side().worse(permitted, quotes.away(order.side().contra()));
  }

  /** S1's D: for a buy, the lowest displayed offer, away or ours. */
  static long lockingPrice(BookSide contra, Side side, long away) {
    return side.worse(away, contra.bestDisplayed());
  }

  boolean isAt(long limit) {
    return ranked == limit && (display == limit || display == Prices.NONE);
  }

  /** Rule 11.9(g)(1): rank at the locking price, and display one tick behind it. */
  private static Placement displayed(Order order, long price, Quotes quotes, boolean asIso) {
    Side side = order.side();
    long away = quotes.away(side.contra());
    long locking = lockingPrice(order.contra(), side, asIso ? Prices.NONE : away);
    long slidContra = order.contra().best(Tier.SLID);
    if (side.crosses(side.worse(price, locking), slidContra)) {
      return new Placement(slidContra, slidContra, Reason.HELD_BY_SLID_ORDER, slidContra);
    }
    if (side.reaches(price, locking)) {
      long display = order.listing().ticks().behind(side, locking);
      return display == Prices.NONE
          ? new Placement(Prices.NONE, Prices.NONE, Reason.NO_VALID_PRICE, locking)
          : new Placement(locking, display, Reason.SLID, locking);
    }
    return side.reaches(price, away)
        ? new Placement(price, price, Reason.BOOKED_AS_ISO, away)
        : new Placement(price, price, Reason.BOOKED, Prices.NONE);
  }

  /** S2: a hidden order may lock, never cross. */
  private static Placement hidden(Order order, long price, Quotes quotes) {
    Side side = order.side();
    long bound = side.worse(quotes.away(side.contra()), order.contra().bestRanked());
    if (side.crosses(price, bound)) {
      return new Placement(bound, Prices.NONE, Reason.HIDDEN_SLID, bound);
    }
    Reason reason = order.instructions().type().isPeg() ? Reason.PEGGED : Reason.BOOKED_HIDDEN;
    return new Placement(price, Prices.NONE, reason, Prices.NONE);
  }
}
