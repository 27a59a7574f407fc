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
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import java.util.ArrayList;
import java.util.List;

/** exchange-core's fastest book, and the flow in its terms. */
final class PeerBook {
  private PeerBook() {}

  static IOrderBook open() {
    CoreSymbolSpecification symbol =
        CoreSymbolSpecification.builder().symbolId(1).type(SymbolType.FUTURES_CONTRACT).build();
    return new OrderBookDirectImpl(
        symbol,
        ObjectsPool.createDefaultTestPool(),
        OrderBookEventsHelper.NON_POOLED_EVENTS_HELPER,
        LoggingConfiguration.DEFAULT);
  }

  static OrderCommand command(CoreFlow.Step step) {
    if (step.isCancel()) {
      return OrderCommand.cancel(step.original(), 1);
    }
    long cents = step.limit() / Prices.CENT;
    return OrderCommand.newOrder(
        step.immediate() ? OrderType.IOC : OrderType.GTC,
        step.id(),
        1,
        cents,
        cents,
        step.size(),
        step.side() == Side.BUY ? OrderAction.BID : OrderAction.ASK);
  }

  /** Carries out a step, and gives each trade's price and size. */
  static List<Long> trades(IOrderBook book, CoreFlow.Step step) {
    OrderCommand command = command(step);
    IOrderBook.processCommand(book, command);
    List<Long> trades = new ArrayList<>();
    for (MatcherTradeEvent event = command.matcherEvent; event != null; event = event.nextEvent) {
      if (event.eventType == MatcherEventType.TRADE) {
        trades.addAll(List.of(event.price * Prices.CENT, event.size));
      }
    }
    return trades;
  }
}
