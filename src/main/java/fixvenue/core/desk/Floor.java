package fixvenue.core.desk;

import fixvenue.core.book.EventLog;
import fixvenue.core.book.Ledger;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.book.State;
import fixvenue.core.market.AwayVenue;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Series;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.message.Selection;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Route;
import fixvenue.core.routing.Answers;
import fixvenue.core.routing.Recycler;
import fixvenue.core.routing.Router;
import fixvenue.core.rules.Admission;
import fixvenue.core.rules.Booking;
import fixvenue.core.rules.Entry;
import fixvenue.core.rules.Occasion;
import fixvenue.core.rules.Pegs;
import fixvenue.core.rules.Upkeep;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rules, wired together once, and the steps that every desk takes with them. */
public final class Floor {
  private static final long COLLAR = 50 * Prices.CENT;
  private static final int COLLAR_PERCENT = 5;

  final State state;
  final EventLog log;
  final Ledger ledger;
  final Admission admission;
  final Recycler recycler;
  final Answers answers;
  final Upkeep upkeep;
  private final Entry entry;
  private final Pegs pegs;
  private final Router router;

  public Floor(State state, EventLog log) {
    this.state = state;
    this.log = log;
    ledger = new Ledger(state, log);
    admission = new Admission(state, log);
    Booking booking = new Booking(ledger);
    entry = new Entry(ledger, booking);
    pegs = new Pegs(ledger, entry);
    upkeep = new Upkeep(log, booking, entry, pegs);
    router = new Router(state, ledger, entry, booking);
    recycler = new Recycler(state, ledger, router);
    answers = new Answers(state, ledger, router);
  }

  /** Handles an order that has just been accepted, or replaced as a new arrival. */
  void arrive(Order order) {
    Instructions instructions = order.instructions();
    if (instructions.type().isPeg()) {
      pegs.enter(order, Occasion.ARRIVAL);
      return;
    }
    long limit = instructions.type() == OrderType.MARKET ? collar(order) : order.limit();
    if (limit == Prices.NONE) {
      ledger.cancel(order, Reason.NO_QUOTE, order.listing().quotes(), Prices.NONE);
    } else if (instructions.handling().routes()) {
      router.start(order, limit);
    } else {
      entry.enter(order, limit, Occasion.ARRIVAL);
    }
  }

  /** T4: once the resting orders are up to date, the balances that waited go on in turn. */
  void resume(Listing listing) {
    List<Order> waiting = state.orders().takeWaiting(listing);
    recycler.resumed(listing);
    upkeep.run(listing);
    for (Order order : waiting) {
      router.resume(order);
      upkeep.run(listing);
    }
  }

  /** Cancels orders unasked: at once, or when their children are answered (R12). */
  void end(List<Order> orders, Reason reason) {
    withdraw(orders, reason);
    bringUpToDate(orders);
  }

  /** The first half of {@link #end}, which moves no other order. */
  void withdraw(List<Order> orders, Reason reason) {
    for (Order order : orders) {
      Route route = order.route();
      if (route == null || route.children() == 0) {
        ledger.cancel(order, null, log.cause(reason, order.listing()));
      } else if (route.ending() == null) {
        ledger.endLater(order, null, reason, log.cause(Reason.AWAITS_CHILDREN, order.listing()));
      }
    }
  }

  /** S8, in these orders' symbols. */
  void bringUpToDate(List<Order> orders) {
    orders.stream().map(Order::listing).distinct().forEach(upkeep::run);
  }

  /** The open orders that a session's mass request is about. */
  List<Order> select(String session, Selection selection) {
    return state.orders().open(session, selection, within(selection));
  }

  /** The open orders that a cancel from the operator or the gateway is about. */
  List<Order> select(Command.CancelOrders cancel) {
    String session = cancel.session();
    Predicate<Order> wanted =
        within(cancel.selection())
            .and(order -> session == null || session.equals(order.owner().session()))
            .and(
                order -> cancel.member() == null || cancel.member().equals(order.owner().member()));
    if (cancel.orderId() != 0) {
      Order order = state.orders().find(cancel.orderId());
      return order != null && order.leaves() > 0 && wanted.test(order) ? List.of(order) : List.of();
    }
    return state.orders().open(session, cancel.selection(), wanted);
  }

  private static Predicate<Order> within(Selection selection) {
    String symbol = selection.symbol();
    String root = selection.underlying();
    return order -> {
      Series series = order.listing().series();
      return (selection.side() == null || selection.side() == order.side())
          && (symbol == null || symbol.equals(order.listing().symbol()))
          && (root == null || (series != null && root.equals(series.root())));
    };
  }

  /** Finds a listing for a command, or refuses the command. */
  @Nullable Listing listingOrRefuse(String symbol) {
    Listing listing = state.listing(symbol);
    if (listing == null) {
      log.refuse(true, "there is no instrument " + symbol);
    }
    return listing;
  }

  /** Finds an away venue for a command, or refuses the command. */
  @Nullable AwayVenue venueOrRefuse(String name) {
    AwayVenue venue = state.venues().find(name);
    if (venue == null) {
      log.refuse(true, "there is no away venue " + name);
    }
    return venue;
  }

  /** T3: the greater of $0.50 and 5% beyond the protected NBO, rounded toward it. */
  private static long collar(Order order) {
    Side side = order.side();
    long best = order.listing().quotes().protectedBest(side.contra());
    long width = Math.max(COLLAR, best * COLLAR_PERCENT / 100);
    return best == Prices.NONE
        ? Prices.NONE
        : order.listing().ticks().round(side, side.beyond(best, width));
  }
}
