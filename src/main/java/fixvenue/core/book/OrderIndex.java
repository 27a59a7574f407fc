package fixvenue.core.book;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.agrona.collections.IntHashSet;

/**
 * Resting orders by a price at which something happens to them. Only the prices are sorted, so the
 * cost of a change does not grow with the orders. They are collected in no particular order.
 */
final class OrderIndex {
  private final Tickets tickets;
  private final ToLongFunction<Order> key;
  private final NavigableMap<Long, IntHashSet> byKey = new TreeMap<>();
  private long lowest = Long.MAX_VALUE;
  private long highest = Long.MIN_VALUE;

  OrderIndex(Tickets tickets, ToLongFunction<Order> key) {
    this.tickets = tickets;
    this.key = key;
  }

  boolean isEmpty() {
    return byKey.isEmpty();
  }

  void update(Order order, boolean present) {
    if (present) {
      add(key.applyAsLong(order), order.ticket);
    } else {
      remove(key.applyAsLong(order), order.ticket);
    }
  }

  void collectBelow(long bound, List<Order> found) {
    if (lowest < bound) {
      collect(byKey.headMap(bound, false), found);
    }
  }

  void collectAbove(long bound, List<Order> found) {
    if (highest > bound) {
      collect(byKey.tailMap(bound, false), found);
    }
  }

  private void add(long at, int ticket) {
    byKey.computeIfAbsent(at, absent -> new IntHashSet()).add(ticket);
    lowest = Math.min(lowest, at);
    highest = Math.max(highest, at);
  }

  private void remove(long at, int ticket) {
    IntHashSet held = byKey.get(at);
    // A ticket that stayed behind would come to stand for another order.
    if (held == null || !held.remove(ticket)) {
      throw new IllegalStateException("an order changed while an index held it");
    }
    if (held.isEmpty()) {
      byKey.remove(at);
      lowest = isEmpty() ? Long.MAX_VALUE : byKey.firstKey();
      highest = isEmpty() ? Long.MIN_VALUE : byKey.lastKey();
    } else if (held.size() < held.capacity() / 16) {
      // Collecting reads every slot, and the set does not shrink by itself.
      held.compact();
    }
  }

  private void collect(NavigableMap<Long, IntHashSet> part, List<Order> found) {
    part.values().forEach(held -> held.forEachInt(ticket -> found.add(tickets.holder(ticket))));
  }
}
