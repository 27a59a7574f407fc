package fixvenue.core.order;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of an order after an event. Recovery restores orders from these.
 *
 * @param memo the memo of the request that entered it
 * @param limit the member's price; none for a market order or an uncapped peg
 * @param notional the sum of price times size over its fills
 * @param leaves the open quantity, shares out with children included; 0 once it is done
 * @param resting whether it is on the book; if not, its prices are those it last had there
 * @param shown its displayed size; the rest of a displayed order's leaves is reserve
 * @param target the locking price that S4 returns it to, or the price that a peg aimed at
 * @param timestamp its time priority: the number of the event that last booked it
 * @param shownAboveBid whether it was above the NBB when displayed at this price (H2)
 */
public record OrderState(
    long id,
    Owner owner,
    String clOrdId,
    String memo,
    String symbol,
    Marking marking,
    Instructions instructions,
    int quantity,
    long limit,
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

  public Side side() {
    return marking.side();
  }

  public long averagePrice() {
    return Prices.average(notional, filled);
  }

  /** Shares that will never trade: cancelled, expired or busted. */
  public int cancelled() {
    return quantity - filled - leaves;
  }

  public boolean slid() {
    return resting && display != Prices.NONE && display != ranked;
  }

  /** R12: whether a member's cancel is waiting for children. */
  public boolean cancelPending() {
    return route != null && route.cancel() != null;
  }

  public Status status() {
    if (cancelPending()) {
      return Status.PENDING_CANCEL;
    }
    if (leaves > 0) {
      return filled == 0 ? Status.NEW : Status.PARTIALLY_FILLED;
    }
    return filled == quantity ? Status.FILLED : Status.CANCELLED;
  }

  /** An order's state, by FIX's precedence. */
  public enum Status {
    NEW,
    PARTIALLY_FILLED,
    FILLED,
    CANCELLED,
    PENDING_CANCEL
  }
}
