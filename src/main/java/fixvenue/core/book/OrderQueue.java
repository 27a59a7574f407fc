package fixvenue.core.book;

import org.jspecify.annotations.Nullable;

/** The orders of one tier at one ranked price, oldest first, linked through the orders. */
final class OrderQueue {
  final long price;
  @Nullable Order head;
  long shown;
  private @Nullable Order tail;

  /** No order here is younger. The tail is seldom in the cache, so it is not asked. */
  private long youngest;

  OrderQueue(long price) {
    this.price = price;
  }

  void add(Order order) {
    // Only an undone trial puts an order back among older ones, and then near the head.
    Order behind = youngest < order.timestamp ? null : head;
    youngest = Math.max(youngest, order.timestamp);
    while (behind != null && behind.timestamp < order.timestamp) {
      behind = behind.next;
    }
    link(behind == null ? tail : behind.previous, order);
    link(order, behind);
    order.queue = this;
    shown += order.shown;
  }

  void remove(Order order) {
    link(order.previous, order.next);
    order.previous = null;
    order.next = null;
    order.queue = null;
    shown -= order.shown;
  }

  private void link(@Nullable Order ahead, @Nullable Order behind) {
    if (ahead == null) {
      head = behind;
    } else {
      ahead.next = behind;
    }
    if (behind == null) {
      tail = ahead;
    } else {
      behind.previous = ahead;
    }
  }
}
