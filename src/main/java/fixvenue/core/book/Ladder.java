package fixvenue.core.book;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One tier's queues, sorted by price with the best last, where changes move the fewest. They share
 * one array, so that a book which is not in the cache costs few reads.
 */
final class Ladder {
  /** Below that of any price, and safe to negate. */
  private static final long NO_RANK = Long.MIN_VALUE / 2;

  // A queue is four numbers: its price's rank, its displayed size, its first and last tickets.
  private static final int RANK = 0;
  private static final int SHOWN = 1;
  private static final int HEAD = 2;
  private static final int TAIL = 3;
  private static final int WIDTH = 4;

  /** Searching this many queues costs less than fetching {@link #lastSeen}. */
  private static final int FEW = 16;

  private static final long[] NO_QUEUES = {};
  private static final int[] NOTHING_SEEN = {};

  private final Side side;
  private final Tickets tickets;
  private long[] queues = NO_QUEUES;

  /** By its price in cents, where a queue was last found: most are still there. */
  private int[] lastSeen = NOTHING_SEEN;

  private int size;
  private long best = Prices.NONE;
  private long bestRank = NO_RANK;

  /** No order here is younger. A queue's last is seldom in the cache, so it is not asked. */
  private long youngest;

  Ladder(Side side, Tickets tickets) {
    this.side = side;
    this.tickets = tickets;
  }

  /** How many prices it has. */
  int size() {
    return size;
  }

  /** How many prices it has room for. */
  int capacity() {
    return queues.length / WIDTH;
  }

  /** The price that is {@code depth} behind the best. */
  long price(int depth) {
    return priceAt(size - 1 - depth);
  }

  /** The displayed size at that price. */
  long shown(int depth) {
    return get(size - 1 - depth, SHOWN);
  }

  /** The displayed size at a price, or 0. */
  long shownAt(long price) {
    int index = search(price);
    return index < 0 ? 0 : get(index, SHOWN);
  }

  long best() {
    return best;
  }

  long bestRank() {
    return bestRank;
  }

  long touch() {
    return size == 0
        ? 0
        : shown(0) + shown(size / 4) + shown(size / 2) + shown(3 * size / 4) + shown(size - 1);
  }

  long touchBest() {
    return size == 0 ? 0 : shown(0);
  }

  /** The first order at the best price. */
  @Nullable Order head() {
    return size == 0 ? null : headAt(size - 1);
  }

  /** The best price that is worse than {@code price}. */
  long after(long price) {
    int found = search(price);
    int index = (found < 0 ? ~found : found) - 1;
    return index < 0 ? Prices.NONE : priceAt(index);
  }

  @Nullable Order first(long price) {
    int index = search(price);
    return index < 0 ? null : headAt(index);
  }

  void add(Order order) {
    int found = search(order.ranked);
    int index = found < 0 ? open(~found, order.ranked) : found;
    int behind = youngest < order.timestamp ? Tickets.NONE : firstYounger(index, order);
    int ahead = behind == Tickets.NONE ? (int) get(index, TAIL) : tickets.ahead(behind);
    youngest = Math.max(youngest, order.timestamp);
    order.ticket = tickets.issue(order);
    link(index, ahead, order.ticket);
    link(index, order.ticket, behind);
    set(index, SHOWN, get(index, SHOWN) + order.shown);
  }

  void remove(Order order) {
    int index = search(order.ranked);
    if (tickets.areMany() && order.ticket != get(index, HEAD) && order.ticket != get(index, TAIL)) {
      tickets.leaveGap(order.ticket);
    } else {
      link(index, tickets.ahead(order.ticket), tickets.behind(order.ticket));
      tickets.takeBack(order.ticket);
    }
    order.ticket = Tickets.NONE;
    set(index, SHOWN, get(index, SHOWN) - order.shown);
    if (get(index, HEAD) == Tickets.NONE) {
      close(index);
    }
  }

  /** Counts a change in the displayed size of one of its orders. */
  void show(Order order, int change) {
    int index = search(order.ranked);
    set(index, SHOWN, get(index, SHOWN) + change);
  }

  /** Collects the first orders, best price first. */
  void collectFirst(int count, List<Order> found) {
    int left = count;
    for (int depth = 0; depth < size && left > 0; depth++) {
      // By the links alone, so that no step waits for an order to come from memory.
      for (int ticket = (int) get(size - 1 - depth, HEAD);
          ticket != Tickets.NONE && left > 0;
          ticket = tickets.behind(ticket), left--) {
        found.add(tickets.holder(ticket));
      }
    }
  }

  /** Collects the orders ranked through a contra price, if there is one. */
  void collectThrough(long price, List<Order> found) {
    for (int depth = 0; depth < size && side.crosses(price(depth), price); depth++) {
      for (Order order = headAt(size - 1 - depth);
          order != null;
          order = tickets.next(order.ticket)) {
        found.add(order);
      }
    }
  }

  private long priceAt(int index) {
    return Math.abs(get(index, RANK));
  }

  private Order headAt(int index) {
    return tickets.holder((int) get(index, HEAD));
  }

  /** Only an undone trial puts an order back among older ones, and then near the head. */
  private int firstYounger(int index, Order order) {
    int ticket = (int) get(index, HEAD);
    while (ticket != Tickets.NONE && tickets.holder(ticket).timestamp < order.timestamp) {
      ticket = tickets.behind(ticket);
    }
    return ticket;
  }

  private void link(int index, int ahead, int behind) {
    tickets.link(ahead, behind);
    if (ahead == Tickets.NONE) {
      set(index, HEAD, behind);
    }
    if (behind == Tickets.NONE) {
      set(index, TAIL, ahead);
    }
  }

  private int open(int index, long price) {
    if (size * WIDTH == queues.length) {
      queues = Arrays.copyOf(queues, Math.max(4, 2 * size) * WIDTH);
      lastSeen = size < FEW ? NOTHING_SEEN : new int[2 * size];
    }
    System.arraycopy(queues, index * WIDTH, queues, (index + 1) * WIDTH, (size - index) * WIDTH);
    set(index, RANK, side.rank(price));
    set(index, SHOWN, 0);
    set(index, HEAD, Tickets.NONE);
    set(index, TAIL, Tickets.NONE);
    size++;
    findBest();
    return index;
  }

  private void close(int index) {
    size--;
    System.arraycopy(queues, (index + 1) * WIDTH, queues, index * WIDTH, (size - index) * WIDTH);
    findBest();
  }

  private void findBest() {
    bestRank = size == 0 ? NO_RANK : get(size - 1, RANK);
    best = size == 0 ? Prices.NONE : Math.abs(bestRank);
  }

  /** The index of a price, or the complement of where it would be. */
  private int search(long price) {
    long rank = side.rank(price);
    if (size <= FEW) {
      return bisect(rank);
    }
    int slot = (int) (price / Prices.CENT) & (lastSeen.length - 1);
    int index = lastSeen[slot];
    if (index >= size || get(index, RANK) != rank) {
      index = bisect(rank);
      lastSeen[slot] = index < 0 ? ~index : index;
    }
    return index;
  }

  private int bisect(long rank) {
    int low = 0;
    for (int left = size; left > 0; left /= 2) {
      low += get(low + left / 2, RANK) < rank ? left - left / 2 : 0;
    }
    return low < size && get(low, RANK) == rank ? low : ~low;
  }

  private long get(int index, int field) {
    return queues[index * WIDTH + field];
  }

  private void set(int index, int field, long value) {
    queues[index * WIDTH + field] = value;
  }
}
