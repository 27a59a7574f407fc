package fixvenue.core.book;

import fixvenue.core.order.TimeInForce;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The trading day's orders, open and done, by identifier, by ClOrdID and by expiry. */
public final class OrderRegister {
  private static final Blotter NO_ORDERS = new Blotter();

  private final NavigableSet<Order> byExpiry =
      new TreeSet<>(
          Comparator.<Order>comparingLong(order -> order.instructions.expireTime())
              .thenComparingLong(Order::id));
  private Map<String, Blotter> blotters = new HashMap<>();
  private List<Order> byId = new ArrayList<>();
  private boolean sorted = true;

  public Blotter blotter(String session) {
    return blotters.getOrDefault(session, NO_ORDERS);
  }

  public @Nullable Order find(long id) {
    int index = Identifiers.search(all(), Order::id, id);
    return index < 0 ? null : byId.get(index);
  }

  /** Oldest first. */
  public List<Order> all() {
    if (!sorted) {
      byId.sort(Comparator.comparingLong(Order::id));
      sorted = true;
    }
    return byId;
  }

  /** The open orders that match, oldest first. */
  public List<Order> open(Predicate<Order> wanted) {
    return all().stream().filter(order -> order.leaves > 0 && wanted.test(order)).toList();
  }

  /** The open GTD orders, soonest to expire first. */
  public NavigableSet<Order> byExpiry() {
    return byExpiry;
  }

  Collection<Blotter> blotters() {
    return blotters.values();
  }

  Blotter openBlotter(String session) {
    return blotters.computeIfAbsent(session, absent -> new Blotter());
  }

  void add(Order order) {
    // A snapshot lists orders by timestamp, so that their queues are rebuilt by appending.
    sorted &= byId.isEmpty() || byId.get(byId.size() - 1).id < order.id;
    byId.add(order);
    order.blotter.orders.put(order.clOrdId, order);
  }

  /** Forgets the order that was added last. */
  void withdraw(Order order) {
    all().remove(byId.size() - 1);
    order.blotter.orders.remove(order.clOrdId);
  }

  /** Follows a change in an order's open quantity. */
  void leavesChanged(Order order, int before) {
    if ((before > 0) != (order.leaves > 0)) {
      order.blotter.open += before > 0 ? -1 : 1;
      if (order.instructions.timeInForce() == TimeInForce.GTD) {
        if (before > 0) {
          byExpiry.remove(order);
        } else {
          byExpiry.add(order);
        }
      }
    }
  }

  /** Releases all but the orders that are waiting for children. */
  void endDay() {
    byId = new ArrayList<>(all().stream().filter(Order::hasChildrenOut).toList());
    Map<String, Blotter> kept = new HashMap<>();
    byId.forEach(order -> kept.put(order.owner.session(), order.blotter));
    for (Blotter blotter : kept.values()) {
      blotter.orders.values().removeIf(order -> !order.hasChildrenOut());
      blotter.rejections.clear();
    }
    blotters = kept;
  }
}
