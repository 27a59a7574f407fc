package fixvenue.core.desk;

import static java.util.Objects.requireNonNull;

import fixvenue.core.book.Blotter;
import fixvenue.core.book.EventLog;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Cause;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import fixvenue.core.order.Term;
import fixvenue.core.rules.Entry;
import fixvenue.core.rules.Problem;
import java.util.List;

/** Members' new orders, and their questions about them. */
public final class OrderDesk {
  private final Floor floor;
  private final EventLog log;

  public OrderDesk(Floor floor) {
    this.floor = floor;
    log = floor.log;
  }

  public void enter(Command.NewOrder entry) {
    Request request = entry.request();
    Blotter blotter = blotter(request);
    if (answeredAsResend(request, blotter)) {
      return;
    }
    Listing listing = floor.state.listing(entry.symbol());
    if (blotter.find(request.clOrdId()) != null) {
      reject(request, entry.symbol(), duplicate(request));
    } else if (listing == null) {
      reject(
          request,
          entry.symbol(),
          new Problem(
              Reason.UNKNOWN_SYMBOL, Term.SYMBOL, "there is no instrument " + entry.symbol()));
    } else {
      Problem problem = floor.admission.ofNewOrder(entry, listing, blotter);
      if (problem != null) {
        reject(request, entry.symbol(), problem);
      } else if (Entry.isPassive(entry, listing)) {
        floor.ledger.post(entry, listing, blotter);
        floor.upkeep.run(listing);
      } else {
        accept(entry, listing, blotter);
      }
    }
  }

  public void reject(Command.BadOrder bad) {
    if (!answeredAsResend(bad.request(), blotter(bad.request()))) {
      reject(bad.request(), bad.symbol(), new Problem(bad.reason(), null, bad.detail()));
    }
  }

  public void status(Command.Status query) {
    Request request = query.request();
    Order order = blotter(request).find(request.clOrdId());
    if (order == null && query.orderId() != 0) {
      order = floor.state.orders().find(query.orderId());
    }
    boolean own = order != null && order.owner().session().equals(request.owner().session());
    if (own || !repeatRejection(request, blotter(request))) {
      report(request, own ? List.of(requireNonNull(order)) : List.of());
    }
  }

  public void status(Command.MassStatus query) {
    report(query.request(), floor.select(query.request().owner().session(), query.selection()));
  }

  /** Answers a status request, or a possible resend. */
  void report(Request request, List<Order> orders) {
    if (orders.isEmpty()) {
      log.emit(
          new Event.StatusReported(
              log.cause(
                  Reason.UNKNOWN_ORDER, null, Prices.NONE, "the session has no such order today"),
              request,
              null,
              0,
              true));
    }
    for (int i = 0; i < orders.size(); i++) {
      Order order = orders.get(i);
      log.emit(
          new Event.StatusReported(
              log.cause(Reason.RECORDED, order.listing()),
              request,
              order.state(),
              orders.size(),
              i == orders.size() - 1));
    }
  }

  Blotter blotter(Request request) {
    return floor.state.orders().blotter(request.owner().session());
  }

  static Problem duplicate(Request request) {
    return new Problem(
        Reason.DUPLICATE, Term.CL_ORD_ID, request.clOrdId() + " has already been used today");
  }

  private void accept(Command.NewOrder entry, Listing listing, Blotter blotter) {
    Order order = floor.ledger.accept(entry, listing, blotter);
    floor.arrive(order);
    // H3: whether an opted-out short sale trades first is known only by trying.
    Event refusal = floor.ledger.withdrawIfOnly(order, Reason.SHORT_OPTED_OUT);
    if (refusal == null) {
      floor.upkeep.run(listing);
    } else {
      Cause cause = log.cause(Reason.SHORT_OPTED_OUT, listing.quotes(), refusal.cause().price());
      log.emit(new Event.Rejected(cause, entry.request(), entry.symbol(), null, false));
    }
  }

  private boolean answeredAsResend(Request request, Blotter blotter) {
    if (!request.possibleResend()) {
      return false;
    }
    Order known = blotter.find(request.clOrdId());
    if (known != null) {
      report(request, List.of(known));
    }
    return known != null || repeatRejection(request, blotter);
  }

  /** Gives the status of an order that was rejected, if this ClOrdID was one. */
  private boolean repeatRejection(Request request, Blotter blotter) {
    Event.Rejected earlier = blotter.rejection(request.clOrdId());
    if (earlier != null) {
      Cause was = earlier.cause();
      log.emit(
          new Event.Rejected(
              log.cause(was.reason(), was.quotes(), was.price(), was.detail()),
              request,
              earlier.symbol(),
              earlier.term(),
              true));
    }
    return earlier != null;
  }

  private void reject(Request request, String symbol, Problem problem) {
    Listing listing = floor.state.listing(symbol);
    Cause cause =
        log.cause(
            problem.reason(),
            listing == null ? null : listing.quotes(),
            Prices.NONE,
            problem.detail());
    log.emit(new Event.Rejected(cause, request, symbol, problem.term(), false));
  }
}
