package fixvenue.core.book;

import fixvenue.core.market.Series;
import fixvenue.core.message.Selection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A session's orders on one side that were open when a mass request last looked, oldest first. */
final class SeenOrders {
  private final List<Order> all = new ArrayList<>();
  private final Map<String, List<Order>> bySymbol = new HashMap<>();
  private final Map<String, List<Order>> byRoot = new HashMap<>();

  void add(Order order) {
    all.add(order);
    bySymbol.computeIfAbsent(order.listing().symbol(), absent -> new ArrayList<>()).add(order);
    Series series = order.listing().series();
    if (series != null) {
      byRoot.computeIfAbsent(series.root(), absent -> new ArrayList<>()).add(order);
    }
  }

  /** Those that are still open in the selection's symbol; or, if it has none, under its root. */
  Stream<Order> stillOpen(Selection selection) {
    List<Order> orders = listFor(selection);
    if (orders == null) {
      return Stream.empty();
    }
    orders.removeIf(order -> order.leaves == 0);
    return orders.stream();
  }

  private @Nullable List<Order> listFor(Selection selection) {
    if (selection.symbol() != null) {
      return bySymbol.get(selection.symbol());
    }
    return selection.underlying() == null ? all : byRoot.get(selection.underlying());
  }
}
