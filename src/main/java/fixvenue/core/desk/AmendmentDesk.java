package fixvenue.core.desk;

import fixvenue.core.book.Blotter;
import fixvenue.core.book.EventLog;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Cause;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Caps;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import fixvenue.core.order.Term;
import fixvenue.core.rules.Problem;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Members' cancels and replaces (X7, R12). */
public final class AmendmentDesk {
  private final Floor floor;
  private final EventLog log;
  private final OrderDesk orders;

  public AmendmentDesk(Floor floor, OrderDesk orders) {
    this.floor = floor;
    this.orders = orders;
    log = floor.log;
  }

  public void cancel(Command.Cancel cancel) {
    Amendment amendment = new Amendment(cancel.request(), cancel.origClOrdId(), false, false);
    Order order = admit(amendment);
    if (order == null) {
      return;
    }
    if (order.hasChildrenOut()) {
      floor.ledger.endLater(
          order,
          cancel.request(),
          Reason.REQUESTED,
          log.cause(Reason.AWAITS_CHILDREN, order.listing()));
    } else {
      floor.ledger.cancel(order, cancel.request(), log.cause(Reason.REQUESTED, order.listing()));
      floor.upkeep.run(order.listing());
    }
  }

  public void cancel(Command.MassCancel cancel) {
    List<Order> selected = floor.select(cancel.request().owner().session(), cancel.selection());
    log.emit(
        new Event.MassCancelled(
            log.cause(Reason.REQUESTED, null),
            cancel.request(),
            cancel.selection(),
            selected.size()));
    floor.end(selected, Reason.REQUESTED);
  }

  public void replace(Command.Replace replace) {
    Amendment amendment =
        new Amendment(replace.request(), replace.origClOrdId(), true, replace.cancelOnReject());
    Order order = admit(amendment);
    if (order == null) {
      return;
    }
    Listing listing = order.listing();
    Marking marking = Objects.requireNonNullElse(replace.marking(), order.marking());
    int quantity = Objects.requireNonNullElse(replace.quantity(), order.quantity());
    long limit = Objects.requireNonNullElse(replace.limit(), order.limit());
    boolean nothingLeft = order.leaves() + (long) quantity - order.quantity() <= 0;
    boolean arrives =
        limit != order.limit()
            || quantity > order.quantity()
            || (listing.restricted()
                && (marking == Marking.SHORT) != (order.marking() == Marking.SHORT));
    Problem problem = ofChanges(order, replace);
    if (problem == null) {
      // A quantity of 0 is a way to cancel, though no order may have it.
      problem =
          floor.admission.ofTerms(
              listing,
              marking,
              quantity == 0 ? 1 : quantity,
              limit,
              arrives ? replace.caps() : Caps.NONE);
    }
    if (problem == null && arrives && !nothingLeft) {
      problem = floor.admission.ofDestination(listing, order.instructions(), marking);
    }
    if (problem != null) {
      reject(amendment, order, problem);
      return;
    }
    if (nothingLeft) {
      floor.ledger.cancel(order, replace.request(), log.cause(Reason.REPLACED_TO_NOTHING, listing));
    } else {
      floor.ledger.replace(
          order,
          replace.request(),
          marking,
          quantity,
          limit,
          log.cause(arrives ? Reason.NEW_ARRIVAL : Reason.KEPT_PLACE, listing));
      if (arrives) {
        floor.arrive(order);
      }
    }
    floor.upkeep.run(listing);
  }

  public void reject(Command.BadAmendment bad) {
    Order order = orders.blotter(bad.request()).find(bad.origClOrdId());
    reject(
        new Amendment(bad.request(), bad.origClOrdId(), bad.replace(), bad.cancelOnReject()),
        order,
        new Problem(bad.reason(), null, bad.detail()));
  }

  /** The open order that a request names; or null, once the request has been answered. */
  private @Nullable Order admit(Amendment amendment) {
    Request request = amendment.request;
    Blotter blotter = orders.blotter(request);
    Order order = blotter.find(amendment.origClOrdId);
    Order earlier = blotter.find(request.clOrdId());
    if (earlier != null && request.possibleResend()) {
      orders.report(request, List.of(earlier));
      return null;
    }
    Problem problem =
        earlier != null ? OrderDesk.duplicate(request) : ofOrder(order, amendment.origClOrdId);
    if (problem != null) {
      reject(amendment, order, problem);
    }
    return problem == null ? order : null;
  }

  private static @Nullable Problem ofOrder(@Nullable Order order, String origClOrdId) {
    if (order == null) {
      return new Problem(
          Reason.UNKNOWN_ORDER,
          Term.ORIG_CL_ORD_ID,
          "the session has no order " + origClOrdId + " today");
    }
    if (order.leaves() == 0) {
      return new Problem(
          Reason.TOO_LATE,
          null,
          "too late: the order is already "
              + (order.filled() == order.quantity() ? "filled" : "cancelled"));
    }
    if (order.route() != null && order.route().cancel() != null) {
      return new Problem(Reason.ALREADY_PENDING, null, "");
    }
    return !order.aliased() || order.clOrdId().equals(origClOrdId)
        ? null
        : new Problem(
            Reason.UNKNOWN_ORDER,
            Term.ORIG_CL_ORD_ID,
            origClOrdId + " has been replaced by " + order.clOrdId());
  }

  private static @Nullable Problem ofChanges(Order order, Command.Replace replace) {
    if (order.hasChildrenOut()) {
      return new Problem(Reason.CHILDREN_OUT, null, "");
    }
    if (order.listing().halted()) {
      return new Problem(Reason.HALTED, null, "");
    }
    if (replace.symbol() != null && !replace.symbol().equals(order.listing().symbol())) {
      return new Problem(
          Reason.INVALID,
          Term.SYMBOL,
          "a replace cannot change the symbol from " + order.listing().symbol());
    }
    if (replace.marking() != null && replace.marking().side() != order.side()) {
      return new Problem(
          Reason.INVALID, Term.SIDE, "a replace cannot change between buying and selling");
    }
    OrderType type = order.instructions().type();
    if (replace.type() != null
        && replace.type() != type
        && !(replace.type().isPeg() && type.isPeg())) {
      return new Problem(Reason.INVALID, Term.TYPE, "a replace cannot change the order's type");
    }
    if (replace.limit() != null && replace.limit() == Prices.NONE && !type.isPeg()) {
      return new Problem(Reason.INVALID, Term.LIMIT, "a limit order needs a price above 0");
    }
    return null;
  }

  private void reject(Amendment amendment, @Nullable Order order, Problem problem) {
    Cause cause =
        log.cause(
            problem.reason(),
            order == null ? null : order.listing().quotes(),
            Prices.NONE,
            problem.detail());
    log.emit(
        new Event.AmendmentRejected(
            cause,
            amendment.request,
            amendment.origClOrdId,
            amendment.replace,
            problem.term(),
            order == null ? null : order.state()));
    if (amendment.cancelOnReject
        && order != null
        && ofOrder(order, amendment.origClOrdId) == null) {
      floor.end(List.of(order), Reason.REQUESTED);
    }
  }

  private record Amendment(
      Request request, String origClOrdId, boolean replace, boolean cancelOnReject) {}
}
