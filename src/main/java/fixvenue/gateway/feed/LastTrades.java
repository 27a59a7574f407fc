package fixvenue.gateway.feed;

import static java.util.Objects.requireNonNull;

import fixvenue.core.ExchangeView;
import fixvenue.core.message.Event;
import fixvenue.core.order.Fill;
import fixvenue.core.order.Liquidity;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.agrona.collections.LongArrayList;

/**
 * Today's last trade on our book in each symbol. Any trade may become the last again by a bust, so
 * all their identifiers are kept, and no request walks the day's fills. The engine thread's.
 */
final class LastTrades {
  private final Supplier<ExchangeView> market;

  /** Oldest first. */
  private final Map<String, LongArrayList> bySymbol = new HashMap<>();

  /** Starts from the trades that were recovered. */
  LastTrades(Supplier<ExchangeView> market) {
    this.market = market;
    ExchangeView view = market.get();
    view.fills()
        .filter(fill -> fill.liquidity() == Liquidity.ADDED)
        .forEachOrdered(fill -> add(requireNonNull(view.order(fill.orderId())).symbol(), fill));
    bySymbol.values().forEach(Collections::reverse);
  }

  /** The one trade, or none. */
  List<Print> of(String symbol) {
    LongArrayList trades = bySymbol.get(symbol);
    while (trades != null && !trades.isEmpty()) {
      Fill last = market.get().trade(trades.getLong(trades.size() - 1)).get(0);
      if (last.size() > 0) {
        return List.of(Print.of(BookWatch.NEW, last));
      }
      trades.removeAt(trades.size() - 1);
    }
    return List.of();
  }

  void follow(List<Event> events) {
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      if (event instanceof Event.Filled filled && filled.fill().liquidity() == Liquidity.ADDED) {
        add(filled.order().symbol(), filled.fill());
      } else if (event instanceof Event.DayEnded || event instanceof Event.WasReset) {
        bySymbol.clear();
      }
    }
  }

  private void add(String symbol, Fill fill) {
    bySymbol.computeIfAbsent(symbol, any -> new LongArrayList()).addLong(fill.tradeId());
  }
}
