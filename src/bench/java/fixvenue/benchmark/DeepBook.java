package fixvenue.benchmark;

import fixvenue.core.Exchange;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Recycle;
import fixvenue.core.order.Strategy;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A book of a given size: 80% displayed, 10% hidden, 5% slid and 5% pegs held at their limits. */
final class DeepBook {
  private static final int AWAY_TICKS = 5;
  private static final int LEVELS = 1000;
  private static final Instructions HIDDEN = Instructions.builder().hidden(true).build();
  private static final Instructions POST_ONLY =
      Instructions.builder().handling(Handling.POST_ONLY).build();
  private static final Instructions PEG =
      Instructions.builder().handling(Handling.BOOK_ONLY).type(OrderType.PRIMARY_PEG).build();

  private static final Instructions PEG_THROUGH_THE_OFFER =
      Instructions.builder()
          .handling(Handling.BOOK_ONLY)
          .type(OrderType.MARKET_PEG)
          .pegOffset(Prices.CENT)
          .build();
  private static final Instructions DISCRETION_THROUGH_THE_OFFER =
      Instructions.builder().handling(Handling.BOOK_ONLY).discretion(20 * Prices.CENT).build();
  private static final Instructions RECYCLE =
      Instructions.builder().strategy(Strategy.CYCLE).recycle(Recycle.LOCKED_OR_CROSSED).build();

  final Exchange exchange = CoreMarket.open(AWAY_TICKS);
  private final SplittableRandom random = new SplittableRandom(1);
  private final long[] resting;
  private final boolean heldBack;
  private long nextId;
  private int quotes;

  DeepBook(int size) {
    this(size, false);
  }

  private DeepBook(int size, boolean heldBack) {
    this.heldBack = heldBack;
    resting = new long[size];
    if (heldBack) {
      Rulebook.Table noInet =
          new Rulebook.Table(AssetClass.EQUITY, Strategy.CYCLE, List.of("ARCA"));
      exchange.process(CoreMarket.WALL, new Command.SetTable(noInet));
    }
    // INET offers at the middle, and bids slide against it.
    exchange.process(CoreMarket.WALL, CoreMarket.quote("INET", AWAY_TICKS, 0));
    for (int slot = 0; slot < size; slot++) {
      exchange.process(CoreMarket.WALL, order(slot));
    }
  }

  /**
   * With 10% each of pegs, discretion and RECYCLE in place of displayed orders. INET's offer holds
   * them all back: they may not trade through it, and cannot be routed to it.
   */
  static DeepBook heldBack(int size) {
    return new DeepBook(size, true);
  }

  /** Distinct places in the book, at random. */
  int[] slots(int count) {
    return random.ints(0, resting.length).distinct().limit(count).toArray();
  }

  Command order(int slot) {
    resting[slot] = ++nextId;
    int draw = random.nextInt(100);
    if (draw < 5) {
      return CoreMarket.order(nextId, Side.BUY, 100, CoreMarket.MIDDLE, POST_ONLY);
    }
    if (heldBack && draw >= 70) {
      return heldBid(draw);
    }
    Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
    long limit = CoreMarket.price(side, -AWAY_TICKS - 1 - random.nextInt(LEVELS));
    return CoreMarket.order(
        nextId, side, 100, limit, draw < 10 ? PEG : draw < 20 ? HIDDEN : CoreMarket.DAY);
  }

  Command cancel(int slot) {
    return CoreMarket.cancel(++nextId, resting[slot]);
  }

  /**
   * Moves the away protected bid by a tick, which moves no order. If INET's offer holds orders
   * back, its size changes too.
   */
  Command quote() {
    int turn = quotes++ % 2;
    return heldBack
        ? new Command.AwayQuote(
            "INET",
            CoreMarket.SYMBOL,
            List.of(new Level(CoreMarket.price(Side.BUY, -2 - turn), 1000)),
            List.of(new Level(CoreMarket.MIDDLE, 900 + 100L * turn)))
        : CoreMarket.quote("ARCA", 2 + turn, AWAY_TICKS);
  }

  /** Enters bids in another symbol, and gives the same session's mass cancel of that symbol. */
  Command massCancel(int orders) {
    Instrument side = Instrument.equity(CoreMarket.SIDE_SYMBOL, CoreMarket.MIDDLE);
    exchange.process(CoreMarket.WALL, new Command.Define(side, true));
    run(Stream.generate(() -> CoreMarket.sideBid(++nextId)).limit(orders).toList());
    return CoreMarket.sideMassCancel(++nextId);
  }

  /** Runs commands, and returns how many events they gave. A posting is worth two. */
  int run(List<Command> commands) {
    int events = 0;
    for (Command command : commands) {
      List<Event> made = exchange.process(CoreMarket.WALL, command);
      events += made.size() + (made.get(0) instanceof Event.Posted ? 1 : 0);
    }
    return events;
  }

  private Command heldBid(int draw) {
    int size = 100 * (1 + random.nextInt(5));
    if (draw < 80) {
      long limit = CoreMarket.price(Side.BUY, 1 + random.nextInt(LEVELS));
      return CoreMarket.order(nextId, Side.BUY, size, limit, PEG_THROUGH_THE_OFFER);
    }
    if (draw < 90) {
      long limit = CoreMarket.price(Side.BUY, -AWAY_TICKS - 1 - random.nextInt(2));
      return CoreMarket.order(nextId, Side.BUY, size, limit, DISCRETION_THROUGH_THE_OFFER);
    }
    return CoreMarket.order(nextId, Side.BUY, size, CoreMarket.MIDDLE, RECYCLE);
  }
}
