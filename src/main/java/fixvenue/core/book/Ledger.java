package fixvenue.core.book;

import static java.util.Objects.requireNonNull;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.message.Cause;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Child;
import fixvenue.core.order.EnteredState;
import fixvenue.core.order.Fill;
import fixvenue.core.order.Liquidity;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.OrderTerms;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import fixvenue.core.order.Route;
import fixvenue.core.order.TimeInForce;
import org.jspecify.annotations.Nullable;

/** Every change that the rules can make to an order. Each one emits the event that records it. */
public final class Ledger {
  private final State state;
  private final EventLog log;
  private @Nullable Trial trial;

  public Ledger(State state, EventLog log) {
    this.state = state;
    this.log = log;
  }

  public EventLog log() {
    return log;
  }

  public Order accept(Command.NewOrder entry, Listing listing, Blotter blotter) {
    Cause cause = log.cause(Reason.ACCEPTED, listing);
    Order order = register(cause.number(), entry, listing, blotter);
    log.append(new Event.Accepted(cause, new EnteredState(order.terms)));
    return order;
  }

  /** Accepts an order and displays it at its limit. */
  public void post(Command.NewOrder entry, Listing listing, Blotter blotter) {
    Cause cause = log.cause(Reason.ACCEPTED, listing);
    Order order = register(cause.number(), entry, listing, blotter);
    place(order, entry.limit(), entry.limit(), ++state.number, cause);
    order.asPosted =
        !Watchlist.concerns(order) && entry.instructions().timeInForce() != TimeInForce.GTD;
    OrderState after = order.state();
    log.append(new Event.Posted(cause, after));
  }

  /** If all that befell a new order is a cancel for this reason, unsays it and its acceptance. */
  public @Nullable Event withdrawIfOnly(Order order, Reason reason) {
    if (order.leaves > 0) {
      return null;
    }
    Event last = log.last();
    if (last.cause().number() != order.id() + 1 || last.cause().reason() != reason) {
      return null;
    }
    state.orders().withdraw(order);
    log.retract(order.id());
    return last;
  }

  /** Gives an order a place on the book with a new timestamp, reloading it if it shows nothing. */
  public void book(
      Order order, long ranked, long display, long target, Event.Notice notice, Cause cause) {
    remember(order);
    order.own().remove(order);
    order.target = target;
    place(order, ranked, display, cause.number(), cause);
    OrderState after = order.state();
    log.append(new Event.Booked(cause, after, notice));
  }

  /** Takes an order off the book, to arrive again in the same command. */
  public void lift(Order order) {
    order.own().remove(order);
    order.shown = 0;
  }

  /** M1: keeps a peg open but off the book. */
  public void park(Order order, Cause cause) {
    lift(order);
    order.ranked = Prices.NONE;
    order.own().park(order);
    note(order, cause);
  }

  /** Records a change that the member is not told of. */
  public void note(Order order, Cause cause) {
    log.emit(order, new Event.Noted(cause, order.state()));
  }

  /** Trades on our book. The resting order gives up its displayed size first. */
  public void trade(Order taker, Order maker, long price, int size, Reason reason, Quotes quotes) {
    long tradeId = log.nextNumber();
    fill(taker, tradeId, size, Liquidity.REMOVED, log.cause(reason, quotes, price));
    remember(maker);
    maker.own().show(maker, Math.max(0, maker.shown - size));
    fill(maker, tradeId, size, Liquidity.ADDED, log.cause(reason, quotes, price));
  }

  /** Gives an order its child's fill. */
  public void fillAway(Order order, String venue, long price, int size) {
    Cause cause = log.cause(Reason.TRADED_AWAY, order.listing().quotes(), price, venue);
    fill(order, cause.number(), size, Liquidity.ROUTED, cause);
  }

  /** Changes a fill's price and size. Shares that are taken back are not reopened. */
  public void amend(Order order, Fill before, long price, int size, Cause cause) {
    order.filled += size - before.size();
    order.notional += price * size - before.price() * before.size();
    Fill after =
        new Fill(
            before.execId(),
            before.tradeId(),
            order.id(),
            before.time(),
            price,
            size,
            before.liquidity(),
            before.venue(),
            before.fee() / before.size() * size,
            cause.number());
    log.emit(order, new Event.FillAmended(cause, order.state(), before, after));
  }

  /** Cancels what is open. {@code request} is null if the member did not ask. */
  public void cancel(Order order, @Nullable Request request, Cause cause) {
    int size = order.leaves;
    OrderState after = order.asPosted ? unpost(order) : end(order);
    state.cancelled(order, request);
    log.append(new Event.Cancelled(cause, after, request, size));
  }

  public void cancel(Order order, Reason reason, Quotes quotes, long price) {
    cancel(order, null, log.cause(reason, quotes, price));
  }

  /** M4: lowers the quantity, reserve first. */
  public void decrement(Order order, int size, Cause cause) {
    reduce(order, size);
    order.terms =
        order.terms.amended(
            order.clOrdId(), order.marking(), order.quantity() - size, order.limit());
    log.emit(order, new Event.Decremented(cause, order.state(), size));
  }

  /** X7: applies a replace that leaves something open. A new arrival is left off the book. */
  public void replace(
      Order order, Request request, Marking marking, int quantity, long limit, Cause cause) {
    if (cause.reason() == Reason.NEW_ARRIVAL) {
      lift(order);
      order.ranked = Prices.NONE;
      order.display = Prices.NONE;
      order.timestamp = cause.number();
    }
    String origClOrdId = order.clOrdId();
    reduce(order, order.quantity() - quantity);
    if (order.resting()) {
      order.own().unindex(order);
    }
    order.terms = order.terms.amended(request.clOrdId(), marking, quantity, limit);
    if (order.resting()) {
      order.own().index(order);
    }
    log.emit(order, new Event.Replaced(cause, order.state(), request, origClOrdId));
  }

  /** Sends a child. {@code route} already counts it. */
  public void route(Order order, Route route, Child child, Cause cause) {
    order.route = route;
    log.emit(order, new Event.Routed(cause, order.state(), child));
  }

  /** Records that a child is out no longer. */
  public void close(Order order, Child child, Cause cause) {
    Route route = requireNonNull(order.route);
    order.route = route.withChildren(route.children() - 1);
    log.emit(order, new Event.ChildClosed(cause, order.state(), child));
  }

  /** R12: sets or clears what is to end the order once its children are answered. */
  public void endLater(
      Order order, @Nullable Request request, @Nullable Reason ending, Cause cause) {
    order.route = requireNonNull(order.route).withEnding(request, ending);
    log.emit(
        order,
        request == null
            ? new Event.Noted(cause, order.state())
            : new Event.CancelPending(cause, order.state(), request));
  }

  /** Starts matching that {@link #endTrial} may undo. */
  public void beginTrial(Listing listing) {
    trial = new Trial(state, listing);
  }

  public void endTrial(boolean keep) {
    if (!keep) {
      requireNonNull(trial).undo(log);
    }
    trial = null;
  }

  private Order register(long id, Command.NewOrder entry, Listing listing, Blotter blotter) {
    Request request = entry.request();
    BookSide own = listing.side(entry.marking().side());
    OrderTerms terms =
        new OrderTerms(
            id,
            request.owner(),
            request.clOrdId(),
            request.memo(),
            own.symbol,
            entry.marking(),
            entry.instructions(),
            entry.quantity(),
            entry.limit());
    Order order = new Order(terms, own, blotter);
    order.leaves = terms.quantity();
    order.timestamp = id;
    state.orders().add(order);
    state.orders().opened(order);
    return order;
  }

  private static void place(Order order, long ranked, long display, long timestamp, Cause cause) {
    if (display != Prices.NONE && (order.shown == 0 || display != order.display)) {
      order.shownAboveBid =
          order.marking() != Marking.BUY && display > requireNonNull(cause.quotes()).nbb();
    }
    if (display != Prices.NONE && order.shown == 0) {
      int floor = order.instructions().maxFloor();
      order.shown = floor == 0 ? order.leaves : Math.min(floor, order.leaves);
    }
    order.ranked = ranked;
    order.display = display;
    order.timestamp = timestamp;
    order.own().add(order);
  }

  private void fill(Order order, long tradeId, int size, Liquidity liquidity, Cause cause) {
    reduce(order, size);
    order.filled += size;
    order.notional += cause.price() * size;
    long fee = state.rulebook().fees(order.listing().instrument().assetClass()).of(liquidity, size);
    Fill fill =
        new Fill(
            cause.number(),
            tradeId,
            order.id(),
            cause.time(),
            cause.price(),
            size,
            liquidity,
            cause.detail(),
            fee,
            cause.number());
    state.filled(order, fill);
    OrderState after = order.state();
    log.append(new Event.Filled(cause, after, fill));
  }

  private OrderState end(Order order) {
    reduce(order, order.leaves);
    if (order.route != null) {
      order.route = order.route.withEnding(null, null);
    }
    return order.state();
  }

  /** As {@link #end}, for the commonest cancel, without waiting for the order's terms. */
  private OrderState unpost(Order order) {
    remember(order);
    order.own.leave(order, Tier.DISPLAYED);
    order.shown = 0;
    order.leaves = 0;
    order.blotter.open--;
    return OrderState.cancelledAsPosted(order.terms, order.shownAboveBid);
  }

  /** Takes shares from the open quantity, reserve first. */
  private void reduce(Order order, int size) {
    remember(order);
    order.asPosted = false;
    if (order.leaves != size) {
      order.own().resize(order, order.leaves - size);
      return;
    }
    lift(order);
    order.leaves = 0;
    if (size > 0) {
      state.orders().closed(order);
    }
  }

  private void remember(Order order) {
    if (trial != null) {
      trial.remember(order);
    }
  }
}
