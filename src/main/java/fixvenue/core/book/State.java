package fixvenue.core.book;

import static java.util.Objects.requireNonNull;

import fixvenue.core.market.ClockState;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Phase;
import fixvenue.core.message.Event;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.Fill;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the exchange knows. It changes only by the {@link Ledger} or a recorded event.
 */
public final class State {
  private final AwayVenues venues = new AwayVenues();
  private Listings listings = new Listings();
  private Tickets tickets = new Tickets();
  private OrderRegister orders = new OrderRegister();
  private Executions executions = new Executions();
  private Rulebook rulebook = Rulebook.EMPTY;
  private @Nullable ClockState clock;
  long number;
  long time;

  public Rulebook rulebook() {
    return rulebook;
  }

  public AwayVenues venues() {
    return venues;
  }

  public @Nullable Listing listing(String symbol) {
    return listings.find(symbol);
  }

  /** Those of the first {@code count} symbols, with null for one that is not listed. */
  public @Nullable Listing[] listings(String[] symbols, int count) {
    return listings.findEach(symbols, count);
  }

  public Collection<Listing> listings() {
    return listings.all();
  }

  public OrderRegister orders() {
    return orders;
  }

  public Executions executions() {
    return executions;
  }

  /** The clock as it was last set, or null before the first command. */
  public @Nullable ClockState clock() {
    return clock;
  }

  public Phase phase() {
    return clock == null ? Phase.CLOSED : clock.phase();
  }

  /** The business time of the last event. */
  public long time() {
    return time;
  }

  /** Takes on what a recorded event left behind. */
  public void apply(Event event) {
    number = Math.max(number, event.cause().number());
    time = event.cause().time();
    if (event instanceof Event.OrderEvent change) {
      Order order =
          change instanceof Event.Acceptance || change instanceof Event.OrderRestored
              ? register(change.order())
              : requireNonNull(orders.find(change.order().id()), "an event of an unknown order");
      restore(order, change.order());
      number = Math.max(number, order.timestamp);
      follow(order, change);
    } else {
      follow(event);
    }
  }

  /** Puts an order into a recorded state, and into the place on the book that goes with it. */
  void restore(Order order, OrderState state) {
    BookSide side = order.own();
    int leavesBefore = order.leaves;
    if (order.resting() && state.resting() && order.timestamp == state.timestamp()) {
      side.unindex(order);
      order.copy(state);
      side.show(order, state.shown());
      side.index(order);
    } else {
      side.remove(order);
      order.copy(state);
      order.shown = state.shown();
      if (state.resting()) {
        side.add(order);
      } else if (order.leaves > 0 && order.instructions().type().isPeg()) {
        side.park(order);
      }
    }
    if (leavesBefore == 0 && order.leaves > 0) {
      orders.opened(order);
    } else if (leavesBefore > 0 && order.leaves == 0) {
      orders.closed(order);
    }
  }

  /** What an order's event changes besides the order. */
  void follow(Order order, Event.OrderEvent event) {
    if (event instanceof Event.Filled filled) {
      filled(order, filled.fill());
    } else if (event instanceof Event.Cancelled cancelled) {
      cancelled(order, cancelled.request());
    } else if (event instanceof Event.CancelPending pending) {
      order.blotter.alias(pending.request().clOrdId(), order);
    } else if (event instanceof Event.Replaced) {
      order.blotter.alias(order.clOrdId(), order);
    } else if (event instanceof Event.Routed routed) {
      executions.put(routed.child());
    } else if (event instanceof Event.ChildClosed closed) {
      executions.put(closed.child());
    } else if (event instanceof Event.FillAmended amended) {
      executions.amend(amended.after());
    } else if (event instanceof Event.OrderRestored restored) {
      restored.aliases().forEach(alias -> order.blotter.alias(alias, order));
      if (order.awaitsResumption()) {
        orders.returnedInHalt(order);
      }
    } else if (event.cause().reason() == Reason.AWAITS_RESUMPTION) {
      orders.returnedInHalt(order);
    }
  }

  void filled(Order order, Fill fill) {
    executions.fills().add(fill);
    order.listing().traded(fill.price());
  }

  void cancelled(Order order, @Nullable Request request) {
    // A cancel that was pending already has its ClOrdID here.
    if (request != null && (order.route == null || order.blotter.find(request.clOrdId()) == null)) {
      order.blotter.alias(request.clOrdId(), order);
    }
  }

  /** What any other event changes. */
  void follow(Event event) {
    if (event instanceof Event.AwayQuoted quoted) {
      listed(quoted.symbol()).awayQuoted(quoted.book());
    } else if (event instanceof Event.AwayTraded traded) {
      listed(traded.symbol()).traded(traded.price());
    } else if (event instanceof Event.ChildUpdated updated) {
      executions.put(updated.child());
    } else if (event instanceof Event.ErrorFilled error) {
      executions.errorAccount().add(error.fill());
      if (error.lastTrade()) {
        listed(error.fill().symbol()).traded(error.fill().price());
      }
    } else if (event instanceof Event.FillRestored restored) {
      executions.fills().add(restored.fill());
    } else if (event instanceof Event.Rejected rejected && !rejected.repeated()) {
      Request request = rejected.request();
      orders.blotter(request.owner().session()).rejections.put(request.clOrdId(), rejected);
    } else if (event instanceof Event.InstrumentChanged changed) {
      Instrument instrument = changed.state().instrument();
      if (listings.find(instrument.symbol()) == null) {
        listings.add(new Listing(instrument, venues, tickets, phase()));
      }
      listed(instrument.symbol()).change(changed.state(), changed.cause().number());
    } else {
      followVenueWide(event);
    }
  }

  private void followVenueWide(Event event) {
    if (event instanceof Event.AwayVenueChanged changed) {
      venues.change(changed.venue(), changed.cause().number());
      listings.all().forEach(Listing::venuesChanged);
    } else if (event instanceof Event.TableChanged changed) {
      venues.put(changed.table());
    } else if (event instanceof Event.Configured configured) {
      rulebook = configured.rulebook();
      venues.configure(rulebook);
      listings.all().forEach(Listing::venuesChanged);
    } else if (event instanceof Event.ClockChanged changed) {
      clock = changed.clock();
      listings.all().forEach(listing -> listing.enter(phase()));
    } else if (event instanceof Event.DayEnded) {
      orders.endDay();
      executions.endDay();
    } else if (event instanceof Event.WasReset) {
      listings = new Listings();
      tickets = new Tickets();
      venues.reset();
      orders = new OrderRegister();
      executions = new Executions();
    }
  }

  private Order register(OrderState state) {
    BookSide own = listed(state.symbol()).side(state.side());
    // Each recorded order has its own copy of the symbol, which need not be kept.
    Order order =
        new Order(state.terms().in(own.symbol), own, orders.blotter(state.owner().session()));
    orders.add(order);
    return order;
  }

  private Listing listed(String symbol) {
    return requireNonNull(listings.find(symbol), "an event of an unlisted symbol");
  }
}
