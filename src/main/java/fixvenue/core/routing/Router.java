package fixvenue.core.routing;

import static java.util.Objects.requireNonNull;

import fixvenue.core.book.Ledger;
import fixvenue.core.book.Order;
import fixvenue.core.book.State;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.order.Balance;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Route;
import fixvenue.core.order.Strategy;
import fixvenue.core.rules.Booking;
import fixvenue.core.rules.Check;
import fixvenue.core.rules.Entry;
import fixvenue.core.rules.Occasion;
import java.util.List;

/** Takes a routable or directed order from its arrival, pass by pass, to its end (R1, R7). */
public final class Router {
  private final State state;
  private final Ledger ledger;
  private final Entry entry;
  private final Booking booking;
  private final Dispatch dispatch;

  public Router(State state, Ledger ledger, Entry entry, Booking booking) {
    this.state = state;
    this.ledger = ledger;
    this.entry = entry;
    this.booking = booking;
    dispatch = new Dispatch(ledger);
  }

  /** Starts an order that has just arrived. */
  public void start(Order order, long limit) {
    Handling handling = order.instructions().handling();
    if (handling == Handling.ROUTABLE) {
      pass(order, limit, Occasion.ARRIVAL);
    } else if (handling == Handling.DESTINATION_SPECIFIC) {
      toDestination(order, limit);
    } else if (order.restrictedShort()) {
      cancel(order, Reason.SHORT_NOT_ROUTED, limit);
    } else {
      direct(
          order,
          limit,
          limit,
          handling == Handling.DIRECTED_ISO
              ? Reason.ROUTED_DIRECTED_ISO
              : Reason.ROUTED_MODIFIED_ISO);
    }
  }

  /** R1: checks our book, then routes; or ends the routing if there is nowhere to go. */
  void pass(Order order, long limit, Occasion occasion) {
    if (order.restrictedShort()) {
      entry.enter(order, limit, occasion);
      return;
    }
    Strategy strategy = order.instructions().strategy();
    Check check = entry.beginCheck(order);
    check.take(limit, Strategies.scope(strategy));
    boolean marketable = order.side().reaches(limit, order.contra().awayProtected());
    List<Allotment> children =
        marketable && check.open() > 0 && !order.restrictedShort()
            ? Strategies.allot(order, limit, street(order), check)
            : List.of();
    if (children.isEmpty() && strategy == Strategy.PARALLEL_T) {
      check.takeAfresh(limit);
    }
    check.finish();
    if (!children.isEmpty()) {
      dispatch.send(
          order,
          new Route.Pass(limit, Prices.NONE, List.of(), occasion == Occasion.AFTER_RECYCLE),
          children,
          Strategies.reason(strategy));
      if (check.prevented()) {
        ledger.endLater(
            order,
            null,
            Reason.MATCH_PREVENTED,
            ledger.log().cause(Reason.AWAITS_CHILDREN, order.listing()));
      }
    } else if (order.leaves() > 0 && cancelsBalance(order, occasion)) {
      cancel(order, Reason.ROUTE_EXHAUSTED, limit);
    } else {
      entry.rest(order, limit, occasion, check);
    }
  }

  /** Goes on with an open order whose children have all been answered. */
  public void resume(Order order) {
    Route.Pass pass = requireNonNull(order.route()).pass();
    Handling handling = order.instructions().handling();
    Balance balance = order.instructions().balance();
    Occasion occasion = pass.recycled() ? Occasion.AFTER_RECYCLE : Occasion.AFTER_ROUTING;
    long limit = pass.limit();
    if (handling == Handling.DIRECTED_ISO) {
      cancel(order, Reason.DIRECTED_UNFILLED, limit);
    } else if (!order.listing().trading()) {
      returnInHalt(order, limit, occasion);
    } else if (handling == Handling.MODIFIED_DIRECTED_ISO && order.restrictedShort()) {
      cancel(order, Reason.SHORT_NOT_ROUTED, limit);
    } else if (handling != Handling.ROUTABLE || order.restrictedShort()) {
      entry.enter(order, limit, occasion);
    } else if (!continueCycle(order, pass)) {
      if (balance == Balance.POST) {
        entry.enter(order, limit, occasion);
      } else if (balance == Balance.NO_RESCRAPE && pass.price() == limit && !pass.recycled()) {
        cancel(order, Reason.NO_RESCRAPE, limit);
      } else {
        pass(order, limit, occasion);
      }
    }
  }

  Street street(Order order) {
    return new Street(order, state.venues());
  }

  /** T4: booking a balance that reaches our book would pass by the trade that R7 owes it. */
  private void returnInHalt(Order order, long limit, Occasion occasion) {
    if (order.instructions().immediate() || cancelsBalance(order, occasion)) {
      cancel(order, Reason.HALTED, limit);
    } else if (reachesOurBook(order, limit)) {
      ledger.note(order, ledger.log().cause(Reason.AWAITS_RESUMPTION, order.listing()));
    } else {
      booking.book(order, limit, occasion);
    }
  }

  /** M2: the discretion of either order counts. */
  private static boolean reachesOurBook(Order order, long limit) {
    long reach = order.instructions().discretion() > 0 ? order.reach() : limit;
    return !order.contra().watchlist().reaching(reach).isEmpty()
        || order.side().reaches(reach, order.contra().bestRanked());
  }

  /** R3: goes to the next venue at the pass's price, unless a better price has appeared. */
  private boolean continueCycle(Order order, Route.Pass pass) {
    if (order.instructions().strategy() != Strategy.CYCLE) {
      return false;
    }
    Street street = street(order);
    Side side = order.side();
    if (side.crosses(pass.price(), side.worse(street.best(), order.contra().bestRanked()))) {
      return false;
    }
    for (String venue : street.quoting(pass.price())) {
      if (!pass.venues().contains(venue)) {
        dispatch.send(
            order,
            pass,
            List.of(new Allotment(venue, pass.price(), order.leaves())),
            Reason.ROUTED_CYCLE);
        return true;
      }
    }
    return false;
  }

  /** R7: whether an order that has routed is cancelled where another would be booked. */
  private static boolean cancelsBalance(Order order, Occasion occasion) {
    Balance balance = order.instructions().balance();
    return occasion == Occasion.AFTER_ROUTING
        && order.instructions().handling() == Handling.ROUTABLE
        && (balance == Balance.REPEAT || balance == Balance.NO_RESCRAPE)
        && !order.restrictedShort();
  }

  /** R9: the child is no ISO, so it is priced no further than the protected NBBO. */
  private void toDestination(Order order, long limit) {
    Check check = entry.remove(order, limit);
    if (order.leaves() == 0 || order.restrictedShort()) {
      entry.rest(order, limit, Occasion.ARRIVAL, check);
    } else {
      Side side = order.side();
      direct(
          order,
          limit,
          side.worse(limit, order.listing().quotes().protectedBest(side.contra())),
          Reason.ROUTED_TO_DESTINATION);
    }
  }

  private void direct(Order order, long limit, long price, Reason reason) {
    dispatch.send(
        order,
        new Route.Pass(limit, Prices.NONE, List.of(), false),
        List.of(new Allotment(order.instructions().destination(), price, order.leaves())),
        reason);
  }

  private void cancel(Order order, Reason reason, long limit) {
    ledger.cancel(order, reason, order.listing().quotes(), limit);
  }
}
