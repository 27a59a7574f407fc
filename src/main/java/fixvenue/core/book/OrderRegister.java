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

  private final NavigableSet<Order> byExpiry =
      new TreeSet<>(
          Comparator.<Order>comparingLong(order -> order.instructions.expireTime())
              .thenComparingLong(Order::id));
  private Map<String, Blotter> blotters = new HashMap<>();
  private List<Order> byId = new ArrayList<>();
  private boolean sorted = true;

  public Blotter blotter(String session) {
    Blotter blotter = blotters.get(session);
    return blotter != null ? blotter : blotters.computeIfAbsent(session, absent -> new Blotter());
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

  /** Those older than an identifier, oldest first. */
  public List<Order> before(long id) {
    return Identifiers.before(all(), Order::id, id);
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

  void add(Order order) {
    // A snapshot lists orders by timestamp, so that their queues are rebuilt by appending.
    sorted &= byId.isEmpty() || byId.get(byId.size() - 1).id < order.id;
    byId.add(order);
    order.blotter.orders.add(order.clOrdId, order);
  }

  /** Forgets the order that was added last. */
  void withdraw(Order order) {
    all().remove(byId.size() - 1);
    order.blotter.orders.removeLast();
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
    kept.values().forEach(Blotter::endDay);
    blotters = kept;
  }
}
