package fixvenue.core.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A session's orders that were open when a mass request last looked, oldest first. */
final class SeenOrders {
  private final List<Order> all = new ArrayList<>();
  private final Map<String, List<Order>> byUnderlying = new HashMap<>();

  void add(Order order) {
    all.add(order);
    byUnderlying
        .computeIfAbsent(order.listing().underlying(), absent -> new ArrayList<>())
        .add(order);
  }

  /** Those that are still open, in one {@link Listing#underlying} or, given null, in any. */
  Stream<Order> stillOpen(@Nullable String underlying) {
    List<Order> orders = underlying == null ? all : byUnderlying.get(underlying);
    if (orders == null) {
      return Stream.empty();
    }
    orders.removeIf(order -> order.leaves == 0);
    return orders.stream();
  }

  void clear() {
    all.clear();
    byUnderlying.clear();
  }
}
