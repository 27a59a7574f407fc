package fixvenue.core.book;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.OrderTerms;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Route;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A live order. {@link OrderState} describes its fields; only the {@link Ledger} changes them. */
public final class Order {
  public static final Comparator<Order> OLDEST_FIRST = Comparator.comparingLong(Order::timestamp);
  static final Comparator<Order> BY_ID = Comparator.comparingLong(Order::id);

  final BookSide own;
  final Blotter blotter;
  OrderTerms terms;
  int filled;
  long notional;
  int leaves;
  int shown;
  long target;
  long timestamp;

  // The last of the longs lie beside the smaller fields, which a cancel also reads.
  long ranked;
  long display;
  boolean shownAboveBid;
  @Nullable Route route;
  boolean aliased;

  /** It has not changed since it was posted, and no index holds it. Recovery leaves this false. */
  boolean asPosted;

  /** Its place in a queue, while it rests. */
  int ticket = Tickets.NONE;

  /** It has nothing open until it is accepted or restored. */
  Order(OrderTerms terms, BookSide own, Blotter blotter) {
    this.terms = terms;
    this.own = own;
    this.blotter = blotter;
  }

  /** Takes on all of a recorded state but the displayed size, which its queue also counts. */
  void copy(OrderState state) {
    asPosted = false;
    OrderTerms recorded = state.terms();
    if (!clOrdId().equals(recorded.clOrdId())
        || marking() != recorded.marking()
        || quantity() != recorded.quantity()
        || limit() != recorded.limit()) {
      terms = recorded;
    }
    filled = state.filled();
    notional = state.notional();
    leaves = state.leaves();
    ranked = state.ranked();
    display = state.display();
    target = state.target();
    timestamp = state.timestamp();
    shownAboveBid = state.shownAboveBid();
    route = state.route();
  }

  /** Brings what a cancel will read into the cache. The result means nothing. */
  public long touch() {
    return ranked + clOrdId().length() + own.tickets.touch(ticket);
  }

  /** The same, for what a trade against it will read. */
  public long touchAsMaker() {
    return ranked + leaves + id() + limit() + clOrdId().length() + (next() == null ? 0 : 1);
  }

  public OrderState state() {
    return OrderState.of(
        terms,
        filled,
        notional,
        leaves,
        resting(),
        shown,
        ranked,
        display,
        target,
        timestamp,
        shownAboveBid,
        route);
  }

  public long id() {
    return terms.id();
  }

  public Owner owner() {
    return terms.owner();
  }

  public String clOrdId() {
    return terms.clOrdId();
  }

  /** Whether more than one ClOrdID names it: those of replaces and cancels count. */
  public boolean aliased() {
    return aliased;
  }

  public Listing listing() {
    return own.listing;
  }

  public Instructions instructions() {
    return terms.instructions();
  }

  public Marking marking() {
    return terms.marking();
  }

  public Side side() {
    return own.side;
  }

  public int quantity() {
    return terms.quantity();
  }

  public long limit() {
    return terms.limit();
  }

  public int filled() {
    return filled;
  }

  public int leaves() {
    return leaves;
  }

  public int shown() {
    return shown;
  }

  public long ranked() {
    return ranked;
  }

  public long display() {
    return display;
  }

  public long target() {
    return target;
  }

  public long timestamp() {
    return timestamp;
  }

  public boolean shownAboveBid() {
    return shownAboveBid;
  }

  public @Nullable Route route() {
    return route;
  }

  /** The order behind this one in its queue. */
  public @Nullable Order next() {
    return own.tickets.next(ticket);
  }

  public boolean resting() {
    return ticket != Tickets.NONE;
  }

  /** The side of the book that it rests on. */
  public BookSide own() {
    return own;
  }

  /** The side of the book that it trades against. */
  public BookSide contra() {
    return own.contra();
  }

  /** Whether H2 to H5 bind it now. */
  public boolean restrictedShort() {
    return marking() == Marking.SHORT && own.listing.restricted();
  }

  /** H2's exception: its displayed size may trade at its display price whatever the NBB. */
  public boolean exceptedFromPriceTest() {
    return shownAboveBid && display == ranked;
  }

  /** H2: the same, as a remover (M2). A reserve order gives up its reserve first, so never is. */
  public boolean exceptedWhenRemoving() {
    return resting() && exceptedFromPriceTest() && instructions().maxFloor() == 0;
  }

  public boolean hasChildrenOut() {
    return route != null && route.children() > 0;
  }

  /** T4: whether it is a balance that is neither booked nor away. Ask between commands. */
  public boolean awaitsResumption() {
    return leaves > 0 && route != null && route.children() == 0 && !resting();
  }

  /** M2: the furthest price that its discretion reaches. */
  public long reach() {
    return side().beyond(limit(), instructions().discretion());
  }

  /** M3: the least that it may trade at once. */
  public int minimum() {
    return Math.min(instructions().minQuantity(), leaves);
  }

  public Tier tier() {
    if (display != Prices.NONE) {
      return display == ranked ? Tier.DISPLAYED : Tier.SLID;
    }
    if (instructions().type() == OrderType.MIDPOINT_PEG) {
      return Tier.MIDPOINT;
    }
    return instructions().type().isPeg() ? Tier.PEG : Tier.HIDDEN;
  }

  /** X1 and X2: the order in which one side's resting orders trade. */
  static Comparator<Order> priority(Side side) {
    return Comparator.<Order>comparingLong(order -> -side.rank(order.ranked))
        .thenComparingInt(order -> order.tier().precedence())
        .thenComparing(OLDEST_FIRST);
  }
}
