package fixvenue.core.book;

import java.util.List;
import java.util.function.ToLongFunction;
import org.agrona.collections.IntHashSet;

/**
 * Resting orders by a price at which something happens to them. Only the prices are sorted, so the
 * cost of a change does not grow with the orders. They are collected in no particular order.
 */
final class OrderIndex {
  private final Tickets tickets;
  private final ToLongFunction<Order> key;
  private final PriceMap<IntHashSet> byKey = new PriceMap<>();

  OrderIndex(Tickets tickets, ToLongFunction<Order> key) {
    this.tickets = tickets;
    this.key = key;
  }

  void update(Order order, boolean present) {
    if (present) {
      byKey.open(key.applyAsLong(order), IntHashSet::new).add(order.ticket);
    } else {
      remove(key.applyAsLong(order), order.ticket);
    }
  }

  void collectBelow(long bound, List<Order> found) {
    if (byKey.anyBelow(bound)) {
      for (IntHashSet held : byKey.below(bound)) {
        held.forEachInt(ticket -> found.add(tickets.holder(ticket)));
      }
    }
  }

  private void remove(long at, int ticket) {
    IntHashSet held = byKey.get(at);
    // A ticket that stayed behind would come to stand for another order.
    if (held == null || !held.remove(ticket)) {
      throw new IllegalStateException("an order changed while an index held it");
    }
    if (held.isEmpty()) {
      byKey.close(at);
    } else if (held.size() < held.capacity() / 16) {
      // Collecting reads every slot, and the set does not shrink by itself.
      held.compact();
    }
  }
}
