package fixvenue.core.rules;

import fixvenue.core.book.Ledger;
import fixvenue.core.book.Order;
import fixvenue.core.book.Tier;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.message.Cause;
import fixvenue.core.message.Event;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Sliding;
import org.jspecify.annotations.Nullable;

/** Books an order where {@link Placement} puts it, or cancels it if it may not go there (S3). */
public final class Booking {
  private final Ledger ledger;

  public Booking(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Books an order that is not on the book. */
  public void book(Order order, long limit, Occasion occasion) {
    book(order, limit, occasion, null, order.listing().quotes());
  }

  /** Books a resting order afresh, as a new order whose limit is its ranked price. */
  void rebook(Order order, Reason why, Quotes quotes) {
    book(order, order.ranked(), Occasion.MOVE, why, quotes);
  }

  /** Ranks and displays a resting order at one price. S4 may later take it to {@code target}. */
  void settleAt(Order order, long price, long target, Cause cause) {
    ledger.book(order, price, price, target, Event.Notice.RESTATEMENT, cause);
  }

  /** H4: moves a restricted short sale that the NBB has reached. */
  void raiseShort(Order order, Quotes quotes) {
    if (order.tier() == Tier.SLID
        && order.shown() > 0
        && (order.shownAboveBid() || order.display() > quotes.nbb())) {
      settleAt(
          order,
          order.display(),
          Prices.NONE,
          ledger.log().cause(Reason.SHORT_RANKED_AT_DISPLAY, quotes, quotes.nbb()));
    } else {
      rebook(order, Reason.SHORT_RAISED, quotes);
    }
  }

  private void book(
      Order order, long limit, Occasion occasion, @Nullable Reason why, Quotes quotes) {
    Instructions instructions = order.instructions();
    Side side = order.side();
    boolean asIso =
        instructions.iso() && occasion == Occasion.ARRIVAL && quotes.phase() == Phase.REGULAR;
    Placement placement = Placement.of(order, limit, quotes, asIso);
    if (instructions.sliding() == Sliding.OPT_OUT && !placement.isAt(limit)) {
      cancelOptedOut(order, limit, occasion, placement, quotes);
      return;
    }
    if (instructions.sliding() == Sliding.CANCEL_CROSS && occasion.isEntry()) {
      long locking =
          Placement.lockingPrice(
              order.contra(), side, asIso ? Prices.NONE : quotes.away(side.contra()));
      if (side.crosses(limit, locking)) {
        ledger.cancel(
            order,
            wouldRemove(order, locking) ? Reason.WOULD_REMOVE : Reason.WOULD_CROSS,
            quotes,
            locking);
        return;
      }
    }
    if (placement.ranked() == Prices.NONE) {
      ledger.cancel(order, Reason.NO_VALID_PRICE, quotes, placement.against());
      return;
    }
    boolean slid = placement.display() != Prices.NONE && placement.display() != placement.ranked();
    long target =
        instructions.type().isPeg()
            ? Placement.aim(order, limit, quotes)
            : slid ? placement.ranked() : Prices.NONE;
    ledger.book(
        order,
        placement.ranked(),
        placement.display(),
        target,
        notice(order, placement, occasion),
        ledger.log().cause(why == null ? placement.reason() : why, quotes, placement.against()));
  }

  private void cancelOptedOut(
      Order order, long limit, Occasion occasion, Placement placement, Quotes quotes) {
    if (ShortSales.bars(order, limit, quotes)) {
      ledger.cancel(
          order,
          occasion == Occasion.MOVE ? Reason.SHORT_OVERTAKEN : Reason.SHORT_OPTED_OUT,
          quotes,
          limit);
    } else {
      boolean removing = occasion.isEntry() && wouldRemove(order, placement.against());
      ledger.cancel(
          order, removing ? Reason.WOULD_REMOVE : Reason.WOULD_LOCK, quotes, placement.against());
    }
  }

  /** O2: whether what holds the order back is one of our own orders, which it will not remove. */
  private static boolean wouldRemove(Order order, long against) {
    return order.instructions().handling().posts()
        && order.side().reaches(against, order.contra().bestRanked());
  }

  private static Event.Notice notice(Order order, Placement placement, Occasion occasion) {
    boolean moved = placement.ranked() != order.ranked() || placement.display() != order.display();
    boolean restate =
        switch (occasion) {
          case ARRIVAL -> false;
          case AFTER_ROUTING -> !placement.isAt(order.limit());
          case AFTER_RECYCLE -> moved || !placement.isAt(order.limit());
          case MOVE -> moved;
        };
    if (restate) {
      return Event.Notice.RESTATEMENT;
    }
    return occasion == Occasion.ARRIVAL ? Event.Notice.ACKNOWLEDGEMENT : Event.Notice.NONE;
  }
}
