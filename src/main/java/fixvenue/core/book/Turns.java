package fixvenue.core.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Gives the orders of several cohorts their turns, one at a time. Only the order whose turn it is
 * may change, and it gets no second turn.
 */
public final class Turns {
  private final Queue<Turn> waiting;
  private final List<Cohort> passedOver = new ArrayList<>();
  private final long youngest;
  private @Nullable Turn current;

  /** Within a cohort, {@code sequence} must go by timestamp. */
  public Turns(List<Cohort> cohorts, Comparator<Order> sequence) {
    waiting = new PriorityQueue<>(Comparator.comparing(Turn::order, sequence));
    long latest = 0;
    for (Cohort cohort : cohorts) {
      latest = Math.max(latest, cohort.byTimestamp.lastKey());
      waiting.add(new Turn(cohort, cohort.oldest()));
    }
    youngest = latest;
  }

  /** Null once all have had their turns, or been passed over. */
  public @Nullable Order next() {
    if (current != null) {
      queue(current.cohort, current.timestamp);
    }
    current = waiting.poll();
    return current == null ? null : current.order;
  }

  /** Nothing came of this turn, and so nothing would of the rest of its cohort's. */
  public void passOverCohort() {
    if (current != null) {
      passedOver.add(current.cohort);
      current = null;
    }
  }

  /**
   * This turn changed the market, so the younger orders that were passed over get theirs. Only for
   * turns that go oldest first.
   */
  public void recallYounger() {
    if (current != null) {
      for (Cohort cohort : passedOver) {
        queue(cohort, current.timestamp);
      }
      passedOver.clear();
    }
  }

  private void queue(Cohort cohort, long after) {
    Order order = cohort.after(after);
    if (order != null && order.timestamp <= youngest) {
      waiting.add(new Turn(cohort, order));
    }
  }

  /** It keeps the timestamp, which the order loses if its turn moves it. */
  private record Turn(Cohort cohort, Order order, long timestamp) {
    Turn(Cohort cohort, Order order) {
      this(cohort, order, order.timestamp);
    }
  }
}
