package fixvenue.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** The bounded queue into the engine thread. When it is full, producers wait: back-pressure. */
final class Inbox {
  private static final int CAPACITY = 4096;

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition filled = lock.newCondition();
  private final Condition drained = lock.newCondition();
  private final Deque<Task> tasks = new ArrayDeque<>();
  private volatile int depth;
  private boolean closed;

  /** {@code weight} is how much of the capacity it takes: about one for a message. */
  record Task(Runnable work, int weight, long queuedNanos) {}

  int depth() {
    return depth;
  }

  /** Returns false if the inbox is closed. */
  boolean add(Runnable work, int weight, boolean mayWait) {
    Task task = new Task(work, weight, System.nanoTime());
    lock.lock();
    try {
      while (mayWait && depth >= CAPACITY && !closed) {
        drained.awaitUninterruptibly();
      }
      if (!closed) {
        tasks.add(task);
        setDepth(depth + weight);
        filled.signal();
      }
      return !closed;
    } finally {
      lock.unlock();
    }
  }

  /** The next task, or null if none comes in time. */
  @Nullable Task poll(long nanos) throws InterruptedException {
    lock.lock();
    try {
      long left = nanos;
      while (tasks.isEmpty() && left > 0) {
        left = filled.awaitNanos(left);
      }
      Task task = tasks.poll();
      if (task != null) {
        setDepth(depth - task.weight());
        if (depth < CAPACITY / 2) {
          drained.signalAll();
        }
      }
      return task;
    } finally {
      lock.unlock();
    }
  }

  void close() {
    lock.lock();
    try {
      closed = true;
      tasks.clear();
      setDepth(0);
      drained.signalAll();
    } finally {
      lock.unlock();
    }
  }

  private void setDepth(int newDepth) {
    depth = newDepth;
  }
}
