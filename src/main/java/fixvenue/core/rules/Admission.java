package fixvenue.core.rules;

import fixvenue.core.book.Blotter;
import fixvenue.core.book.EventLog;
import fixvenue.core.book.Listing;
import fixvenue.core.book.State;
import fixvenue.core.market.AwayVenue;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Series;
import fixvenue.core.market.Side;
import fixvenue.core.market.Times;
import fixvenue.core.message.Command;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Term;
import fixvenue.core.order.TimeInForce;
import org.jspecify.annotations.Nullable;

/** Whether an order, new or replaced, may come in now. Each check gives its problem, or null. */
public final class Admission {
  public static final int MAX_QUANTITY = 999_999;
  private static final int SHARES_PER_CONTRACT = 100;

  private final State state;
  private final EventLog log;

  public Admission(State state, EventLog log) {
    this.state = state;
    this.log = log;
  }

  public @Nullable Problem ofNewOrder(Command.NewOrder order, Listing listing, Blotter blotter) {
    Instructions instructions = order.instructions();
    Problem problem =
        ofTerms(listing, order.marking(), order.quantity(), order.limit(), order.caps());
    problem =
        problem != null
            ? problem
            : Contradictions.find(instructions, order.quantity(), order.limit());
    problem = problem != null ? problem : ofAmounts(listing, instructions, order.limit());
    problem = problem != null ? problem : ofOption(listing, instructions);
    problem = problem != null ? problem : ofTime(listing, instructions);
    problem = problem != null ? problem : ofDestination(listing, instructions, order.marking());
    if (problem == null
        && !instructions.immediate()
        && blotter.openOrders() >= order.caps().openOrders()) {
      return new Problem(
          Reason.OVER_CAP,
          null,
          "the session has reached its limit of " + order.caps().openOrders() + " open orders");
    }
    return problem;
  }

  /** The terms that a replace can change. */
  public @Nullable Problem ofTerms(
      Listing listing, Marking marking, int quantity, long limit, Caps caps) {
    if (quantity < 1 || quantity > MAX_QUANTITY) {
      return Problem.invalid(
          Term.QUANTITY, "the quantity must be from 1 to " + MAX_QUANTITY + ", not " + quantity);
    }
    if (quantity > caps.size()) {
      return new Problem(
          Reason.OVER_CAP,
          Term.QUANTITY,
          "the quantity is above the session's limit of " + caps.size());
    }
    if (limit < 0 || limit > Prices.MAX) {
      return Problem.invalid(
          Term.LIMIT,
          "the price must be above 0 and at most "
              + Prices.format(Prices.MAX)
              + ", not "
              + Prices.format(limit));
    }
    if (limit != Prices.NONE && !listing.ticks().allows(limit)) {
      return offTick(Term.LIMIT, "the price", limit, listing.ticks().at(limit));
    }
    if (listing.series() != null && marking != Marking.BUY && marking != Marking.SELL) {
      return new Problem(Reason.NOT_FOR_OPTIONS, Term.SIDE, "an option cannot be sold short");
    }
    int multiplier = listing.series() == null ? 1 : SHARES_PER_CONTRACT;
    if (caps.notional() < Long.MAX_VALUE
        && quantity * likelyPrice(listing, marking.side(), limit) > caps.notional() / multiplier) {
      return new Problem(
          Reason.OVER_CAP,
          Term.QUANTITY,
          "the order's value is above the session's limit of " + Prices.format(caps.notional()));
    }
    return null;
  }

  /** R11 and R12: a directed order needs its venue. */
  public @Nullable Problem ofDestination(Listing listing, Instructions order, Marking marking) {
    if (!order.handling().isDirected()) {
      return null;
    }
    String name = order.destination();
    AwayVenue venue = state.venues().find(name);
    if (venue == null || venue.assetClass() != listing.instrument().assetClass()) {
      return Problem.invalid(Term.HANDLING, name + " is not an away venue for " + listing.symbol());
    }
    if (marking == Marking.SHORT && listing.restricted()) {
      // H5: it will not be routed, so the venue's state does not matter.
      return null;
    }
    if (!venue.up()) {
      return new Problem(Reason.VENUE_DOWN, Term.HANDLING, name + " is down");
    }
    Side contra = marking.side().contra();
    if (order.handling() == Handling.MODIFIED_DIRECTED_ISO
        && listing.away().protectedDepth(name, contra).quote().size() == 0) {
      return new Problem(
          Reason.NO_PROTECTED_QUOTE,
          Term.HANDLING,
          name + " displays no protected " + (contra == Side.BUY ? "bid" : "offer"));
    }
    return null;
  }

  private static @Nullable Problem ofAmounts(Listing listing, Instructions order, long limit) {
    if (order.discretion() == 0 && order.pegOffset() == 0) {
      return null;
    }
    if (order.pegOffset() > Prices.MAX || order.pegOffset() < -Prices.MAX) {
      return Problem.invalid(
          Term.PEG_OFFSET, "the offset must be within " + Prices.format(Prices.MAX));
    }
    long tick = listing.ticks().at(likelyPrice(listing, Side.SELL, limit));
    if (order.discretion() % tick != 0) {
      return offTick(Term.DISCRETION, "the discretion amount", order.discretion(), tick);
    }
    return order.pegOffset() % tick == 0
        ? null
        : offTick(Term.PEG_OFFSET, "the offset", order.pegOffset(), tick);
  }

  private @Nullable Problem ofOption(Listing listing, Instructions order) {
    Series series = listing.series();
    if (series == null) {
      return null;
    }
    if (series.expiredBy(log.now())) {
      return new Problem(
          Reason.NOT_FOR_OPTIONS, Term.SYMBOL, "the series expired on " + series.expiry());
    }
    if (order.handling() == Handling.MODIFIED_DIRECTED_ISO) {
      return new Problem(
          Reason.NOT_FOR_OPTIONS, Term.ISO, "the Modified Directed ISO is for equities only");
    }
    return order.displayed()
        ? null
        : new Problem(
            Reason.NOT_FOR_OPTIONS,
            order.hidden() ? Term.HIDDEN : Term.TYPE,
            "an option order cannot be hidden or pegged");
  }

  private @Nullable Problem ofTime(Listing listing, Instructions order) {
    Phase phase = state.phase();
    TimeInForce timeInForce = order.timeInForce();
    if (!listing.open()) {
      return new Problem(
          Reason.OUTSIDE_HOURS,
          null,
          phase == Phase.CLOSED ? "the market is closed" : "options trade in regular hours only");
    }
    if (listing.halted()) {
      return new Problem(Reason.HALTED, null, "");
    }
    if (order.type() == OrderType.MARKET && phase != Phase.REGULAR) {
      return new Problem(Reason.MARKET_OUTSIDE_HOURS, Term.TYPE, "");
    }
    if (phase == Phase.AFTER_HOURS
        && !order.immediate()
        && (timeInForce == TimeInForce.DAY || timeInForce == TimeInForce.GTC)) {
      return new Problem(
          Reason.PAST_EXPIRY,
          Term.TIME_IN_FORCE,
          "Day and GTC orders are not accepted after the close");
    }
    if (timeInForce == TimeInForce.GTD && order.expireTime() <= log.now()) {
      return new Problem(
          Reason.PAST_EXPIRY,
          Term.EXPIRE_TIME,
          "a GTD order needs an expiry after the present time, " + Times.inNewYork(log.now()));
    }
    return null;
  }

  /** The limit; or, for an order without one, the market or else the prior close. */
  private static long likelyPrice(Listing listing, Side side, long limit) {
    long price = limit != Prices.NONE ? limit : listing.quotes().protectedBest(side.contra());
    return price != Prices.NONE ? price : listing.instrument().priorClose();
  }

  private static Problem offTick(Term term, String what, long amount, long tick) {
    return new Problem(
        Reason.OFF_TICK,
        term,
        what
            + " "
            + Prices.format(amount)
            + " is not a multiple of the tick, "
            + Prices.format(tick));
  }
}
