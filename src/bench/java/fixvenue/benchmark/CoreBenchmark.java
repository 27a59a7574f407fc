package fixvenue.benchmark;

import exchange.core2.core.common.cmd.OrderCommand;
import exchange.core2.core.orderbook.IOrderBook;
import fixvenue.core.Exchange;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Liquidity;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The core beside exchange-core's book, on one {@link CoreFlow}. */
@State(Scope.Thread)
public class CoreBenchmark {
  private static final int REQUESTS = 200_000;
  private static final int AWAY_TICKS = 60;

  private Command[] ours = {};
  private OrderCommand[] theirs = {};

  /**
   * Each book's commands are made in one go and compacted, so that they lie in memory in the order
   * of their use. Left for a young collection to scatter, reading them would be much of the
   * measure.
   */
  @Setup(Level.Trial)
  public void makeFlow() {
    List<CoreFlow.Step> steps = CoreFlow.of(REQUESTS);
    requireEqualTrades(steps);
    ManagementFactory.getMemoryMXBean().gc();
    ours = steps.stream().map(CoreBenchmark::command).toArray(Command[]::new);
    theirs = steps.stream().map(PeerBook::command).toArray(OrderCommand[]::new);
    ManagementFactory.getMemoryMXBean().gc();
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
    IOrderBook book = PeerBook.open();
    for (OrderCommand command : theirs) {
      sink.consume(IOrderBook.processCommand(book, command));
      sink.consume(command.matcherEvent);
      command.matcherEvent = null;
    }
  }

  private static Command command(CoreFlow.Step step) {
    return step.isCancel()
        ? CoreMarket.cancel(step.id(), step.original())
        : CoreMarket.order(
            step.id(),
            step.side(),
            step.size(),
            step.limit(),
            step.immediate() ? CoreMarket.IOC : CoreMarket.DAY);
  }

  private static void requireEqualTrades(List<CoreFlow.Step> steps) {
    Exchange exchange = CoreMarket.open(AWAY_TICKS);
    IOrderBook book = PeerBook.open();
    long trades = 0;
    for (CoreFlow.Step step : steps) {
      List<Long> made = trades(exchange.process(CoreMarket.WALL, command(step)));
      if (!made.equals(PeerBook.trades(book, step))) {
        throw new IllegalStateException("the books traded differently at request " + step.id());
      }
      trades += made.size() / 2;
    }
    System.out.printf("%,d requests make the same %,d trades on both books%n", REQUESTS, trades);
  }

  /** Each trade's price and size. */
  private static List<Long> trades(List<Event> events) {
    List<Long> trades = new ArrayList<>();
    for (Event event : events) {
      if (event instanceof Event.Filled filled && filled.fill().liquidity() == Liquidity.ADDED) {
        trades.addAll(List.of(filled.fill().price(), (long) filled.fill().size()));
      }
    }
    return trades;
  }
}
