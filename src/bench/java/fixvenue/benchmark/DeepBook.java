package fixvenue.benchmark;

import fixvenue.core.Exchange;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderType;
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

  final Exchange exchange = CoreMarket.open(AWAY_TICKS);
  private final SplittableRandom random = new SplittableRandom(1);
  private final long[] resting;
  private long nextId;
  private int quotes;

  DeepBook(int size) {
    resting = new long[size];
    // INET offers at the middle, and bids slide against it.
    exchange.process(CoreMarket.WALL, CoreMarket.quote("INET", AWAY_TICKS, 0));
    for (int slot = 0; slot < size; slot++) {
      exchange.process(CoreMarket.WALL, order(slot));
    }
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
    Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
    long limit = CoreMarket.price(side, -AWAY_TICKS - 1 - random.nextInt(LEVELS));
    return CoreMarket.order(
        nextId, side, 100, limit, draw < 10 ? PEG : draw < 20 ? HIDDEN : CoreMarket.DAY);
  }

  Command cancel(int slot) {
    return CoreMarket.cancel(++nextId, resting[slot]);
  }

  /** Moves the away protected bid by a tick, which moves no order. */
  Command quote() {
    return CoreMarket.quote("ARCA", 2 + quotes++ % 2, AWAY_TICKS);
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
}
