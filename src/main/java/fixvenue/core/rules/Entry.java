package fixvenue.core.rules;

import fixvenue.core.book.Ledger;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.book.Tier;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Reason;
import org.jspecify.annotations.Nullable;

/** O1 to O3 and M3: an order that stays here removes what it may, then is booked or cancelled. */
public final class Entry {
  private final Ledger ledger;
  private final Booking booking;

  public Entry(Ledger ledger, Booking booking) {
    this.ledger = ledger;
    this.booking = booking;
  }

  /** The whole of it, for an order whose limit is now {@code limit}. */
  public void enter(Order order, long limit, Occasion occasion) {
    rest(order, limit, occasion, remove(order, limit));
  }

  /** Whether the order can only be displayed at its limit: most reach nothing, here or away. */
  public static boolean isPassive(Command.NewOrder order, Listing listing) {
    Instructions instructions = order.instructions();
    return !instructions.immediate()
        && instructions.displayed()
        && !instructions.handling().isDirected()
        && instructions.discretion() == 0
        && !(order.marking() == Marking.SHORT && listing.restricted())
        && listing.side(order.marking().side()).isClear(order.limit());
  }

  /** Starts a check of the book that the caller drives and finishes. */
  public Check beginCheck(Order order) {
    return new Check(ledger, booking, order);
  }

  /** Checks the book as the order's type says. Null if the order's minimum could not be met. */
  public @Nullable Check remove(Order order, long limit) {
    Instructions instructions = order.instructions();
    Check check = beginCheck(order);
    boolean onTrial = !check.meetsMinimum();
    if (onTrial) {
      ledger.beginTrial(order.listing());
    }
    if (instructions.handling() == Handling.PARTIAL_POST_ONLY) {
      removePartly(order, limit, check);
    } else if (instructions.handling() != Handling.POST_ONLY) {
      check.take(limit, Scope.EVERYTHING);
    }
    if (onTrial) {
      ledger.endTrial(check.meetsMinimum());
      if (!check.meetsMinimum()) {
        return null;
      }
    }
    check.finish();
    return check;
  }

  /** Books what is left after {@code check}, or cancels it if the order is immediate. */
  public void rest(Order order, long limit, Occasion occasion, @Nullable Check check) {
    if (order.leaves() == 0) {
      return;
    }
    if (!order.instructions().immediate()) {
      booking.book(order, limit, occasion);
      return;
    }
    Quotes quotes = order.listing().quotes();
    if (ShortSales.bars(order, limit, quotes)) {
      boolean routable = order.instructions().handling().routes();
      ledger.cancel(
          order, routable ? Reason.SHORT_NOT_ROUTED : Reason.SHORT_PRICE_TEST, quotes, limit);
    } else if (check == null) {
      ledger.cancel(order, Reason.MINIMUM_NOT_MET, quotes, limit);
    } else if (check.stoppedBy() != Prices.NONE) {
      ledger.cancel(order, Reason.WOULD_TRADE_THROUGH, check.quotes(), check.stoppedBy());
    } else {
      boolean market = order.instructions().type() == OrderType.MARKET;
      ledger.cancel(order, market ? Reason.COLLAR : Reason.NO_LIQUIDITY, quotes, limit);
    }
  }

  /** Rule 11.9(c)(7): price improvement first; then the limit, only if the rest can be posted. */
  private void removePartly(Order order, long limit, Check check) {
    if (!check.takeBetterThan(limit) || order.leaves() == 0) {
      return;
    }
    int remaining = order.leaves();
    long allowed = (long) remaining * order.instructions().maxRemovePercent() / 100;
    long offered = 0;
    for (Order maker = order.contra().first(Tier.DISPLAYED, limit);
        maker != null && offered <= allowed;
        maker = maker.next()) {
      offered += maker.leaves();
    }
    if (offered > 0
        && Math.min(offered, remaining) <= allowed
        && (offered >= remaining || couldPost(order, limit, check.quotes()))) {
      takeAtLimit(order, limit, check);
    }
  }

  /** The trades themselves can leave a rest that would slide (H1, H4, M4), and are then undone. */
  private void takeAtLimit(Order order, long limit, Check check) {
    ledger.beginTrial(order.listing());
    check.takeAt(limit);
    ledger.endTrial(
        order.leaves() == 0
            || (order.contra().first(Tier.DISPLAYED, limit) == null
                && !ShortSales.bars(order, limit, order.listing().quotes())
                && couldPost(order, limit, check.quotes())));
  }

  /** S1 and S2: whether the order could stand at its limit once the displayed orders there go. */
  private static boolean couldPost(Order order, long limit, Quotes quotes) {
    Side side = order.side();
    boolean displayed = order.instructions().displayed();
    boolean asIso = order.instructions().iso() && displayed && quotes.phase() == Phase.REGULAR;
    return (asIso || !side.reaches(limit, quotes.away(side.contra())))
        && !side.crosses(
            limit, displayed ? order.contra().best(Tier.SLID) : order.contra().bestRanked());
  }
}
