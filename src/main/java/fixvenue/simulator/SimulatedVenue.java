package fixvenue.simulator;

import fixvenue.fix.FixMessage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.apache.mina.core.session.IoSession;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One simulated venue. Whichever thread has something for it takes its lock and does one turn: the
 * change, the orders that are due, the ledger's write, and only then the socket's.
 */
final class SimulatedVenue implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SimulatedVenue.class);

  private final SimulatorSettings.Venue settings;
  private final ScheduledExecutorService timer;
  private final Ledger ledger;
  private final ReportStore store;
  private final RouterSession router;
  private final Desk desk;
  private @Nullable ScheduledFuture<?> alarm;
  private @Nullable String stopped;
  private volatile Progress progress = new Progress(false, false, 0, 0);

  SimulatedVenue(
      SimulatorSettings.Venue settings,
      String routerCompId,
      Ledger ledger,
      ScheduledExecutorService timer) {
    this.settings = settings;
    this.timer = timer;
    this.ledger = ledger;
    store = new ReportStore(ledger.numbers(), this::onSequenceReset);
    router = new RouterSession(settings.name(), routerCompId, store, this::onRequest);
    desk = new Desk(ledger, router);
  }

  /** The configured books are for a venue with no past. */
  synchronized void open() {
    command(
        () -> {
          if (ledger.isFresh()) {
            restore(any -> true);
          }
        });
  }

  void reset(Predicate<String> listed) {
    command(() -> restore(listed));
  }

  void setBook(String symbol, SimulatedBook book) {
    command(() -> desk.setBook(symbol, book));
  }

  void print(String symbol, Trade trade) {
    command(() -> desk.print(symbol, trade));
  }

  void setBehavior(Behavior behavior) {
    command(() -> desk.setBehavior(behavior));
  }

  void answer(Answer answer) {
    command(() -> desk.answer(answer));
  }

  synchronized SimulatedBook book(String symbol) {
    return ledger.book(symbol);
  }

  synchronized Behavior behavior() {
    return ledger.behavior();
  }

  synchronized List<ReceivedOrder> received(@Nullable String symbol) {
    return ledger
        .tickets(ticket -> symbol == null || ticket.terms().symbol().equals(symbol))
        .stream()
        .map(Ticket::received)
        .toList();
  }

  /** Needs no lock, so that the venue's engine never waits for a simulator. */
  Progress progress() {
    return progress;
  }

  synchronized void receive(IoSession socket, String message) {
    if (isOffline()) {
      socket.closeNow();
    } else {
      turn(() -> router.receive(socket, message));
    }
  }

  void closed(IoSession socket) {
    turn(() -> router.closed(socket));
  }

  void tick() {
    turn(router::tick);
  }

  @Override
  public synchronized void close() {
    stop("it was closed");
  }

  private void onRequest(FixMessage request) {
    desk.onRequest(request);
  }

  /** A router that starts again from 1 has no past, and will use its ClOrdIDs again. */
  private void onSequenceReset() {
    desk.forget();
  }

  private void restore(Predicate<String> listed) {
    desk.forget();
    desk.setBehavior(Behavior.NORMAL);
    Map<String, SimulatedBook> books = new TreeMap<>(settings.books());
    books.keySet().removeIf(listed.negate());
    ledger.symbols().forEach(symbol -> books.putIfAbsent(symbol, SimulatedBook.EMPTY));
    books.forEach(desk::setBook);
  }

  private synchronized void command(Runnable change) {
    turn(change);
    if (stopped != null) {
      throw new IllegalStateException(
          "the simulated venue %s has stopped: %s".formatted(settings.name(), stopped));
    }
  }

  private synchronized void turn(Runnable change) {
    if (stopped != null) {
      return;
    }
    change.run();
    desk.work();
    int nextIn = store.getNextTargetMsgSeqNum();
    int nextOut = store.getNextSenderMsgSeqNum();
    try {
      ledger.commit(nextIn, nextOut);
    } catch (IOException failure) {
      LOG.error(
          "the simulated venue {} cannot save its state, and stops", settings.name(), failure);
      stop(String.valueOf(failure.getMessage()));
      return;
    }
    // Published first: whoever sees these messages then finds the progress that goes with them.
    progress =
        new Progress(isOffline(), router.isSubscribed(), desk.nextUnanswered(nextIn), nextOut);
    router.flush();
    setAlarm(desk.nanosUntilWork());
  }

  private void setAlarm(long nanos) {
    if (alarm != null) {
      alarm.cancel(false);
    }
    alarm =
        nanos == Long.MAX_VALUE ? null : timer.schedule(this::tick, nanos, TimeUnit.NANOSECONDS);
  }

  private boolean isOffline() {
    return stopped != null || ledger.behavior().mode() == Mode.OFFLINE;
  }

  private void stop(String reason) {
    if (stopped == null) {
      stopped = reason;
      progress = new Progress(true, false, 0, 0);
      try (ledger) {
        router.close();
      } catch (IOException failure) {
        LOG.warn("the simulated venue {} did not close cleanly", settings.name(), failure);
      }
    }
  }
}
