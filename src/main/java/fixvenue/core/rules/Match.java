package fixvenue.core.rules;

import fixvenue.core.book.Ledger;
import fixvenue.core.book.Order;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Cause;
import fixvenue.core.order.Prevention;
import fixvenue.core.order.Reason;
import fixvenue.core.order.TimeInForce;
import java.util.ArrayList;
import java.util.List;

/** What happens when one check's incoming order meets resting orders, one at a time. */
final class Match {
  private final Ledger ledger;
  private final Booking booking;
  private final Order taker;
  private final Bounds bounds;
  private List<Order> exhausted = List.of();
  private int withheld;
  private boolean prevented;
  private int traded;
  private int minimum;

  Match(Ledger ledger, Booking booking, Order taker, Bounds bounds) {
    this.ledger = ledger;
    this.booking = booking;
    this.taker = taker;
    this.bounds = bounds;
    minimum = isFillOrKill() ? taker.leaves() : taker.minimum();
  }

  /** The incoming shares that may still trade. */
  int open() {
    return prevented ? 0 : taker.leaves() - withheld;
  }

  void withhold(int size) {
    withheld += size;
  }

  boolean isWithholding() {
    return withheld > 0;
  }

  boolean prevented() {
    return prevented;
  }

  boolean meetsMinimum() {
    return traded >= minimum;
  }

  /** Trades with an order's displayed size, or with all of a hidden order. */
  void meet(Order maker, long price, Reason reason) {
    int available = maker.display() == Prices.NONE ? maker.leaves() : maker.shown();
    if (available > 0 && passesPriceTest(maker, maker.exceptedFromPriceTest())) {
      trade(maker, available, price, reason);
    }
  }

  /** X2: trades with the reserve of the orders at a ranked price whose displayed size is gone. */
  void meetReserve(long ranked, long price, Reason reason) {
    for (Order maker : awaitingReload()) {
      if (maker.ranked() == ranked && mayTrade(price) && passesPriceTest(maker, false)) {
        trade(maker, maker.leaves(), price, reason);
      }
    }
  }

  /** M2: trades with all of an order, beyond its ranked price. False if it emitted no event. */
  boolean meetDiscretion(Order maker, long price) {
    long before = ledger.log().nextNumber();
    if (!ShortSales.bars(maker, price, bounds.quotes())) {
      trade(maker, maker.leaves(), price, Reason.TRADED_WITH_DISCRETION);
    }
    return ledger.log().nextNumber() != before;
  }

  /** Whether the incoming order has shares left that H2 lets it trade at this price. */
  boolean mayTrade(long price) {
    return open() > 0
        && (!ShortSales.bars(taker, price, bounds.quotes())
            || (taker.exceptedWhenRemoving() && price == taker.display()));
  }

  /** X6: reloads the reserve orders whose displayed size was used up. */
  void reload() {
    for (Order maker : awaitingReload()) {
      booking.rebook(maker, Reason.RELOADED, maker.listing().quotes());
    }
  }

  private List<Order> awaitingReload() {
    return exhausted.isEmpty()
        ? List.of()
        : exhausted.stream()
            .filter(maker -> maker.resting() && maker.shown() == 0)
            .distinct()
            .sorted(Order.OLDEST_FIRST)
            .toList();
  }

  /** H4: a short sale that may not trade where it stands moves at once, and matching goes on. */
  private boolean passesPriceTest(Order maker, boolean excepted) {
    if (excepted || !ShortSales.bars(maker, maker.ranked(), bounds.quotes())) {
      return true;
    }
    booking.raiseShort(maker, bounds.quotes());
    return false;
  }

  private void trade(Order maker, int available, long price, Reason reason) {
    if (open() < maker.minimum()) {
      return;
    }
    if (taker.instructions().prevention() != Prevention.NONE
        && maker.instructions().prevention() != Prevention.NONE
        && taker.owner().member().equals(maker.owner().member())) {
      prevent(maker, price);
      return;
    }
    int size = Math.min(open(), available);
    ledger.trade(taker, maker, price, size, bounds.reason(price, reason), bounds.quotes());
    traded += size;
    ShortSales.traded(ledger.log(), taker.listing(), price);
    if (taker.listing().restricted()) {
      bounds.restrict();
    }
    boolean usedUp = maker.resting() && maker.display() != Prices.NONE && maker.shown() == 0;
    if (usedUp && passesPriceTest(maker, false)) {
      if (exhausted.isEmpty()) {
        exhausted = new ArrayList<>();
      }
      exhausted.add(maker);
    }
  }

  /** M4: by the incoming order's choice. */
  private void prevent(Order maker, long price) {
    Prevention choice = taker.instructions().prevention();
    int incoming = open();
    int resting = maker.leaves();
    boolean decrement = choice == Prevention.DECREMENT;
    if (decrement && incoming > resting) {
      ledger.decrement(taker, resting, preventedAt(price));
    } else if (choice != Prevention.CANCEL_OLDEST) {
      prevented = true;
      // Shares allotted to children still go, since trades here have relied on that sweep.
      if (withheld == 0) {
        ledger.cancel(taker, null, preventedAt(price));
      }
    }
    if (decrement && resting > incoming) {
      ledger.decrement(maker, incoming, preventedAt(price));
    } else if (choice != Prevention.CANCEL_NEWEST) {
      ledger.cancel(maker, null, preventedAt(price));
    }
    // M3: before any fill it stands, whatever follows. A FOK that is still open gets all or none.
    if (traded == 0 && minimum > 0 && (prevented || !isFillOrKill())) {
      ledger.endTrial(true);
      ledger.beginTrial(taker.listing());
      minimum = taker.minimum();
    }
  }

  private boolean isFillOrKill() {
    return taker.instructions().timeInForce() == TimeInForce.FOK;
  }

  private Cause preventedAt(long price) {
    return ledger.log().cause(Reason.MATCH_PREVENTED, bounds.quotes(), price);
  }
}
