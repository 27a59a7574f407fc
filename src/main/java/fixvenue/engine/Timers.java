package fixvenue.engine;

import java.time.Duration;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Tasks in the order that they fall due. Owned by the engine thread. */
final class Timers {
  private final NavigableMap<Due, Runnable> tasks = new TreeMap<>();
  private final long origin = System.nanoTime();
  private long count;

  Timer schedule(Duration delay, Runnable task) {
    Due due = new Due(now() + delay.toNanos(), count++);
    tasks.put(due, task);
    return () -> tasks.remove(due);
  }

  long nanosToNext() {
    return tasks.isEmpty() ? Long.MAX_VALUE : tasks.firstKey().nanos() - now();
  }

  /** What these tasks schedule waits for the next call, however soon it is due. */
  void runDue(Consumer<Runnable> runner) {
    long now = now();
    while (!tasks.isEmpty() && tasks.firstKey().nanos() < now) {
      runner.accept(tasks.pollFirstEntry().getValue());
    }
  }

  private long now() {
    return System.nanoTime() - origin;
  }

  private record Due(long nanos, long order) implements Comparable<Due> {
    @Override
    public int compareTo(Due other) {
      return nanos != other.nanos
          ? Long.compare(nanos, other.nanos)
          : Long.compare(order, other.order);
    }
  }
}
