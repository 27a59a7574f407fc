package fixvenue.core.book;

import static java.util.Objects.requireNonNull;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One tier's queues, sorted by price with the best last, where changes move the fewest. */
final class Ladder {
  /** Below that of any price, and safe to negate. */
  private static final long NO_RANK = Long.MIN_VALUE / 2;

  private final Side side;
  private long[] ranks = new long[0];
  private OrderQueue[] queues = new OrderQueue[0];

  /** By its price in cents, the queue last added to: most orders join one, and need no search. */
  private @Nullable OrderQueue[] recent = new OrderQueue[0];

  private int size;
  private long best = Prices.NONE;
  private long bestRank = NO_RANK;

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

  long touch() {
    return size == 0 ? 0 : ranks[0] + ranks[size - 1] + at(0).shown + recent.length;
  }

  long bestRank() {
    return bestRank;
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
    long price = order.ranked;
    OrderQueue queue = size == 0 ? null : recent[slot(price)];
    if (queue == null || queue.price != price || queue.head == null) {
      int index = search(price);
      queue = index < 0 ? open(~index, price) : queues[index];
      recent[slot(price)] = queue;
    }
    queue.add(order);
  }

  void remove(Order order) {
    OrderQueue queue = requireNonNull(order.queue);
    queue.remove(order);
    if (queue.head == null) {
      int index = search(queue.price);
      size--;
      System.arraycopy(ranks, index + 1, ranks, index, size - index);
      System.arraycopy(queues, index + 1, queues, index, size - index);
      findBest();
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

  private int slot(long price) {
    return (int) (price / Prices.CENT) & (recent.length - 1);
  }

  private OrderQueue open(int index, long price) {
    if (size == ranks.length) {
      ranks = Arrays.copyOf(ranks, Math.max(4, 2 * size));
      queues = Arrays.copyOf(queues, ranks.length);
      recent = new OrderQueue[ranks.length];
    }
    System.arraycopy(ranks, index, ranks, index + 1, size - index);
    System.arraycopy(queues, index, queues, index + 1, size - index);
    ranks[index] = side.rank(price);
    queues[index] = new OrderQueue(price);
    size++;
    findBest();
    return queues[index];
  }

  private void findBest() {
    bestRank = size == 0 ? NO_RANK : ranks[size - 1];
    best = size == 0 ? Prices.NONE : Math.abs(bestRank);
  }

  /** The index of a price, or the complement of where it would be. */
  private int search(long price) {
    return price == best ? size - 1 : Arrays.binarySearch(ranks, 0, size, side.rank(price));
  }
}
