package fixvenue.core;

import fixvenue.core.book.EventLog;
import fixvenue.core.book.Snapshot;
import fixvenue.core.book.State;
import fixvenue.core.desk.AmendmentDesk;
import fixvenue.core.desk.AwayDesk;
import fixvenue.core.desk.Floor;
import fixvenue.core.desk.ListingDesk;
import fixvenue.core.desk.OrderDesk;
import fixvenue.core.desk.TradeDesk;
import fixvenue.core.desk.TradingDay;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import java.util.List;
import java.util.function.Consumer;

/**
 * The exchange: commands in, events out. The same commands at the same times give the same events.
 * It is not thread-safe; the engine's thread owns it.
 */
public final class Exchange {
  private final State state = new State();
  private final EventLog log = new EventLog(state);
  private final Floor floor = new Floor(state, log);
  private final TradingDay day = new TradingDay(floor);
  private final OrderDesk orders = new OrderDesk(floor);
  private final AmendmentDesk amendments = new AmendmentDesk(floor, orders);
  private final AwayDesk away = new AwayDesk(floor);
  private final ListingDesk listings = new ListingDesk(floor, day);
  private final TradeDesk trades = new TradeDesk(floor);
  private final ExchangeView view = new ExchangeView(state);
  private final Lookahead lookahead = new Lookahead(state);

  /**
   * Carries out a command. The events of any deadline that has passed come first, unless it is a
   * {@link Command.CutOff}.
   *
   * @param wallTime the real time, which is business time until the operator sets the clock
   */
  public List<Event> process(long wallTime, Command command) {
    List<Event> events = log.begin();
    if (command instanceof Command.CutOff cutOff) {
      day.cutOff(cutOff.sessions(), wallTime);
      return events;
    }
    day.follow(wallTime);
    if (!fromMember(command) && !fromAwayVenue(command)) {
      fromOperator(command, wallTime);
    }
    return events;
  }

  /** Takes on a recorded outcome, from the journal or a snapshot, without deciding anything. */
  public void apply(Event event) {
    state.apply(event);
    day.forgetDeadline();
  }

  /** Gives events that, applied to a new exchange, rebuild this one. */
  public void snapshot(Consumer<Event> out) {
    Snapshot.write(state, out);
  }

  /** The real time at which a {@link Command.Tick} is due, or {@link Times#NEVER}. */
  public long nextDeadline() {
    return day.nextDeadline();
  }

  public ExchangeView view() {
    return view;
  }

  /** For a caller that has several requests waiting. */
  public Lookahead lookahead() {
    return lookahead;
  }

  private boolean fromMember(Command command) {
    if (command instanceof Command.NewOrder order) {
      orders.enter(order);
    } else if (command instanceof Command.Cancel cancel) {
      amendments.cancel(cancel);
    } else if (command instanceof Command.Replace replace) {
      amendments.replace(replace);
    } else if (command instanceof Command.BadOrder bad) {
      orders.reject(bad);
    } else if (command instanceof Command.BadAmendment bad) {
      amendments.reject(bad);
    } else if (command instanceof Command.Status status) {
      orders.status(status);
    } else if (command instanceof Command.MassStatus status) {
      orders.status(status);
    } else if (command instanceof Command.MassCancel cancel) {
      amendments.cancel(cancel);
    } else {
      return false;
    }
    return true;
  }

  private boolean fromAwayVenue(Command command) {
    if (command instanceof Command.AwayQuote quote) {
      away.quote(quote);
    } else if (command instanceof Command.ChildReport report) {
      away.report(report);
    } else if (command instanceof Command.AwayTrade trade) {
      away.trade(trade);
    } else if (command instanceof Command.AwayLink link) {
      away.link(link);
    } else {
      return false;
    }
    return true;
  }

  private void fromOperator(Command command, long wallTime) {
    if (command instanceof Command.Define define) {
      listings.define(define);
    } else if (command instanceof Command.Restrict restrict) {
      listings.restrict(restrict);
    } else if (command instanceof Command.Halt halt) {
      listings.halt(halt);
    } else if (command instanceof Command.SetTable set) {
      listings.setTable(set.table());
    } else if (command instanceof Command.SelfHelp selfHelp) {
      away.selfHelp(selfHelp);
    } else if (command instanceof Command.WriteOff writeOff) {
      away.writeOff(writeOff);
    } else if (command instanceof Command.CancelOrders cancel) {
      trades.cancel(cancel);
    } else if (command instanceof Command.Bust bust) {
      trades.bust(bust);
    } else if (command instanceof Command.Correct correct) {
      trades.correct(correct);
    } else if (command instanceof Command.SetClock set) {
      day.set(set.time());
    } else if (command instanceof Command.Configure configure) {
      listings.configure(configure.rulebook());
    } else if (command instanceof Command.Reset) {
      day.reset(wallTime);
    } else if (!(command instanceof Command.Tick)) {
      throw new IllegalArgumentException("no desk takes " + command);
    }
  }
}
