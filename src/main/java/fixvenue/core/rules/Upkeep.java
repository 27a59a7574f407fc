package fixvenue.core.rules;

import fixvenue.core.book.BookSide;
import fixvenue.core.book.Cohort;
import fixvenue.core.book.EventLog;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.book.Tier;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.order.Reason;
import java.util.ArrayList;
import java.util.List;

/** S8: brings one symbol's resting orders up to date, until none moves. */
public final class Upkeep {
  private static final Side[] SIDES = Side.values();

  private final EventLog log;
  private final Booking booking;
  private final Entry entry;
  private final Pegs pegs;
  private final List<Order> found = new ArrayList<>();

  public Upkeep(EventLog log, Booking booking, Entry entry, Pegs pegs) {
    this.log = log;
    this.booking = booking;
    this.entry = entry;
    this.pegs = pegs;
  }

  public void run(Listing listing) {
    if (!listing.isAtRest()) {
      settle(listing);
    }
  }

  private void settle(Listing listing) {
    // A step that changed anything sends us back to the first.
    long before;
    do {
      before = log.nextNumber();
      retreat(listing);
      if (log.nextNumber() == before) {
        unslide(listing);
      }
      if (log.nextNumber() == before) {
        pegs.follow(listing);
      }
      if (log.nextNumber() == before) {
        useDiscretion(listing);
      }
    } while (log.nextNumber() != before && !listing.isAtRest());
  }

  /** H4, S5, S6 and S7: the moves away from the market. */
  private void retreat(Listing listing) {
    Quotes quotes = listing.quotes();
    found.clear();
    for (Side side : SIDES) {
      BookSide book = listing.side(side);
      long away = quotes.away(side.contra());
      book.collectCrossing(Tier.HIDDEN, hiddenBound(listing, side, quotes), found);
      book.collectCrossing(Tier.SLID, away, found);
      if (!side.crosses(quotes.own(side), away)) {
        book.collectCrossing(Tier.DISPLAYED, away, found);
      }
      if (quotes.restricted()) {
        book.watchlist().collectExposedShorts(quotes.nbb(), found);
      }
    }
    for (Order order : oldestFirst()) {
      if (order.resting() && !order.instructions().type().isPeg()) {
        retreat(order, listing.quotes());
      }
    }
  }

  private void retreat(Order order, Quotes quotes) {
    Side side = order.side();
    long away = quotes.away(side.contra());
    if (ShortSales.bars(order, order.ranked(), quotes) && !order.exceptedFromPriceTest()) {
      booking.raiseShort(order, quotes);
    } else if (order.tier() == Tier.HIDDEN) {
      if (side.crosses(order.ranked(), hiddenBound(order.listing(), side, quotes))) {
        booking.rebook(order, Reason.HIDDEN_CROSSED, quotes);
      }
    } else if (side.crosses(order.ranked(), away)) {
      if (order.tier() == Tier.SLID) {
        booking.settleAt(
            order, order.display(), order.target(), log.cause(Reason.SLID_CROSSED, quotes, away));
      } else if (!side.crosses(quotes.own(side), away)) {
        booking.rebook(order, Reason.ODD_LOT_CROSSED, quotes);
      }
    }
  }

  /** S5: the best contra price that a hidden order may not cross. */
  private static long hiddenBound(Listing listing, Side side, Quotes quotes) {
    BookSide contra = listing.side(side.contra());
    return side.worse(
        quotes.away(side.contra()),
        side.worse(contra.best(Tier.DISPLAYED), contra.best(Tier.SLID)));
  }

  /** S4, which never moves a restricted short sale down (H3). */
  private void unslide(Listing listing) {
    found.clear();
    for (Side side : SIDES) {
      listing
          .side(side)
          .watchlist()
          .collectUnlocked(lockingPrice(listing, side), !listing.restricted(), found);
    }
    for (Order order : oldestFirst()) {
      if (!order.side().reaches(order.target(), lockingPrice(listing, order.side()))) {
        booking.settleAt(
            order,
            order.target(),
            Prices.NONE,
            log.cause(Reason.UNSLID, listing.quotes(), order.target()));
      }
    }
  }

  private static long lockingPrice(Listing listing, Side side) {
    return Placement.lockingPrice(
        listing.side(side.contra()), side, listing.away().bestProtected(side.contra()));
  }

  /** M2: an order takes a resting contra order within its range, and keeps its own place. */
  private void useDiscretion(Listing listing) {
    found.clear();
    for (Side side : SIDES) {
      BookSide book = listing.side(side);
      if (listing.trading() && book.anyDiscretion()) {
        // The oldest answers for its cohort. X5 may ask a worse price of the others, which cannot
        // help them: the earlier steps left no locked contra order through an away quote.
        for (Cohort cohort : book.watchlist().reaching(listing.side(side.contra()).bestRanked())) {
          found.add(cohort.oldest());
        }
      }
    }
    long before = log.nextNumber();
    // One order at a time, since its trades may leave others out of date.
    for (Order order : oldestFirst()) {
      if (log.nextNumber() == before) {
        entry.remove(order, order.limit());
      }
    }
  }

  private List<Order> oldestFirst() {
    found.sort(Order.OLDEST_FIRST);
    return found;
  }
}
