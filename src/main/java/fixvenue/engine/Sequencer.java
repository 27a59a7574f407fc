package fixvenue.engine;

import fixvenue.core.Exchange;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.journal.Journal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes each command through the core, the journal and the listeners. Owned by the engine thread.
 */
final class Sequencer {
  private static final Logger LOG = LoggerFactory.getLogger(Sequencer.class);

  private final Journal journal;
  private final List<Listener> listeners;
  private final LongSupplier wallClock;
  private final Deque<Command> deferred = new ArrayDeque<>();
  private Exchange exchange;
  private long wallMicros;
  private boolean publishing;
  private long commands;
  private @Nullable Throwable failure;

  Sequencer(Exchange exchange, Journal journal, List<Listener> listeners, LongSupplier wallClock) {
    this.exchange = exchange;
    this.journal = journal;
    this.listeners = listeners;
    this.wallClock = wallClock;
    wallMicros = journal.wallMicros();
  }

  Exchange exchange() {
    return exchange;
  }

  long commands() {
    return commands;
  }

  /** Why the batch must not be committed, or null. */
  @Nullable Throwable failure() {
    return failure;
  }

  void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
  }

  /** Until the core's next deadline, at most an hour. */
  long nanosToDeadline() {
    long now = wallClock.getAsLong();
    return (Math.min(exchange.nextDeadline(), now + 3_600_000_000L) - now) * 1000;
  }

  /** Every listener hears of one command before any hears of the next. */
  void submit(Command command) {
    if (publishing) {
      deferred.add(command);
    } else {
      execute(command);
    }
  }

  List<Event> execute(Command command) {
    if (publishing) {
      throw new IllegalStateException("a listener must submit its commands");
    }
    if (failure != null) {
      throw new EngineStoppedException(failure);
    }
    List<Event> events = decide(command);
    try {
      publish(command, events);
      for (Command next = deferred.poll(); next != null; next = deferred.poll()) {
        publish(next, decide(next));
      }
    } catch (RuntimeException | Error e) {
      fail(e);
      throw new EngineStoppedException(e);
    }
    return events;
  }

  private List<Event> decide(Command command) {
    wallMicros = Math.max(wallMicros, wallClock.getAsLong());
    try {
      return exchange.process(wallMicros, command);
    } catch (RuntimeException e) {
      undo(command, e);
      throw new IllegalStateException("the venue failed on this request, which had no effect", e);
    } catch (Error e) {
      fail(e);
      throw e;
    }
  }

  /**
   * The core may have stopped halfway, so it is rebuilt from the journal, which never saw the
   * command. A member's request can be refused and forgotten; a deadline or an away fill cannot.
   */
  private void undo(Command command, RuntimeException cause) {
    if (command instanceof Command.Tick || command instanceof Command.ChildReport) {
      fail(cause);
      return;
    }
    LOG.error(
        "The core failed on a {}, and is rebuilt without it",
        command.getClass().getSimpleName(),
        cause);
    try {
      exchange = new Exchange();
      journal.replay(exchange::apply);
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private void publish(Command command, List<Event> events) {
    commands++;
    journal.record(wallMicros, command, events);
    publishing = true;
    try {
      for (Listener listener : listeners) {
        listener.onEvents(command, events);
      }
    } finally {
      publishing = false;
    }
  }
}
