package fixvenue.core.book;

import java.util.Arrays;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** Orders by a count that only rises. Within a run that skips none, a count gives its position. */
final class CountedIds {
  private final OrderList orders = new OrderList();
  private long[] runCounts = new long[1];
  private int[] runPositions = new int[1];
  private int runs;
  private long highest = Stem.NO_COUNT;

  long highest() {
    return highest;
  }

  /** For a count up to the highest. */
  @Nullable Order find(long count) {
    int run = runs - 1;
    if (count < runCounts[run]) {
      int found = Arrays.binarySearch(runCounts, 0, runs, count);
      run = found >= 0 ? found : ~found - 1;
      if (run < 0 || count - runCounts[run] >= runPositions[run + 1] - runPositions[run]) {
        return null;
      }
    }
    return orders.get(runPositions[run] + (int) (count - runCounts[run]));
  }

  /** For a count above the highest. */
  void add(long count, Order order) {
    if (count != highest + 1) {
      startRun(count);
    }
    orders.append(order);
    highest = count;
  }

  void removeLast() {
    orders.dropLast();
    int size = orders.size();
    runs -= runPositions[runs - 1] == size ? 1 : 0;
    highest = runs == 0 ? Stem.NO_COUNT : count(runs - 1, size - 1);
  }

  void forEach(ObjLongConsumer<Order> action) {
    for (int run = 0; run < runs; run++) {
      int end = run + 1 < runs ? runPositions[run + 1] : orders.size();
      for (int position = runPositions[run]; position < end; position++) {
        action.accept(orders.get(position), count(run, position));
      }
    }
  }

  private long count(int run, int position) {
    return runCounts[run] + (position - runPositions[run]);
  }

  private void startRun(long count) {
    if (runs == runCounts.length) {
      runCounts = Arrays.copyOf(runCounts, 2 * runs);
      runPositions = Arrays.copyOf(runPositions, 2 * runs);
    }
    runCounts[runs] = count;
    runPositions[runs++] = orders.size();
  }
}
