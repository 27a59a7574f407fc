package fixvenue.core.order;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of an order after an event. Recovery restores orders from these. Most orders
 * are only ever entered, posted and cancelled, so those states have short forms. {@link #of} gives
 * each state its one form, which makes equal states equal.
 */
public sealed interface OrderState permits EnteredState, PostedState, FullState {
  static OrderState of(
      OrderTerms terms,
      int filled,
      long notional,
      int leaves,
      boolean resting,
      int shown,
      long ranked,
      long display,
      long target,
      long timestamp,
      boolean shownAboveBid,
      @Nullable Route route) {
    if (filled == 0 && notional == 0 && target == Prices.NONE && route == null) {
      if (timestamp == terms.id() + 1
          && ranked == terms.limit()
          && display == ranked
          && shown == leaves
          && leaves == (resting ? terms.quantity() : 0)) {
        return new PostedState(terms, resting, shownAboveBid);
      }
      if (timestamp == terms.id()
          && ranked == Prices.NONE
          && display == ranked
          && shown == 0
          && leaves == terms.quantity()
          && !resting
          && !shownAboveBid) {
        return new EnteredState(terms);
      }
    }
    return new FullState(
        terms,
        filled,
        notional,
        leaves,
        resting,
        shown,
        ranked,
        display,
        target,
        timestamp,
        shownAboveBid,
        route);
  }

  /** For an order that was displayed at its limit on entry, and cancelled there untouched. */
  static OrderState cancelledAsPosted(OrderTerms terms, boolean shownAboveBid) {
    return new PostedState(terms, false, shownAboveBid);
  }

  OrderTerms terms();

  default int filled() {
    return 0;
  }

  /** The sum of price times size over its fills. */
  default long notional() {
    return 0;
  }

  /** The open quantity, shares out with children included; 0 once it is done. */
  int leaves();

  /** Whether it is on the book; if not, its prices are those it last had there. */
  boolean resting();

  /** Its displayed size; the rest of a displayed order's leaves is reserve. */
  int shown();

  long ranked();

  long display();

  /** The locking price that S4 returns it to, or the price that a peg aimed at. */
  default long target() {
    return Prices.NONE;
  }

  /** Its time priority: the number of the event that last booked it. */
  long timestamp();

  /** Whether it was above the NBB when displayed at this price (H2). */
  boolean shownAboveBid();

  default @Nullable Route route() {
    return null;
  }

  default long id() {
    return terms().id();
  }

  default Owner owner() {
    return terms().owner();
  }

  default String clOrdId() {
    return terms().clOrdId();
  }

  default String memo() {
    return terms().memo();
  }

  default String symbol() {
    return terms().symbol();
  }

  default Marking marking() {
    return terms().marking();
  }

  default Instructions instructions() {
    return terms().instructions();
  }

  default int quantity() {
    return terms().quantity();
  }

  default long limit() {
    return terms().limit();
  }

  default Side side() {
    return marking().side();
  }

  default long averagePrice() {
    return Prices.average(notional(), filled());
  }

  /** Shares that will never trade: cancelled, expired or busted. */
  default int cancelled() {
    return quantity() - filled() - leaves();
  }

  default boolean slid() {
    return resting() && display() != Prices.NONE && display() != ranked();
  }

  /** R12: whether a member's cancel is waiting for children. */
  default boolean cancelPending() {
    Route route = route();
    return route != null && route.cancel() != null;
  }

  default Status status() {
    if (cancelPending()) {
      return Status.PENDING_CANCEL;
    }
    if (leaves() > 0) {
      return filled() == 0 ? Status.NEW : Status.PARTIALLY_FILLED;
    }
    return filled() == quantity() ? Status.FILLED : Status.CANCELLED;
  }

  /** An order's state, by FIX's precedence. */
  enum Status {
    NEW,
    PARTIALLY_FILLED,
    FILLED,
    CANCELLED,
    PENDING_CANCEL
  }
}
