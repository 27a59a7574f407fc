package fixvenue.core.routing;

import static java.util.Objects.requireNonNull;

import fixvenue.core.book.EventLog;
import fixvenue.core.book.Ledger;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.book.State;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Ticks;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Child;
import fixvenue.core.order.ErrorFill;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import fixvenue.core.order.Route;
import fixvenue.core.rules.Admission;
import fixvenue.core.rules.ShortSales;
import org.jspecify.annotations.Nullable;

/**
 * R12: applies the away venues' reports on children. Each fill counts once, however often it is
 * reported, and one that no member may have goes to the error account.
 */
public final class Answers {
  private final State state;
  private final Ledger ledger;
  private final EventLog log;
  private final Router router;

  public Answers(State state, Ledger ledger, Router router) {
    this.state = state;
    this.ledger = ledger;
    this.router = router;
    log = ledger.log();
  }

  /** Returns the listing that may have changed. */
  public @Nullable Listing report(Command.ChildReport report) {
    Child child = state.executions().child(report.childId());
    if (child == null || !child.venue().equals(report.venue())) {
      log.refuse(
          true,
          report.venue()
              + " reported on child "
              + report.childId()
              + ", which was not sent there today");
      return null;
    }
    if (report.size() < 0
        || report.size() > Admission.MAX_QUANTITY
        || report.cumulative() > Admission.MAX_QUANTITY
        || (report.size() > 0 && (report.price() <= 0 || report.price() > Prices.MAX))) {
      log.refuse(false, report.venue() + " reported an impossible fill on child " + child.id());
      return null;
    }
    Listing listing = requireNonNull(state.listing(child.symbol()));
    int fresh = freshShares(child, report);
    int missed = report.cumulative() - child.filled() - fresh;
    if (missed > 0) {
      child = fill(child, listing, "", missed, missedPrice(child, report, fresh, missed));
    }
    if (fresh > 0) {
      child = fill(child, listing, report.execId(), fresh, report.price());
    }
    if (child.state() == Child.State.OUT && report.done()) {
      close(child.withState(Child.State.ANSWERED), Reason.ANSWERED);
    }
    return listing;
  }

  /** Returns the listing that may have changed. */
  public @Nullable Listing writeOff(long childId) {
    Child child = state.executions().child(childId);
    if (child == null || child.state() != Child.State.OUT) {
      log.refuse(
          child == null,
          child == null
              ? "there is no child " + childId
              : "child " + childId + " is no longer out");
      return null;
    }
    close(child.withState(Child.State.WRITTEN_OFF), Reason.WRITTEN_OFF);
    return state.listing(child.symbol());
  }

  /** The shares of the report's own fill that have not been counted yet. */
  private static int freshShares(Child child, Command.ChildReport report) {
    if (!report.execId().isEmpty() && child.execIds().contains(report.execId())) {
      return 0;
    }
    boolean counted = report.cumulative() >= report.size();
    return counted
        ? Math.max(0, Math.min(report.size(), report.cumulative() - child.filled()))
        : report.size();
  }

  /** The price of shares that only the venue's totals tell of: what its average implies. */
  private static long missedPrice(Child child, Command.ChildReport report, int fresh, int missed) {
    if (report.averagePrice() <= 0 || report.averagePrice() > Prices.MAX) {
      return child.price();
    }
    long value =
        report.averagePrice() * report.cumulative() - child.notional() - fresh * report.price();
    long implied = Prices.average(value, missed);
    // The average was rounded, so a price that close to a whole tick is that tick.
    long doubt = rounding(report.averagePrice()) * report.cumulative() / missed;
    long grain = Ticks.EQUITY.at(implied);
    long nearest = Prices.average(implied, grain) * grain;
    long price = Math.abs(implied - nearest) <= doubt ? nearest : implied;
    boolean roundedPastLimit =
        child.marking().side().crosses(price, child.price())
            && Math.abs(implied - child.price()) <= doubt;
    return price > 0 && price <= Prices.MAX && !roundedPastLimit ? price : child.price();
  }

  /** How far off an average may be. One of under four places is taken to have ended in zeros. */
  private static long rounding(long average) {
    return average % 100 == 0 ? 50 : average % 10 == 0 ? 5 : 1;
  }

  private Child fill(Child child, Listing listing, String execId, int size, long price) {
    Reason fault = Reason.OVERFILL;
    int members = Math.max(0, Math.min(size, child.size() - child.filled()));
    if (child.state() != Child.State.OUT) {
      fault = Reason.LATE_FILL;
      members = 0;
    } else if (child.marking().side().crosses(price, child.price())) {
      fault = Reason.FILL_THROUGH_LIMIT;
      members = 0;
    }
    Child filled = child.withFill(execId, size, price);
    log.emit(
        new Event.ChildUpdated(
            log.cause(Reason.TRADED_AWAY, listing.quotes(), price, child.venue()), filled));
    if (members > 0) {
      ledger.fillAway(parent(child), child.venue(), price, members);
    }
    if (members < size) {
      log.emit(
          new Event.ErrorFilled(
              log.cause(fault, listing.quotes(), price),
              new ErrorFill(
                  log.now(),
                  child.id(),
                  child.venue(),
                  execId,
                  child.symbol(),
                  child.marking(),
                  price,
                  size - members,
                  fault),
              true));
    }
    // H1: it is a trade, whoever's account it goes to.
    ShortSales.traded(log, listing, price);
    return filled;
  }

  private void close(Child child, Reason reason) {
    Order order = parent(child);
    Listing listing = order.listing();
    ledger.close(order, child, log.cause(reason, listing));
    Route route = requireNonNull(order.route());
    if (route.children() > 0) {
      return;
    }
    Request cancel = route.cancel();
    if (order.leaves() > 0 && route.ending() != null) {
      ledger.cancel(
          order, cancel, log.cause(route.ending(), listing.quotes(), route.pass().price()));
    } else if (order.leaves() > 0) {
      router.resume(order);
    } else if (cancel != null) {
      ledger.endLater(order, null, null, log.cause(Reason.ANSWERED, listing));
      log.emit(
          new Event.AmendmentRejected(
              log.cause(
                  Reason.TOO_LATE,
                  listing.quotes(),
                  Prices.NONE,
                  "too late: the order's children filled it"),
              cancel,
              order.clOrdId(),
              false,
              null,
              order.state()));
    }
  }

  private Order parent(Child child) {
    return requireNonNull(state.orders().find(child.orderId()));
  }
}
