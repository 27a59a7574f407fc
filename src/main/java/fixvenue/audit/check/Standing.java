package fixvenue.audit.check;

import fixvenue.core.order.OrderState;

/**
 * An order, with what the audit has itself observed of it.
 *
 * @param timestamp the number of the event that last booked it
 * @param shownAboveBid H2: whether its displayed size was above the NBB when first displayed
 */
record Standing(OrderState order, long timestamp, boolean shownAboveBid) {
  Way way() {
    return Way.of(order.marking());
  }

  /** Whether a booking in this next state puts size before the market that was not there. */
  boolean newlyDisplayedBy(OrderState next) {
    return next.shown() > 0
        && (!order.resting() || order.display() != next.display() || order.shown() < next.shown());
  }
}
