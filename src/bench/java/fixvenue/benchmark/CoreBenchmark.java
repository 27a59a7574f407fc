package fixvenue.benchmark;

import exchange.core2.collections.objpool.ObjectsPool;
import exchange.core2.core.common.CoreSymbolSpecification;
import exchange.core2.core.common.MatcherEventType;
import exchange.core2.core.common.MatcherTradeEvent;
import exchange.core2.core.common.OrderAction;
import exchange.core2.core.common.OrderType;
import exchange.core2.core.common.SymbolType;
import exchange.core2.core.common.cmd.OrderCommand;
import exchange.core2.core.common.config.LoggingConfiguration;
import exchange.core2.core.orderbook.IOrderBook;
import exchange.core2.core.orderbook.OrderBookDirectImpl;
import exchange.core2.core.orderbook.OrderBookEventsHelper;
import fixvenue.core.Exchange;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Liquidity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The core beside exchange-core's book, on one flow: 50% limit, 40% cancel and 10% IOC. */
@State(Scope.Thread)
public class CoreBenchmark {
  private static final int REQUESTS = 200_000;
  private static final int DEPTH_TICKS = 50;
  private static final int AWAY_TICKS = 60;

  private final List<Command> ours = new ArrayList<>();
  private final List<OrderCommand> theirs = new ArrayList<>();

  /** Makes the flow, and checks that both books make the same trades of it. */
  @Setup(Level.Trial)
  public void makeFlow() {
    SplittableRandom random = new SplittableRandom(1);
    Exchange exchange = CoreMarket.open(AWAY_TICKS);
    IOrderBook book = peer();
    List<Long> entered = new ArrayList<>();
    long trades = 0;
    for (long id = 1; id <= REQUESTS; id++) {
      int draw = random.nextInt(100);
      long original = draw < 40 ? takeResting(entered, book, random) : 0;
      if (original != 0) {
        ours.add(CoreMarket.cancel(id, original));
        theirs.add(OrderCommand.cancel(original, 1));
      } else {
        addOrder(id, draw >= 90, random);
        entered.add(id);
      }
      List<Long> made = trades(exchange.process(CoreMarket.WALL, ours.get(ours.size() - 1)));
      if (!made.equals(trades(book, theirs.get(theirs.size() - 1)))) {
        throw new IllegalStateException("the books traded differently at request " + id);
      }
      trades += made.size() / 2;
    }
    System.out.printf("%,d requests make the same %,d trades on both books%n", REQUESTS, trades);
  }

  @Benchmark
  @OperationsPerInvocation(REQUESTS)
  public void fixvenue(Blackhole sink) {
    Exchange exchange = CoreMarket.open(AWAY_TICKS);
    for (Command command : ours) {
      sink.consume(exchange.process(CoreMarket.WALL, command));
    }
  }

  @Benchmark
  @OperationsPerInvocation(REQUESTS)
  public void exchangeCore(Blackhole sink) {
    IOrderBook book = peer();
    for (OrderCommand command : theirs) {
      sink.consume(IOrderBook.processCommand(book, command));
      sink.consume(command.matcherEvent);
      command.matcherEvent = null;
    }
  }

  private void addOrder(long id, boolean immediate, SplittableRandom random) {
    Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
    int size = 100 * (1 + random.nextInt(immediate ? 3 : 5));
    long limit =
        CoreMarket.price(
            side, immediate ? random.nextInt(DEPTH_TICKS) : -1 - random.nextInt(DEPTH_TICKS));
    ours.add(CoreMarket.order(id, side, size, limit, immediate ? CoreMarket.IOC : CoreMarket.DAY));
    long cents = limit / Prices.CENT;
    theirs.add(
        OrderCommand.newOrder(
            immediate ? OrderType.IOC : OrderType.GTC,
            id,
            1,
            cents,
            cents,
            size,
            side == Side.BUY ? OrderAction.BID : OrderAction.ASK));
  }

  /** A random order that is still on the book, or 0. */
  private static long takeResting(List<Long> entered, IOrderBook book, SplittableRandom random) {
    while (!entered.isEmpty()) {
      Collections.swap(entered, random.nextInt(entered.size()), entered.size() - 1);
      long id = entered.remove(entered.size() - 1);
      if (book.getOrderById(id) != null) {
        return id;
      }
    }
    return 0;
  }

  /** Each trade's price in cents, and its size. */
  private static List<Long> trades(List<Event> events) {
    List<Long> trades = new ArrayList<>();
    for (Event event : events) {
      if (event instanceof Event.Filled filled && filled.fill().liquidity() == Liquidity.ADDED) {
        trades.addAll(List.of(filled.fill().price() / Prices.CENT, (long) filled.fill().size()));
      }
    }
    return trades;
  }

  private static List<Long> trades(IOrderBook book, OrderCommand command) {
    IOrderBook.processCommand(book, command);
    List<Long> trades = new ArrayList<>();
    for (MatcherTradeEvent event = command.matcherEvent; event != null; event = event.nextEvent) {
      if (event.eventType == MatcherEventType.TRADE) {
        trades.addAll(List.of(event.price, event.size));
      }
    }
    command.matcherEvent = null;
    return trades;
  }

  private static IOrderBook peer() {
    CoreSymbolSpecification symbol =
        CoreSymbolSpecification.builder().symbolId(1).type(SymbolType.FUTURES_CONTRACT).build();
    return new OrderBookDirectImpl(
        symbol,
        ObjectsPool.createDefaultTestPool(),
        OrderBookEventsHelper.NON_POOLED_EVENTS_HELPER,
        LoggingConfiguration.DEFAULT);
  }
}
