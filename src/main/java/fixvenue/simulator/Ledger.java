package fixvenue.simulator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * All that a simulated venue remembers. Changes take effect at once, and reach the file together at
 * the next {@link #commit}. Used under the venue's lock.
 */
final class Ledger implements AutoCloseable {
  /**
   * How many answered orders are remembered, and for how many {@linkplain #confirm confirmed}
   * arrivals after its last answer each one is. An unanswered order is always remembered.
   */
  static final int ORDERS_KEPT = 20_000;

  private static final Logger LOG = LoggerFactory.getLogger(Ledger.class);

  private final @Nullable LedgerFile file;
  private final List<Entry> uncommitted = new ArrayList<>();
  private final Map<String, SimulatedBook> books = new LinkedHashMap<>();
  private final Map<String, Ticket> tickets = new LinkedHashMap<>();

  /** How many orders had arrived when each was last answered, by ClOrdID and oldest first. */
  private final Map<String, Long> answered = new LinkedHashMap<>();

  private Behavior behavior = Behavior.NORMAL;
  private Entry.Numbered numbers = new Entry.Numbered(1, 1);
  private long arrivals;
  private boolean fresh = true;

  /** Reads the file, if there is one. With no path the ledger is in memory only. */
  Ledger(@Nullable Path path) throws IOException {
    file = path == null ? null : new LedgerFile(path);
    long torn = file == null ? 0 : file.read(this::apply);
    if (torn > 0) {
      LOG.warn("{}: dropped a torn tail of {} bytes", path, torn);
    }
  }

  /** Whether nothing has ever been entered. */
  boolean isFresh() {
    return fresh;
  }

  void enter(Entry entry) {
    apply(entry);
    uncommitted.add(entry);
  }

  void commit(int nextIn, int nextOut) throws IOException {
    if (nextIn != numbers.nextIn() || nextOut != numbers.nextOut()) {
      enter(new Entry.Numbered(nextIn, nextOut));
    }
    try {
      if (file == null || uncommitted.isEmpty()) {
        return;
      }
      if (file.needsRewrite()) {
        file.rewrite(everything());
      } else {
        file.append(uncommitted);
      }
    } finally {
      uncommitted.clear();
    }
  }

  SimulatedBook book(String symbol) {
    return books.getOrDefault(symbol, SimulatedBook.EMPTY);
  }

  /** The symbols whose books are not empty. */
  List<String> symbols() {
    return List.copyOf(books.keySet());
  }

  Behavior behavior() {
    return behavior;
  }

  Entry.Numbered numbers() {
    return numbers;
  }

  @Nullable Ticket ticket(String clOrdId) {
    return tickets.get(clOrdId);
  }

  /** Oldest first. */
  List<Ticket> tickets(Predicate<Ticket> wanted) {
    return tickets.values().stream().filter(wanted).toList();
  }

  /** How many orders have arrived. Only within one run do two counts compare. */
  long arrivals() {
    return arrivals;
  }

  /** Whether it has more answered orders than it means to keep. */
  boolean isCrowded() {
    return answered.size() > ORDERS_KEPT;
  }

  /**
   * The router has every answer from before that arrival. Nothing is forgotten but here: a router
   * that was told "unknown order" of one that traded would lose the fill, or route it again.
   */
  void confirm(long arrival) {
    Iterator<Map.Entry<String, Long>> oldest = answered.entrySet().iterator();
    while (isCrowded()) {
      Map.Entry<String, Long> answer = oldest.next();
      if (arrival - answer.getValue() < ORDERS_KEPT) {
        return;
      }
      tickets.remove(answer.getKey());
      oldest.remove();
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private void apply(Entry entry) {
    fresh = false;
    if (entry instanceof Entry.Booked booked) {
      books.compute(
          booked.symbol(), (symbol, old) -> booked.book().isEmpty() ? null : booked.book());
    } else if (entry instanceof Entry.Ticketed ticketed) {
      keep(ticketed.ticket());
    } else if (entry instanceof Entry.Behaved behaved) {
      behavior = behaved.behavior();
    } else if (entry instanceof Entry.Numbered numbered) {
      numbers = numbered;
    } else {
      tickets.clear();
      answered.clear();
    }
  }

  private void keep(Ticket ticket) {
    String clOrdId = ticket.terms().clOrdId();
    if (tickets.put(clOrdId, ticket) == null) {
      arrivals++;
    }
    answered.remove(clOrdId);
    if (ticket.stage().isOver()) {
      answered.put(clOrdId, arrivals);
    }
  }

  private List<Entry> everything() {
    List<Entry> entries = new ArrayList<>(List.of(new Entry.Behaved(behavior), numbers));
    books.forEach((symbol, book) -> entries.add(new Entry.Booked(symbol, book)));
    tickets.values().forEach(ticket -> entries.add(new Entry.Ticketed(ticket)));
    return entries;
  }
}
