package fixvenue.core.book;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the resting orders, and links the numbers into queues. A number is used again once its
 * order leaves, so the links stay compact: joining or leaving touches no other order.
 */
final class Tickets {
  /** What is ahead of a queue's first order, and behind its last. Its own links mean nothing. */
  static final int NONE = 0;

  /** The links of so many are in the cache, and a gap would cost more than it saves. */
  static final int FEW = 16_384;

  static final int MOST_GAPS = 32;

  private static final int FIRST_CAPACITY = 1024;

  private @Nullable Order[] holders = new Order[FIRST_CAPACITY];

  /** Two for each ticket: the one ahead, then the one behind. */
  private int[] links = new int[2 * FIRST_CAPACITY];

  private final IntArrayList returned = new IntArrayList();
  private int highest;

  /** Tickets whose orders have left, and which their queues still link. */
  private final int[] gaps = new int[MOST_GAPS];

  private int gapCount;

  Order holder(int ticket) {
    return requireNonNull(holders[ticket]);
  }

  /** The order behind a ticket's, if it has one. */
  @Nullable Order next(int ticket) {
    return ticket == NONE ? null : holders[behind(ticket)];
  }

  int ahead(int ticket) {
    closeGaps();
    return links[2 * ticket];
  }

  int behind(int ticket) {
    closeGaps();
    return links[2 * ticket + 1];
  }

  void link(int ahead, int behind) {
    links[2 * ahead + 1] = behind;
    links[2 * behind] = ahead;
  }

  int issue(Order order) {
    int ticket = returned.isEmpty() ? print() : returned.popInt();
    holders[ticket] = order;
    return ticket;
  }

  /** For a ticket that no queue links any more. */
  void takeBack(int ticket) {
    holders[ticket] = null;
    returned.pushInt(ticket);
  }

  boolean areMany() {
    return highest - returned.size() > FEW;
  }

  /**
   * Takes back a ticket that is neither first nor last in its queue, by the next time that any link
   * is read. Several then wait for memory together.
   */
  void leaveGap(int ticket) {
    gaps[gapCount++] = ticket;
    if (gapCount == MOST_GAPS) {
      closeGaps();
    }
  }

  long touch(int ticket) {
    return behind(ahead(ticket)) + ahead(behind(ticket)) + (holders[ticket] == null ? 0L : 1L);
  }

  private void closeGaps() {
    while (gapCount > 0) {
      int ticket = gaps[--gapCount];
      link(links[2 * ticket], links[2 * ticket + 1]);
      takeBack(ticket);
    }
  }

  private int print() {
    if (++highest == holders.length) {
      holders = Arrays.copyOf(holders, 2 * holders.length);
      links = Arrays.copyOf(links, 2 * links.length);
    }
    return highest;
  }
}
