package fixvenue.core.routing;

import static java.util.Objects.requireNonNull;

import fixvenue.core.book.Ledger;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.book.State;
import fixvenue.core.book.Turns;
import fixvenue.core.market.AwayBook;
import fixvenue.core.market.Level;
import fixvenue.core.market.Side;
import fixvenue.core.message.Cause;
import fixvenue.core.order.Child;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Recycle;
import fixvenue.core.order.Route;
import fixvenue.core.rules.Occasion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** R8: routes booked orders to an away quote that has come to lock or cross them. */
public final class Recycler {
  private final State state;
  private final Ledger ledger;
  private final Router router;

  public Recycler(State state, Ledger ledger, Router router) {
    this.state = state;
    this.ledger = ledger;
    this.router = router;
  }

  /** Acts on one side of a venue's quote, which has just changed or become protected. */
  public void quoteChanged(Listing listing, String venue, Side quoted) {
    recycle(listing, venue, quoted, Long.MAX_VALUE);
  }

  /** Acts on the changes during a halt, and on any since an order was last booked. */
  public void resumed(Listing listing) {
    for (AwayBook book : List.copyOf(listing.away().books())) {
      for (Side quoted : Side.values()) {
        long changedAt =
            Math.max(book.side(quoted).version(), state.venues().changedAt(book.venue()));
        // In the halt, S5 to S7 may have booked an order again because of this very change.
        long bookedBefore = changedAt > listing.haltedAt() ? Long.MAX_VALUE : changedAt;
        recycle(listing, book.venue(), quoted, bookedBefore);
      }
    }
  }

  private void recycle(Listing listing, String venue, Side quoted, long bookedBefore) {
    Side side = quoted.contra();
    Level quote = listing.away().protectedDepth(venue, quoted).quote();
    if (!listing.trading() || !side.reaches(listing.side(side).bestRanked(), quote.price())) {
      return;
    }
    List<Order> leaving = new ArrayList<>();
    long uncovered = quote.size();
    Turns turns = listing.side(side).watchlist().recyclable(quote.price());
    for (Order order = turns.next(); order != null && uncovered > 0; order = turns.next()) {
      if (order.timestamp() >= bookedBefore || !termsAllow(order, venue, quote.price())) {
        turns.passOverCohort();
      } else if (router.street(order).leadsTo(venue, quote.price(), order.ranked())) {
        // Asked only now, since a silent venue may have very many children out.
        uncovered -= leaving.isEmpty() ? alreadyOut(listing, venue, side, quote.price()) : 0;
        if (uncovered > 0) {
          leaving.add(order);
          uncovered -= order.leaves();
        }
      }
    }
    for (Order order : leaving) {
      // An earlier order's trades may have restricted the symbol.
      if (!order.restrictedShort()) {
        Cause cause = ledger.log().cause(Reason.RECYCLED, listing.quotes(), quote.price(), venue);
        ledger.lift(order);
        ledger.note(order, cause);
        router.pass(order, order.ranked(), Occasion.AFTER_RECYCLE);
      }
    }
  }

  /**
   * An order stays, and keeps its place, unless it could in fact be routed to the quote. This
   * leaves out the quotes that it has tried, so that the answer holds for its whole cohort.
   */
  private boolean termsAllow(Order order, String venue, long price) {
    Side side = order.side();
    if (order.restrictedShort()
        || (order.instructions().recycle() == Recycle.CROSSED
            && !side.crosses(order.ranked(), price))) {
      return false;
    }
    return new Street(order, state.venues(), Map.of()).leadsTo(venue, price, order.ranked());
  }

  /** The shares that recycled orders have on their way to this quote. */
  private long alreadyOut(Listing listing, String venue, Side side, long price) {
    long shares = 0;
    for (Child child : state.executions().childrenOut()) {
      if (child.venue().equals(venue)
          && child.symbol().equals(listing.symbol())
          && child.marking().side() == side
          && side.reaches(child.price(), price)) {
        Route route = requireNonNull(requireNonNull(state.orders().find(child.orderId())).route());
        shares += route.pass().recycled() ? child.size() - child.filled() : 0;
      }
    }
    return shares;
  }
}
