package fixvenue.core.book;

import fixvenue.core.message.Selection;
import fixvenue.core.order.TimeInForce;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The trading day's orders, open and done, by identifier, by ClOrdID and by expiry. */
public final class OrderRegister {
  private final NavigableSet<Order> byExpiry =
      new TreeSet<>(
          Comparator.<Order>comparingLong(order -> order.instructions().expireTime())
              .thenComparingLong(Order::id));
  private final Map<Listing, Set<Order>> returnedInHalts = new HashMap<>();
  private Map<String, Blotter> blotters = new HashMap<>();
  private OrderList byId = new OrderList();
  private boolean sorted = true;
  private long lastId;

  /** How many of the day's orders the mass requests so far have looked at. */
  private int seen;

  /** A session's requests come in runs. */
  private @Nullable Blotter latest;

  public Blotter blotter(String session) {
    if (latest == null || !latest.session.equals(session)) {
      latest = blotters.computeIfAbsent(session, Blotter::new);
    }
    return latest;
  }

  public @Nullable Order find(long id) {
    int index = Identifiers.search(all(), Order::id, id);
    return index < 0 ? null : byId.get(index);
  }

  /** Oldest first. */
  public List<Order> all() {
    if (!sorted) {
      byId.sortById();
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

  /**
   * The same, without a look at the orders of other sessions, symbols, roots or sides. A null
   * session is any.
   */
  public List<Order> open(@Nullable String session, Selection selection, Predicate<Order> wanted) {
    Stream<Blotter> asked =
        session == null ? blotters.values().stream() : Stream.ofNullable(blotters.get(session));
    List<Blotter> active = asked.filter(blotter -> blotter.open > 0).toList();
    if (!active.isEmpty()) {
      catchUp();
    }
    return active.stream()
        .flatMap(blotter -> blotter.seenOpen.entrySet().stream())
        .filter(side -> selection.side() == null || selection.side() == side.getKey())
        .flatMap(side -> side.getValue().stillOpen(selection))
        .filter(wanted)
        .sorted(Order.BY_ID)
        .toList();
  }

  /** T4: hands over the balances that still wait for a halt's end, oldest first. */
  public List<Order> takeWaiting(Listing listing) {
    Set<Order> returned = returnedInHalts.remove(listing);
    return returned == null
        ? List.of()
        : returned.stream().filter(Order::awaitsResumption).sorted(Order.OLDEST_FIRST).toList();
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
    sorted &= lastId < order.id();
    lastId = Math.max(lastId, order.id());
    byId.append(order);
    order.blotter.orders.add(order.clOrdId(), order);
  }

  /** Forgets the newest order, which was added last. */
  void withdraw(Order order) {
    byId.dropLast();
    lastId = order.id() - 1;
    order.blotter.orders.withdraw(order.clOrdId());
  }

  /** The order has come to have an open quantity. */
  void opened(Order order) {
    order.blotter.open++;
    if (order.instructions().timeInForce() == TimeInForce.GTD) {
      byExpiry.add(order);
    }
  }

  /** The order's open quantity has come to nothing. */
  void closed(Order order) {
    order.blotter.open--;
    if (order.instructions().timeInForce() == TimeInForce.GTD) {
      byExpiry.remove(order);
    }
  }

  void returnedInHalt(Order order) {
    returnedInHalts.computeIfAbsent(order.listing(), absent -> new HashSet<>()).add(order);
  }

  /** Releases all but the orders that are waiting for children. */
  void endDay() {
    List<Order> today = all();
    byId = new OrderList();
    today.stream().filter(Order::hasChildrenOut).forEachOrdered(byId::append);
    Map<String, Blotter> kept = new HashMap<>();
    byId.forEach(order -> kept.put(order.owner().session(), order.blotter));
    kept.values().forEach(Blotter::endDay);
    blotters = kept;
    latest = null;
    seen = 0;
    returnedInHalts.clear();
  }

  /**
   * Entry and cancels keep no list of open orders: each mass request catches up, so a finished
   * order is passed over once, and not at every request.
   */
  private void catchUp() {
    for (List<Order> today = all(); seen < today.size(); seen++) {
      Order order = today.get(seen);
      if (order.leaves > 0) {
        order.blotter.seenOpen.computeIfAbsent(order.side(), absent -> new SeenOrders()).add(order);
      }
    }
  }
}
