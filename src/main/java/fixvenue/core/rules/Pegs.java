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
import java.util.PriorityQueue;
import java.util.Queue;

/** M1: prices pegs from the protected NBBO, and moves them when it does. */
public final class Pegs {
  private static final List<OrderType> TYPES =
      List.of(OrderType.PRIMARY_PEG, OrderType.MARKET_PEG, OrderType.MIDPOINT_PEG);
  private static final long HALF_CENT = Prices.CENT / 2;

  private final Ledger ledger;
  private final Entry entry;
  private final List<Cohort> adrift = new ArrayList<>();
  private final List<Order> found = new ArrayList<>();
  private final Queue<Order> lifted = new PriorityQueue<>(Order.OLDEST_FIRST);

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

  /**
   * Moves the pegs that are due. All leave before any returns, so that none is traded at its stale
   * price. One that trades on its return may change the quotes, and so make others due.
   */
  void follow(Listing listing) {
    Quotes quotes = listing.quotes();
    liftDue(listing, quotes);
    for (Order order = lifted.poll(); order != null; order = lifted.poll()) {
      enter(order, Occasion.MOVE);
      if (!lifted.isEmpty() && !listing.quotes().equals(quotes)) {
        quotes = listing.quotes();
        liftDue(listing, quotes);
      }
    }
  }

  private void liftDue(Listing listing, Quotes quotes) {
    found.clear();
    collect(listing, Side.BUY, quotes);
    collect(listing, Side.SELL, quotes);
    if (!found.isEmpty()) {
      // The exposed short sales are of every type, and H4 moves the others.
      List<Order> due =
          found.stream()
              .distinct()
              .filter(order -> order.instructions().type().isPeg() && isDue(order, quotes))
              .toList();
      due.forEach(ledger::lift);
      lifted.addAll(due);
    }
  }

  /** Collects the pegs on one side that may be due to move. */
  private void collect(Listing listing, Side side, Quotes quotes) {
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
