package fixvenue.core.rules;

import fixvenue.core.book.EventLog;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.message.Event;
import fixvenue.core.order.Reason;

/** Regulation SHO Rule 201: the trigger and the price test. */
public final class ShortSales {
  /** H1: a restriction outlasts the end of its own day, and stops at the next. */
  public static final int DAYS = 2;

  private ShortSales() {}

  /** H1: restricts the symbol, or extends its restriction, if this trade calls for it. */
  public static void traded(EventLog log, Listing listing, long price) {
    if (listing.trips(price) && listing.state().restrictedDays() < DAYS) {
      InstrumentState now = listing.state();
      log.emit(
          new Event.InstrumentChanged(
              log.cause(Reason.SHORT_SALE_TRIGGER, listing.quotes(), price),
              new InstrumentState(now.instrument(), now.halted(), DAYS, now.lastTrade())));
    }
  }

  /** H2: whether the price test keeps this order from trading or standing at a price. */
  static boolean bars(Order order, long price, Quotes quotes) {
    return order.restrictedShort() && price <= quotes.nbb();
  }

  /** H3: one tick above the NBB. */
  static long lowestPrice(Order order, Quotes quotes) {
    return order.listing().ticks().behind(Side.SELL, quotes.nbb());
  }
}
