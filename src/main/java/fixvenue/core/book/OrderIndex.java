package fixvenue.core.book;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToLongFunction;

/** Resting orders sorted by a price at which something happens to them. */
final class OrderIndex {
  private final ToLongFunction<Order> key;
  private final NavigableSet<Order> orders;

  OrderIndex(ToLongFunction<Order> key) {
    this.key = key;
    orders = new TreeSet<>(Comparator.comparingLong(key).thenComparingLong(Order::id));
  }

  boolean isEmpty() {
    return orders.isEmpty();
  }

  void update(Order order, boolean present) {
    if (present) {
      orders.add(order);
    } else {
      orders.remove(order);
    }
  }

  void collectBelow(long bound, List<Order> found) {
    if (!orders.isEmpty() && key.applyAsLong(orders.first()) < bound) {
      orders.stream().takeWhile(order -> key.applyAsLong(order) < bound).forEach(found::add);
    }
  }

  void collectAbove(long bound, List<Order> found) {
    if (!orders.isEmpty() && key.applyAsLong(orders.last()) > bound) {
      orders.descendingSet().stream()
          .takeWhile(order -> key.applyAsLong(order) > bound)
          .forEach(found::add);
    }
  }
}
