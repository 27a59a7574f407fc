package fixvenue.core.model;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Schedule;
import fixvenue.core.market.Side;
import fixvenue.core.market.Times;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Strategy;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Seeded random commands in one symbol, from members, away venues and the operator. */
public final class Flow {
  /** The wall clock, which plays no part once the operator has set the business clock. */
  public static final long WALL = Times.of(LocalDate.of(2030, 1, 1), LocalTime.NOON);

  /** A Thursday, so that longer runs pass a weekend. */
  static final long START = Times.of(LocalDate.of(2030, 1, 10), LocalTime.of(10, 0));

  static final long MINUTE = 60_000_000;
  private static final int CROWDED = 30;

  final Instrument instrument;
  private final Regime regime;
  private final Dice dice;
  private final OrderFlow orders;
  private final AwayFlow away;
  private final Map<Long, OrderState> open = new TreeMap<>();
  private @Nullable OrderState lastDone;
  private long now = START;
  private boolean halted;

  public Flow(Regime regime, long seed) {
    this.regime = regime;
    dice = new Dice(regime, seed);
    // With the higher prior close, our own trades reach the short sale trigger.
    long close = dice.percent(25) ? dice.behindCentre(Side.BUY, 1) * 10 / 9 + 1 : regime.centre;
    instrument =
        regime.option()
            ? Instrument.option("ABC350119C00010000", regime.ticks)
            : Instrument.equity("ABC", Grid.EQUITY.atOrBehind(Side.SELL, close));
    orders = new OrderFlow(regime, dice, instrument.symbol());
    away = new AwayFlow(regime, dice, instrument.symbol());
  }

  /** The commands that come before the first order. */
  public List<Command> setUp() {
    List<Rulebook.Venue> venues =
        regime.venues().stream()
            .map(name -> new Rulebook.Venue(name, instrument.assetClass()))
            .toList();
    Rulebook.Fees fees = new Rulebook.Fees(-2400, 2500, 2900);
    List<Command> commands = new ArrayList<>();
    commands.add(
        new Command.Configure(new Rulebook(Schedule.DEFAULT, fees, fees, venues, List.of())));
    commands.add(new Command.SetClock(START));
    commands.add(new Command.Define(instrument, false));
    regime.venues().forEach(name -> commands.add(new Command.AwayLink(name, true)));
    return commands;
  }

  /** Learns which orders and children are open. */
  public void observe(List<Event> events) {
    for (Event event : events) {
      if (event instanceof Event.Routed routed) {
        away.receive(routed.child());
      }
      if (event instanceof Event.OrderEvent changed) {
        OrderState order = changed.order();
        open.put(order.id(), order);
        if (order.leaves() == 0) {
          lastDone = open.remove(order.id());
        }
      }
    }
  }

  public Command next() {
    Phase phase = Schedule.DEFAULT.phaseAt(now);
    boolean shut = phase == Phase.CLOSED || (regime.option() && phase != Phase.REGULAR);
    if (dice.percent(shut ? 40 : 1)) {
      return clock(shut);
    }
    if (halted && dice.percent(25)) {
      return halt(false);
    }
    if (away.busy() && dice.percent(50)) {
      return !halted && dice.percent(5) ? halt(true) : away.answer();
    }
    int roll = dice.between(1, 100);
    if (roll <= 5) {
      return operator();
    }
    if (roll <= 32) {
      return away.quote();
    }
    if (roll <= 48 || open.size() > CROWDED) {
      OrderState order =
          open.isEmpty() || dice.percent(3) ? lastDone : dice.oneOf(List.copyOf(open.values()));
      if (order != null) {
        return dice.percent(40) ? orders.cancel(order) : orders.replace(order);
      }
    }
    return orders.order(now);
  }

  /** The away venues' next answer, with nothing else moving; empty once no child is working. */
  Optional<Command> nextAnswer() {
    return away.busy() ? Optional.of(away.answer()) : Optional.empty();
  }

  private Command clock(boolean shut) {
    boolean toNextPhase = shut || dice.percent(30);
    now = toNextPhase ? Schedule.DEFAULT.nextChange(now) : now + dice.between(1, 40) * MINUTE;
    return new Command.SetClock(now);
  }

  private Command halt(boolean active) {
    halted = active;
    return new Command.Halt(instrument.symbol(), active);
  }

  private Command operator() {
    String venue = dice.oneOf(regime.venues());
    int roll = dice.between(1, 10);
    if (roll == 1) {
      return halt(true);
    }
    if (roll == 2 && regime.routes) {
      List<String> table = dice.shuffled(regime.venues()).subList(0, dice.between(2, 3));
      Strategy strategy = dice.oneOf(Strategy.values());
      return new Command.SetTable(new Rulebook.Table(instrument.assetClass(), strategy, table));
    }
    if (roll <= 5 || regime.option()) {
      return new Command.SelfHelp(venue, dice.percent(35));
    }
    if (roll == 6) {
      long price = dice.percent(30) ? regime.centre * 9 / 10 : dice.behindCentre(Side.BUY, 0);
      return new Command.AwayTrade(venue, instrument.symbol(), price, 100);
    }
    return new Command.Restrict(instrument.symbol(), dice.percent(50));
  }
}
