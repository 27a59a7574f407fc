package fixvenue.simulator;

import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Symbols;
import fixvenue.fix.Tags;
import fixvenue.simulator.Ticket.Stage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * What a simulated venue does: it trades orders, publishes its books and misbehaves as told. Used
 * under the venue's lock.
 */
final class Desk {
  /** The Symbol of a request for all market data. */
  private static final String EVERY_SYMBOL = "*";

  /** An order that is held or delayed. One from before a restart has sequence number 0. */
  private record Waiting(String clOrdId, int sequence, long sinceNanos) {}

  private final Ledger ledger;
  private final RouterSession router;
  private final Receipts receipts;
  private final Deque<Waiting> waiting = new ArrayDeque<>();

  Desk(Ledger ledger, RouterSession router) {
    this.ledger = ledger;
    this.router = router;
    receipts = new Receipts(ledger, router);
    for (Ticket ticket : ledger.tickets(ticket -> ticket.stage() == Stage.WAITING)) {
      waiting.add(new Waiting(ticket.terms().clOrdId(), 0, System.nanoTime()));
    }
  }

  void onRequest(FixMessage request) {
    switch (request.type()) {
      case MsgTypes.NEW_ORDER -> onOrder(request);
      case MsgTypes.STATUS_REQUEST -> onStatusRequest(request);
      case MsgTypes.MARKET_DATA_REQUEST -> onMarketDataRequest(request);
      case MsgTypes.HEARTBEAT -> receipts.onHeartbeat(request);
      default -> router.send(Messages.unsupported(request));
    }
  }

  void setBook(String symbol, SimulatedBook book) {
    ledger.enter(new Entry.Booked(symbol, book));
    publish(Messages.snapshot(symbol, book));
  }

  void print(String symbol, Trade trade) {
    publish(Messages.print(symbol, trade));
  }

  void setBehavior(Behavior behavior) {
    Mode before = mode();
    ledger.enter(new Entry.Behaved(behavior));
    if (behavior.mode() == Mode.OFFLINE) {
      router.drop();
    }
    if (before == Mode.HOLD) {
      for (int count = waiting.size(); count > 0; count--) {
        Waiting held = waiting.remove();
        waiting.add(new Waiting(held.clOrdId, held.sequence, System.nanoTime()));
      }
    }
    if (before == Mode.SILENT && behavior.mode() != Mode.SILENT) {
      for (Ticket ticket : ledger.tickets(ticket -> ticket.stage() == Stage.WITHHELD)) {
        ledger.enter(new Entry.Ticketed(ticket.at(reported())));
        report(ticket, false);
      }
    }
  }

  void answer(Answer answer) {
    List<Ticket> children =
        ledger.tickets(ticket -> ticket.terms().symbol().equals(answer.symbol()));
    if (answer.child() < 1 || answer.child() > children.size()) {
      throw new NoSuchElementException(
          "the venue has received no child " + answer.child() + " in " + answer.symbol());
    }
    Ticket before = children.get(answer.child() - 1);
    Ticket filled = before.with(answer);
    Ticket after =
        answer.done() || filled.filled() == filled.terms().size() ? filled.at(reported()) : filled;
    ledger.enter(new Entry.Ticketed(after));
    List<FixWriter> reports = Messages.reports(after, false);
    send(reports.subList(before.fills().size(), reports.size()));
  }

  /** Forgets every order, unanswered ones too. */
  void forget() {
    waiting.clear();
    ledger.enter(new Entry.Forgot());
  }

  /** Processes the orders whose delay is over. */
  void work() {
    while (nanosUntilWork() <= 0) {
      process(Objects.requireNonNull(ledger.ticket(waiting.remove().clOrdId)));
    }
  }

  /** How long until {@link #work} has something to do, or {@link Long#MAX_VALUE}. */
  long nanosUntilWork() {
    if (!isDelaying()) {
      return Long.MAX_VALUE;
    }
    long delay = TimeUnit.MILLISECONDS.toNanos(ledger.behavior().delayMs());
    return waiting.element().sinceNanos + delay - System.nanoTime();
  }

  /** See {@link Progress#nextUnanswered}. */
  int nextUnanswered(int nextIn) {
    return isDelaying() ? waiting.element().sequence : nextIn;
  }

  private boolean isDelaying() {
    return !waiting.isEmpty() && mode() != Mode.HOLD;
  }

  private void onOrder(FixMessage order) {
    Terms terms;
    try {
      terms = Messages.order(order);
    } catch (BadFieldException bad) {
      router.send(Messages.unreadable(order, bad.text()));
      return;
    }
    if (ledger.ticket(terms.clOrdId()) != null) {
      onStatusRequest(order);
      return;
    }
    Ticket ticket = new Ticket(terms, Stage.WAITING, List.of(), "", 0);
    if (mode() == Mode.MANUAL
        || (waiting.isEmpty() && mode() != Mode.HOLD && ledger.behavior().delayMs() == 0)) {
      process(ticket);
    } else {
      ledger.enter(new Entry.Ticketed(ticket));
      waiting.add(new Waiting(terms.clOrdId(), order.whole(Tags.MSG_SEQ_NUM), System.nanoTime()));
    }
    receipts.afterArrival();
  }

  private void process(Ticket ticket) {
    Mode mode = mode();
    if (mode == Mode.LOSE_ORDERS || mode == Mode.MANUAL) {
      ledger.enter(new Entry.Ticketed(ticket.at(mode == Mode.MANUAL ? Stage.WORKING : Stage.LOST)));
      return;
    }
    if (mode == Mode.DROP) {
      setBehavior(ledger.behavior().with(Mode.OFFLINE));
    }
    Stage stage =
        switch (mode) {
          case SILENT -> Stage.WITHHELD;
          case LOSE_REPORTS -> Stage.UNHEARD;
          default -> reported();
        };
    Ticket done =
        mode == Mode.REJECT
            ? ticket.processed(stage, List.of(), "this venue is rejecting orders")
            : ticket.processed(stage, trade(ticket.terms()), "");
    ledger.enter(new Entry.Ticketed(done));
    if (mode != Mode.SILENT && mode != Mode.LOSE_REPORTS) {
      report(done, false);
    }
  }

  /**
   * The new quote leaves here, ahead of the order's reports. The prints come first, since a short
   * sale that the new quote moves is bound by a restriction that they trip (H1).
   */
  private List<Trade> trade(Terms terms) {
    SimulatedBook book = ledger.book(terms.symbol());
    Sweep sweep =
        Sweep.of(
            terms,
            mode() == Mode.FADE ? book.with(terms.contra(), List.of()) : book,
            ledger.behavior().fillSize());
    sweep.trades().forEach(trade -> print(terms.symbol(), trade));
    if (!sweep.book().equals(book)) {
      setBook(terms.symbol(), sweep.book());
    }
    return sweep.trades();
  }

  /** The fills go again before the status, so that each keeps its own price. */
  private void onStatusRequest(FixMessage request) {
    Ticket ticket = ledger.ticket(request.get(Tags.CL_ORD_ID, ""));
    if (ticket != null) {
      ledger.enter(new Entry.Ticketed(ticket.asked().at(onceAsked(ticket.stage()))));
    }
    if (mode() == Mode.SILENT) {
      return;
    }
    if (ticket == null || ticket.stage() == Stage.LOST) {
      router.send(Messages.unknown(request));
      return;
    }
    if (!ticket.fills().isEmpty()) {
      report(ticket, true);
    }
    router.send(decorated(Messages.status(ticket)));
  }

  /** A router that asks has not heard, and it still has not if the venue is silent. */
  private Stage onceAsked(Stage stage) {
    if (stage != Stage.DONE && stage != Stage.UNHEARD) {
      return stage;
    }
    return mode() == Mode.SILENT ? Stage.UNHEARD : Stage.DONE;
  }

  private void onMarketDataRequest(FixMessage request) {
    router.subscribe();
    List<String> symbols = new ArrayList<>();
    try {
      for (FixMessage entry : request.entries(Tags.SYMBOL)) {
        String symbol = Symbols.read(entry);
        symbols.addAll(symbol.equals(EVERY_SYMBOL) ? ledger.symbols() : List.of(symbol));
      }
    } catch (BadFieldException bad) {
      router.send(Messages.noMarketData(request, bad.text()));
    }
    symbols.forEach(symbol -> publish(Messages.snapshot(symbol, ledger.book(symbol))));
  }

  /** The stage of a ticket whose reports are sent now. */
  private Stage reported() {
    return router.isLoggedOn() ? Stage.DONE : Stage.UNHEARD;
  }

  private void report(Ticket ticket, boolean again) {
    send(Messages.reports(ticket, again));
  }

  private void send(List<FixWriter> reports) {
    for (FixWriter report : reports) {
      router.send(decorated(report));
      if (ledger.behavior().duplicate()) {
        router.send(report);
      }
    }
  }

  private void publish(FixWriter marketData) {
    if (router.isSubscribed()) {
      router.send(decorated(marketData));
    }
  }

  private FixWriter decorated(FixWriter message) {
    return ledger.behavior().unknownTags() ? Messages.withUnknownTags(message) : message;
  }

  private Mode mode() {
    return ledger.behavior().mode();
  }
}
