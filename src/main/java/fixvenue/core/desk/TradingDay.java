package fixvenue.core.desk;

import static java.util.Objects.requireNonNull;

import fixvenue.core.book.EventLog;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.book.State;
import fixvenue.core.market.ClockState;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Schedule;
import fixvenue.core.market.Series;
import fixvenue.core.market.Times;
import fixvenue.core.message.Event;
import fixvenue.core.message.Rulebook;
import fixvenue.core.message.Selection;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Reason;
import fixvenue.core.order.TimeInForce;
import fixvenue.core.rules.ShortSales;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** T1, T2 and H1: moves business time through every expiry, phase and day end on the way. */
public final class TradingDay {
  /** After this many day ends in one move, no order or restriction is left for another to end. */
  private static final int DAYS_TO_REST = ShortSales.DAYS + 1;

  private static final long LATEST = Times.of(LocalDate.of(2200, 1, 1), LocalTime.MIDNIGHT);

  private final Floor floor;
  private final State state;
  private final EventLog log;
  private long nextChange = Prices.NONE;

  public TradingDay(Floor floor) {
    this.floor = floor;
    state = floor.state;
    log = floor.log;
  }

  /** Lets the real clock's time pass, unless the operator has taken over. */
  public void follow(long wallTime) {
    ClockState clock = state.clock();
    if (clock == null) {
      jump(wallTime, false);
    } else if (!clock.manual() && wallTime > log.now()) {
      advance(wallTime);
    }
  }

  /**
   * The orders go before any deadline that passed while the venue was down. The others move only
   * afterwards, or one that has expired since could trade.
   */
  public void cutOff(List<String> sessions, long wallTime) {
    if (nextDeadline() > wallTime) {
      follow(wallTime);
    }
    List<Order> orders =
        sessions.stream()
            .flatMap(session -> floor.select(session, Selection.ALL).stream())
            .toList();
    floor.withdraw(orders, Reason.DISCONNECTED);
    follow(wallTime);
    floor.bringUpToDate(orders);
  }

  /** The first call takes over at any time, with no days in between; later ones move forward. */
  public void set(long time) {
    if (time <= 0 || time >= LATEST) {
      log.refuse(false, "the time must be in the years 1970 to 2199");
    } else if (!manual()) {
      jump(time, true);
    } else if (time < log.now()) {
      log.refuse(
          false, "the clock only moves forward, and stands at " + Times.inNewYork(log.now()));
    } else {
      advance(time);
      announce(true);
    }
  }

  /** New hours can end the day that is in progress, or reopen one that has ended. */
  public void configure(Rulebook rulebook) {
    Rulebook old = state.rulebook();
    if (rulebook.equals(old)) {
      return;
    }
    boolean wasOpen = state.phase() != Phase.CLOSED && !state.listings().isEmpty();
    boolean hadEnded = !endsToday() && old.schedule().isTradingDay(today());
    log.emit(new Event.Configured(log.cause(Reason.OPERATOR, null), rulebook));
    jump(log.now(), manual());
    if (wasOpen && !endsToday()) {
      endDay();
    } else if (hadEnded && endsToday()) {
      prolongRestrictions();
    }
  }

  public void reset(long wallTime) {
    log.emit(new Event.WasReset(log.cause(Reason.OPERATOR, null)));
    jump(wallTime, false);
  }

  /** When the real clock next has something to do. */
  public long nextDeadline() {
    return state.clock() == null || manual() ? Times.NEVER : Math.min(nextChange(), nextExpiry());
  }

  /** The clock or the schedule may have changed by a recorded event. */
  public void forgetDeadline() {
    nextChange = Prices.NONE;
  }

  /** Whether a trading day's end is still to come on today's date. */
  boolean endsToday() {
    OffsetDateTime now = Times.inNewYork(log.now());
    Schedule schedule = state.rulebook().schedule();
    return state.phase() != Phase.CLOSED
        || (schedule.isTradingDay(now.toLocalDate()) && now.toLocalTime().isBefore(schedule.end()));
  }

  private LocalDate today() {
    return Times.inNewYork(log.now()).toLocalDate();
  }

  /** H1: the day will end a second time, which must not use up tomorrow's restriction. */
  private void prolongRestrictions() {
    for (Listing listing : state.listings()) {
      InstrumentState was = listing.state();
      if (was.restricted()) {
        log.emit(
            new Event.InstrumentChanged(
                log.cause(Reason.OPERATOR, listing),
                new InstrumentState(
                    was.instrument(), was.halted(), ShortSales.DAYS, was.lastTrade())));
      }
    }
  }

  private void advance(long time) {
    int daysEnded = 0;
    for (long due; (due = Math.min(nextChange(), nextExpiry())) <= time; ) {
      boolean phaseChanges = due == nextChange();
      if (daysEnded == DAYS_TO_REST) {
        jump(time, manual());
      } else if (phaseChanges) {
        jump(due, manual());
        if (alwaysOpen(manual()) || state.phase() == Phase.CLOSED) {
          endDay();
          daysEnded++;
        }
      } else {
        log.setTime(due);
        floor.end(
            state.orders().byExpiry().stream().takeWhile(this::hasReachedExpireTime).toList(),
            Reason.EXPIRED);
      }
    }
    log.setTime(time);
  }

  /** Puts the clock at a time, and ends the orders that cannot be open then. */
  private void jump(long time, boolean manual) {
    boolean midnight = alwaysOpen(manual) && state.clock() != null && time == nextChange();
    log.setTime(time);
    announce(manual);
    floor.end(state.orders().open(order -> midnight || hasExpired(order)), Reason.EXPIRED);
    state.listings().forEach(floor.upkeep::run);
  }

  private void announce(boolean manual) {
    long time = log.now();
    Phase phase = alwaysOpen(manual) ? Phase.REGULAR : state.rulebook().schedule().phaseAt(time);
    log.emit(
        new Event.ClockChanged(log.cause(Reason.CLOCK, null), new ClockState(time, manual, phase)));
    forgetDeadline();
  }

  private boolean hasExpired(Order order) {
    TimeInForce timeInForce = order.instructions().timeInForce();
    boolean endsAtClose = timeInForce == TimeInForce.DAY || timeInForce == TimeInForce.GTC;
    return !order.listing().open()
        || hasExpired(order.listing().series())
        || (order.instructions().type() == OrderType.MARKET && state.phase() != Phase.REGULAR)
        || (state.phase() == Phase.AFTER_HOURS && endsAtClose && !order.instructions().immediate())
        || (timeInForce == TimeInForce.GTD && hasReachedExpireTime(order));
  }

  private boolean hasExpired(@Nullable Series series) {
    return series != null && series.expiredBy(log.now());
  }

  private boolean hasReachedExpireTime(Order order) {
    return order.instructions().expireTime() <= log.now();
  }

  /** The venue plays the listing market: the last regular trade becomes the prior close. */
  private void endDay() {
    for (Listing listing : state.listings()) {
      InstrumentState was = listing.state();
      if (was.restricted() || was.lastTrade() != Prices.NONE) {
        Instrument instrument =
            was.lastTrade() == Prices.NONE
                ? was.instrument()
                : was.instrument().withPriorClose(was.lastTrade());
        log.emit(
            new Event.InstrumentChanged(
                log.cause(Reason.DAY_END, listing),
                new InstrumentState(
                    instrument, was.halted(), Math.max(0, was.restrictedDays() - 1), Prices.NONE)));
      }
    }
    log.emit(
        new Event.DayEnded(
            log.cause(Reason.DAY_END, null), Times.inNewYork(log.now() - 1).toLocalDate()));
  }

  private long nextChange() {
    if (nextChange == Prices.NONE) {
      long since = requireNonNull(state.clock()).time();
      nextChange =
          alwaysOpen(manual())
              ? Times.of(Times.inNewYork(since).toLocalDate().plusDays(1), LocalTime.MIDNIGHT)
              : state.rulebook().schedule().nextChange(since);
    }
    return nextChange;
  }

  /** The soonest ExpireTime, of the orders that are not already waiting to end (R12). */
  private long nextExpiry() {
    if (!state.orders().byExpiry().isEmpty()) {
      for (Order order : state.orders().byExpiry()) {
        if (order.route() == null || order.route().ending() == null) {
          return order.instructions().expireTime();
        }
      }
    }
    return Times.NEVER;
  }

  private boolean manual() {
    ClockState clock = state.clock();
    return clock != null && clock.manual();
  }

  private boolean alwaysOpen(boolean manual) {
    return !manual && state.rulebook().schedule().alwaysOpen();
  }
}
