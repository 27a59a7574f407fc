package fixvenue.core.book;

import org.jspecify.annotations.Nullable;

/**
 * Numbers the orders that have rested today, and the queues link those numbers. With references for
 * links, the collector would scan an old order again each time that its neighbour changed.
 */
final class Tickets {
  /** What is ahead of a queue's first order, and behind its last. */
  static final int NONE = 0;

  private OrderList holders = new OrderList();

  Order holder(int ticket) {
    return holders.get(ticket - 1);
  }

  @Nullable Order ahead(Order order) {
    return order.ahead == NONE ? null : holder(order.ahead);
  }

  @Nullable Order behind(Order order) {
    return order.behind == NONE ? null : holder(order.behind);
  }

  /** An order keeps one ticket, however often it moves. */
  void issue(Order order) {
    if (order.ticket == NONE) {
      holders.append(order);
      order.ticket = holders.size();
    }
  }

  /** Lets go of the day's orders, unless a queue still has one. */
  void endDay() {
    if (holders.stream().noneMatch(Order::resting)) {
      holders.forEach(order -> order.ticket = NONE);
      holders = new OrderList();
    }
  }
}
