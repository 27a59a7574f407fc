package fixvenue.core.rules;

import fixvenue.core.book.BookSide;
import fixvenue.core.book.Cohort;
import fixvenue.core.book.Ledger;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.book.PegIndex;
import fixvenue.core.book.Tier;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.market.Ticks;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Reason;
import java.util.ArrayList;
import java.util.List;

/** M1: prices pegs from the protected NBBO, and moves them when it does. */
public final class Pegs {
  private static final List<OrderType> TYPES =
      List.of(OrderType.PRIMARY_PEG, OrderType.MARKET_PEG, OrderType.MIDPOINT_PEG);
  private static final long HALF_CENT = Prices.CENT / 2;

  private final Ledger ledger;
  private final Entry entry;
  private final List<Cohort> adrift = new ArrayList<>();

  public Pegs(Ledger ledger, Entry entry) {
    this.ledger = ledger;
    this.entry = entry;
  }

  /** Brings in a peg that is off the book. With no price, or in a halt, it waits there. */
  public void enter(Order order, Occasion occasion) {
    Quotes quotes = order.listing().quotes();
    long price = price(order, quotes);
    if (price != Prices.NONE && order.listing().trading()) {
      entry.enter(order, price, occasion);
    } else if (order.instructions().immediate()) {
      ledger.cancel(order, Reason.NO_PEG_PRICE, quotes, Prices.NONE);
    } else {
      ledger.park(order, ledger.log().cause(Reason.PEG_WAITING, quotes, Prices.NONE));
    }
  }

  /** Collects the pegs on one side that may be due to move. */
  void collect(Listing listing, Side side, Quotes quotes, List<Order> found) {
    BookSide book = listing.side(side);
    for (OrderType type : TYPES) {
      if (book.pegs().has(type)) {
        book.pegs().collectAdrift(type, reference(type, side, quotes), adrift);
      }
    }
    for (Cohort cohort : adrift) {
      if (isDue(cohort.oldest(), quotes)) {
        found.addAll(cohort.orders());
      }
    }
    adrift.clear();
    long bound = side.worse(quotes.away(side.contra()), listing.side(side.contra()).bestRanked());
    book.collectCrossing(Tier.PEG, bound, found);
    book.collectCrossing(Tier.MIDPOINT, bound, found);
    if (quotes.restricted()) {
      book.watchlist().collectExposedShorts(quotes.nbb(), found);
    }
  }

  /** Moves those that are due. All leave first, so that none is traded at its stale price. */
  void move(List<Order> oldestFirst, Quotes quotes) {
    List<Order> due =
        oldestFirst.stream().distinct().filter(order -> isDue(order, quotes)).toList();
    due.forEach(ledger::lift);
    due.forEach(order -> enter(order, Occasion.MOVE));
  }

  /** {@link PegIndex} must group pegs by all that this reads of them. */
  private static boolean isDue(Order order, Quotes quotes) {
    long price = price(order, quotes);
    if (!order.resting()) {
      return price != Prices.NONE && order.listing().trading();
    }
    if (price == Prices.NONE
        || Placement.of(order, price, quotes, false).ranked() != order.ranked()) {
      return true;
    }
    // Held back by an order that it locks, it tries again whenever its own price changes.
    long aim = Placement.aim(order, price, quotes);
    return aim != order.target()
        && order.instructions().handling() != Handling.POST_ONLY
        && order.side().crosses(aim, order.ranked());
  }

  private static long price(Order order, Quotes quotes) {
    Instructions instructions = order.instructions();
    Side side = order.side();
    long price = reference(instructions.type(), side, quotes);
    if (price != Prices.NONE && instructions.type() != OrderType.MIDPOINT_PEG) {
      price = order.listing().ticks().round(side, price + instructions.pegOffset());
    }
    return price == Prices.NONE ? Prices.NONE : side.worse(price, order.limit());
  }

  private static long reference(OrderType type, Side side, Quotes quotes) {
    if (type != OrderType.MIDPOINT_PEG) {
      return quotes.protectedBest(type == OrderType.PRIMARY_PEG ? side : side.contra());
    }
    long bid = quotes.protectedBest(Side.BUY);
    long offer = quotes.protectedBest(Side.SELL);
    if (bid == Prices.NONE || offer == Prices.NONE || quotes.crossed()) {
      return Prices.NONE;
    }
    long middle = (bid + offer) / 2;
    if (middle < Prices.DOLLAR) {
      return Ticks.EQUITY.round(side, middle);
    }
    return middle + (side == Side.BUY ? -(middle % HALF_CENT) : Math.floorMod(-middle, HALF_CENT));
  }
}
