package fixvenue.core.book;

import static java.util.Objects.requireNonNull;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One tier's queues, sorted by price with the best last, where changes move the fewest. */
final class Ladder {
  private final Side side;
  private long[] ranks = new long[0];
  private OrderQueue[] queues = new OrderQueue[0];
  private int size;
  private long best = Prices.NONE;

  Ladder(Side side) {
    this.side = side;
  }

  int size() {
    return size;
  }

  /** The queue that is {@code depth} prices behind the best. */
  OrderQueue at(int depth) {
    return queues[size - 1 - depth];
  }

  long best() {
    return best;
  }

  /** The best price that is worse than {@code price}. */
  long after(long price) {
    int found = search(price);
    int index = (found < 0 ? ~found : found) - 1;
    return index < 0 ? Prices.NONE : queues[index].price;
  }

  @Nullable Order first(long price) {
    int index = search(price);
    return index < 0 ? null : queues[index].head;
  }

  void add(Order order) {
    int index = search(order.ranked);
    if (index < 0) {
      index = ~index;
      open(index, order.ranked);
    }
    queues[index].add(order);
  }

  void remove(Order order) {
    OrderQueue queue = requireNonNull(order.queue);
    queue.remove(order);
    if (queue.head == null) {
      int index = search(queue.price);
      size--;
      System.arraycopy(ranks, index + 1, ranks, index, size - index);
      System.arraycopy(queues, index + 1, queues, index, size - index);
      best = size == 0 ? Prices.NONE : Math.abs(ranks[size - 1]);
    }
  }

  /** Collects the first orders, best price first. */
  void collectFirst(int count, List<Order> found) {
    int left = count;
    for (int depth = 0; depth < size && left > 0; depth++) {
      for (Order order = at(depth).head; order != null && left > 0; order = order.next, left--) {
        found.add(order);
      }
    }
  }

  /** Collects the orders ranked through a contra price, if there is one. */
  void collectThrough(long price, List<Order> found) {
    for (int depth = 0; depth < size && side.crosses(at(depth).price, price); depth++) {
      for (Order order = at(depth).head; order != null; order = order.next) {
        found.add(order);
      }
    }
  }

  private void open(int index, long price) {
    if (size == ranks.length) {
      ranks = Arrays.copyOf(ranks, Math.max(4, 2 * size));
      queues = Arrays.copyOf(queues, ranks.length);
    }
    System.arraycopy(ranks, index, ranks, index + 1, size - index);
    System.arraycopy(queues, index, queues, index + 1, size - index);
    ranks[index] = side.rank(price);
    queues[index] = new OrderQueue(price);
    size++;
    best = side.better(best, price);
  }

  private int search(long price) {
    return price == best ? size - 1 : Arrays.binarySearch(ranks, 0, size, side.rank(price));
  }
}
