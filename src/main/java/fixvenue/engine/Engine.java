package fixvenue.engine;

import fixvenue.core.Exchange;
import fixvenue.core.ExchangeView;
import fixvenue.core.Lookahead;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.journal.Journal;
import fixvenue.journal.JournalException;
import fixvenue.journal.JournalReader;
import fixvenue.journal.Notes;
import fixvenue.journal.SessionStore;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one thread that owns the core, the journal and the FIX sessions. All that a task does is
 * recovered whole or not at all, and nobody outside learns of it before it is durable.
 *
 * <p>Methods marked "engine thread" may also be used while wiring, before {@link #start}.
 */
public final class Engine implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Engine.class);

  private final Journal journal;
  private final Sequencer sequencer;
  private final Batches batches;
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Set<Consumer<Throwable>> promises = ConcurrentHashMap.newKeySet();
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();
  private final Thread thread = new Thread(this::runUntilStopped, "engine");
  private volatile boolean started;
  private volatile @Nullable EngineStoppedException ending;

  Engine(Exchange exchange, Journal journal, LongSupplier wallClock) {
    this.journal = journal;
    sequencer = new Sequencer(exchange, journal, listeners, wallClock);
    batches = new Batches(journal, sequencer, listeners);
    thread.setDaemon(true);
  }

  /** Recovers from the data folder, or throws a {@link JournalException} that says why not. */
  public static Engine open(EngineSettings settings) {
    Exchange exchange = new Exchange();
    Path data = settings.data();
    Journal journal =
        data == null
            ? Journal.inMemory(settings.snapshotEveryBytes())
            : Journal.open(data, settings.sync(), settings.snapshotEveryBytes(), exchange::apply);
    return new Engine(exchange, journal, Engine::wallMicros);
  }

  public static long wallMicros() {
    Instant now = Instant.now();
    return now.getEpochSecond() * 1_000_000 + now.getLong(ChronoField.MICRO_OF_SECOND);
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  public void addQuiescence(Quiescence quiescence) {
    batches.settlings.add(quiescence);
  }

  /** Begins with what was submitted while wiring. */
  public synchronized void start() {
    started = true;
    thread.start();
  }

  /**
   * Any thread. From a task it runs at once; from a listener, as soon as the listeners are done.
   */
  public void submit(Command command) {
    if (onEngineThread()) {
      sequencer.submit(command);
    } else {
      run(() -> sequencer.execute(command));
    }
  }

  /** Any thread. Gives the command's events once they are durable. */
  public CompletableFuture<List<Event>> call(Command command) {
    return query(() -> sequencer.execute(command));
  }

  /** Any thread. Runs a task on the engine thread, after the inputs so far. */
  public void run(Runnable task) {
    run(1, task);
  }

  /** As {@link #run(Runnable)}, for a task that stands for that many messages. */
  public void run(int messages, Runnable task) {
    batches.inbox.add(task, messages, started && !onEngineThread());
  }

  /** Any thread. Gives the task's result once all that it saw or changed is durable. */
  public <T extends @Nullable Object> CompletableFuture<T> query(Supplier<T> task) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    promise(
        answer,
        () -> {
          try {
            T result = task.get();
            afterCommit(() -> answer.complete(result));
          } catch (JournalException e) {
            throw e;
          } catch (RuntimeException e) {
            afterCommit(() -> answer.completeExceptionally(e));
          }
        });
    return answer;
  }

  /**
   * Any thread. Completes once every input so far is processed, every {@link Quiescence} holds, and
   * the messages are handed to their sessions. Cancel it to give up waiting.
   */
  public CompletableFuture<Void> settle() {
    CompletableFuture<Void> settled = new CompletableFuture<>();
    promise(
        settled,
        () -> batches.settlings.begin(settled, () -> afterCommit(() -> settled.complete(null))));
    return settled;
  }

  /** Completes when the engine has let go of its folder: exceptionally, if it was halted. */
  public CompletableFuture<Void> stopped() {
    return stopped.copy();
  }

  public boolean running() {
    return started && ending == null;
  }

  public EngineStats stats() {
    return batches.stats();
  }

  public JournalReader reader() {
    return journal.reader();
  }

  /** Engine thread, but not a listener. If the core throws, the command has had no effect. */
  public List<Event> execute(Command command) {
    requireEngineThread();
    return sequencer.execute(command);
  }

  /** Engine thread. Ask each time: the core is replaced if it ever throws. */
  public ExchangeView view() {
    requireEngineThread();
    return sequencer.exchange().view();
  }

  /** Engine thread. Ask each time: the core is replaced if it ever throws. */
  public Lookahead lookahead() {
    requireEngineThread();
    return sequencer.exchange().lookahead();
  }

  /** Engine thread. The delay is on the real clock, and the timer does not survive a restart. */
  public Timer schedule(Duration delay, Runnable task) {
    requireEngineThread();
    return batches.timers.schedule(delay, task);
  }

  /** Engine thread. Holds an action until all that has happened so far is durable. */
  public void afterCommit(Runnable action) {
    requireEngineThread();
    batches.hold(action);
  }

  /** Engine thread. */
  public Notes notes() {
    requireEngineThread();
    return journal.notes();
  }

  /** Engine thread. */
  public SessionStore store(String name) {
    requireEngineThread();
    return journal.store(name);
  }

  /** Engine thread. Voids the batch and stops trading, for a failure that left it unsound. */
  public void halt(Throwable cause) {
    requireEngineThread();
    sequencer.fail(cause);
  }

  /** Finishes the inputs so far, and closes the journal. */
  @Override
  public void close() {
    synchronized (this) {
      if (!started) {
        journal.abandon();
        end(new EngineStoppedException());
        stopped.complete(null);
      }
    }
    run(batches::stop);
    if (!onEngineThread()) {
      stopped.exceptionally(alreadyLogged -> null).join();
    }
  }

  private void promise(CompletableFuture<?> promise, Runnable task) {
    Consumer<Throwable> breaking = promise::completeExceptionally;
    promises.add(breaking);
    var unused = promise.whenComplete((result, failure) -> promises.remove(breaking));
    run(task);
    EngineStoppedException reason = ending;
    if (reason != null) {
      promise.completeExceptionally(reason);
    }
  }

  private void runUntilStopped() {
    try {
      batches.run();
      journal.close();
      end(new EngineStoppedException());
      stopped.complete(null);
    } catch (RuntimeException | Error | InterruptedException e) {
      EngineStoppedException halt =
          e instanceof EngineStoppedException known ? known : new EngineStoppedException(e);
      try {
        Throwable trace = halt.getCause() instanceof JournalException ? null : halt.getCause();
        LOG.error(halt.getMessage() + ". Nothing unrecorded was sent.", trace);
        journal.abandon();
      } finally {
        end(halt);
        stopped.completeExceptionally(halt);
      }
    }
  }

  private void end(EngineStoppedException reason) {
    ending = reason;
    batches.inbox.close();
    promises.forEach(breaking -> breaking.accept(reason));
  }

  private boolean onEngineThread() {
    return Thread.currentThread().equals(thread);
  }

  private void requireEngineThread() {
    if (started && !onEngineThread()) {
      throw new IllegalStateException("only the engine thread may do this: use run or query");
    }
  }
}
