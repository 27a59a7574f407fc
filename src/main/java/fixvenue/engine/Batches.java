package fixvenue.engine;

import fixvenue.core.message.Command;
import fixvenue.journal.Journal;
import fixvenue.journal.JournalException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The engine thread's loop: run what has arrived, commit it with one sync, then release what was
 * held for it. Inputs that arrive during a sync make the next batch, so batches grow with the load.
 */
final class Batches {
  private static final Logger LOG = LoggerFactory.getLogger(Batches.class);

  /** How long changes that nobody waits for, such as away quotes, may wait to share a sync. */
  private static final long LINGER_NANOS = 20_000_000;

  private static final long SETTLE_POLL_NANOS = 2_000_000;

  final Inbox inbox = new Inbox();
  final Timers timers = new Timers();
  final Settlings settlings = new Settlings();

  private final Journal journal;
  private final Sequencer sequencer;
  private final List<Listener> listeners;
  private final BatchBudget budget = new BatchBudget();
  private List<Runnable> held = new ArrayList<>();
  private long lingeringSince;
  private boolean lingering;
  private boolean stopping;
  private volatile EngineStats stats = new EngineStats(0, 0, 0, 0);

  Batches(Journal journal, Sequencer sequencer, List<Listener> listeners) {
    this.journal = journal;
    this.sequencer = sequencer;
    this.listeners = listeners;
  }

  EngineStats stats() {
    EngineStats last = stats;
    return new EngineStats(inbox.depth(), last.commands(), last.batches(), last.journalBytes());
  }

  void hold(Runnable action) {
    held.add(action);
  }

  void stop() {
    stopping = true;
  }

  /** Returns when stopped, and throws what halts the venue. */
  void run() throws InterruptedException {
    journal.maintain(sequencer.exchange()::snapshot);
    while (!stopping) {
      Inbox.Task first = inbox.poll(idleNanos());
      long began = System.nanoTime();
      gather(first, began);
      listeners.forEach(Listener::onBatchEnd);
      settlings.poll();
      checkHealth();
      if (!lingers(began)) {
        commit(first == null ? began : first.queuedNanos());
      }
    }
    commit(System.nanoTime());
    journal.prepareToStop(sequencer.exchange()::snapshot);
  }

  private long idleNanos() {
    if (!held.isEmpty() || journal.dayEnded()) {
      return 0;
    }
    long nanos = Math.min(timers.nanosToNext(), sequencer.nanosToDeadline());
    nanos = Math.min(nanos, journal.hasChanges() ? LINGER_NANOS : Long.MAX_VALUE);
    return Math.min(nanos, settlings.waiting() ? SETTLE_POLL_NANOS : Long.MAX_VALUE);
  }

  /** A day's end closes the batch, so that the new day begins in a segment of its own. */
  private void gather(Inbox.@Nullable Task first, long began) throws InterruptedException {
    int taken = 0;
    for (Inbox.Task task = first; task != null; task = inbox.poll(0)) {
      runTask(task.work());
      taken += task.weight();
      if (journal.dayEnded() || stopping) {
        return;
      }
      if (budget.isSpent(System.nanoTime() - began, taken, inbox.depth())) {
        break;
      }
    }
    timers.runDue(this::runTask);
    if (sequencer.nanosToDeadline() <= 0) {
      runTask(() -> sequencer.execute(new Command.Tick()));
    }
  }

  private void runTask(Runnable task) {
    try {
      task.run();
    } catch (JournalException e) {
      sequencer.fail(e);
    } catch (RuntimeException e) {
      checkHealth();
      LOG.error("A task of the engine thread failed", e);
    }
    checkHealth();
  }

  private void checkHealth() {
    Throwable failure = sequencer.failure();
    if (failure != null) {
      throw new EngineStoppedException(failure);
    }
  }

  private boolean lingers(long now) {
    if (!lingering) {
      lingeringSince = now;
    }
    lingering =
        held.isEmpty()
            && journal.hasChanges()
            && !journal.dayEnded()
            && now - lingeringSince < LINGER_NANOS;
    return lingering;
  }

  private void commit(long arrived) {
    long syncBegan = System.nanoTime();
    long bytes = journal.hasChanges() ? journal.commit() : 0;
    long syncNanos = System.nanoTime() - syncBegan;
    // Whoever moved the clock past a day's end finds that day in the archive.
    if (journal.dayEnded()) {
      journal.maintain(sequencer.exchange()::snapshot);
    }
    List<Runnable> released = held;
    held = new ArrayList<>();
    for (Runnable action : released) {
      // An earlier action may have added to what this one lets out.
      bytes += journal.hasChanges() ? journal.commit() : 0;
      runTask(action);
    }
    if (bytes > 0) {
      budget.committed(syncNanos, released.size());
      count(bytes, syncNanos, System.nanoTime() - arrived);
    }
    journal.maintain(sequencer.exchange()::snapshot);
  }

  private void count(long bytes, long syncNanos, long latencyNanos) {
    EngineStats last = stats;
    long commands = sequencer.commands();
    stats = new EngineStats(0, commands, last.batches() + 1, last.journalBytes() + bytes);
    Listener.Batch batch =
        new Listener.Batch((int) (commands - last.commands()), bytes, syncNanos, latencyNanos);
    listeners.forEach(listener -> listener.onCommit(batch));
  }
}
