package fixvenue.gateway.feed;

import static java.util.Objects.requireNonNull;

import fixvenue.core.ExchangeView;
import fixvenue.core.message.Event;
import fixvenue.core.order.Fill;
import fixvenue.core.order.Liquidity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Today's last trade on our book in each symbol. It is read from the core when first asked for, and
 * costs nothing until then. The engine thread's.
 */
final class LastTrades {
  private final Supplier<ExchangeView> market;
  private @Nullable Map<String, Fill> bySymbol;

  LastTrades(Supplier<ExchangeView> market) {
    this.market = market;
  }

  /** The one trade, or none. */
  List<Print> of(String symbol) {
    if (bySymbol == null) {
      bySymbol = read(market.get());
    }
    Fill last = bySymbol.get(symbol);
    return last == null ? List.of() : List.of(Print.of(BookWatch.NEW, last));
  }

  void follow(List<Event> events) {
    for (int i = 0; bySymbol != null && i < events.size(); i++) {
      Event event = events.get(i);
      if (event instanceof Event.Filled filled && filled.fill().liquidity() == Liquidity.ADDED) {
        bySymbol.put(filled.order().symbol(), filled.fill());
      } else if (event instanceof Event.FillAmended
          || event instanceof Event.DayEnded
          || event instanceof Event.WasReset) {
        bySymbol = null;
      }
    }
  }

  private static Map<String, Fill> read(ExchangeView view) {
    Map<String, Fill> last = new HashMap<>();
    view.fills()
        .filter(fill -> fill.liquidity() == Liquidity.ADDED && fill.size() > 0)
        .forEach(
            fill -> last.putIfAbsent(requireNonNull(view.order(fill.orderId())).symbol(), fill));
    return last;
  }
}
