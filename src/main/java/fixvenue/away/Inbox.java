package fixvenue.away;

import fixvenue.core.market.InstrumentState;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Child;
import fixvenue.engine.Engine;
import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns one venue's messages into commands. The engine thread's.
 *
 * <p>After a logon, resent reports come before the fresh quotes. They are held until the quotes are
 * in, or the router would go on with none, or with the one that it has just taken. They are held in
 * the journal, since their sequence numbers are already used.
 */
final class Inbox {
  private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);
  private static final int MAX_HELD = 100_000;
  private static final long WARNING_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final String venue;
  private final Engine engine;
  private final ChildNames names;
  private final String notePrefix;
  private final String doubtKey;
  private @Nullable Set<String> requoted;
  private boolean holding;
  private int held;
  private long nextWarning = System.nanoTime();

  Inbox(String venue, Engine engine, ChildNames names) {
    this.names = names;
    doubtKey = "away/" + venue + "/doubted";
    this.venue = venue;
    this.engine = engine;
    notePrefix = "away/" + venue + "/held/";
    held = engine.notes().under(notePrefix).size();
  }

  /** A message that cannot be used is logged and skipped. It never ends the session. */
  void take(FixMessage message) {
    try {
      switch (message.type()) {
        case MsgTypes.SNAPSHOT -> quote(Answers.quote(venue, message));
        case MsgTypes.INCREMENTAL_REFRESH ->
            Answers.prints(venue, message).forEach(engine::execute);
        case MsgTypes.EXECUTION_REPORT -> report(Answers.report(venue, names, message), message);
        case MsgTypes.BUSINESS_REJECT -> report(Answers.refusal(venue, names, message), message);
        case MsgTypes.MARKET_DATA_REJECT ->
            warn("it refused market data: " + message.get(Tags.TEXT, "no reason"), message);
        default -> LOG.debug("ignored a message of type {} from {}", message.type(), venue);
      }
    } catch (BadFieldException bad) {
      warn(bad.text(), message);
    }
  }

  /** The venue may have forgotten the children so far, so its not knowing one proves nothing. */
  void doubtUpTo(long childId) {
    engine.notes().put(doubtKey, Long.toString(childId));
  }

  void holdReports() {
    holding = true;
    requoted = null;
  }

  /** The venue has been asked for every book. */
  void expectBooks() {
    requoted = new HashSet<>();
  }

  /** The venue has sent every book: one that it left out is empty. */
  void emptyOtherBooks() {
    Set<String> fresh = Objects.requireNonNull(requoted);
    requoted = null;
    for (InstrumentState state : engine.view().instruments()) {
      String symbol = state.instrument().symbol();
      if (!fresh.contains(symbol)
          && engine.view().awayBooks(symbol).stream()
              .anyMatch(book -> book.venue().equals(venue))) {
        engine.execute(new Command.AwayQuote(venue, symbol, List.of(), List.of()));
      }
    }
  }

  /**
   * A resend may begin in the middle of a child's fills, and the earlier ones may follow with its
   * status. So a child's reports go last from the first that skips shares, apart from the fills
   * that come next by CumQty. Each of those then has its own price, and not an average.
   */
  void releaseReports() {
    holding = false;
    held = 0;
    Set<Long> behind = new HashSet<>();
    List<FixMessage> last = new ArrayList<>();
    engine
        .notes()
        .under(notePrefix)
        .forEach(
            (key, text) -> {
              engine.notes().remove(key);
              FixMessage message = FixMessage.parse(text);
              if (goesLast(message, behind)) {
                last.add(message);
              } else {
                take(message);
              }
            });
    last.forEach(this::take);
  }

  /** {@code behind} gathers the children that have a report waiting. */
  private boolean goesLast(FixMessage message, Set<Long> behind) {
    Command.ChildReport report;
    try {
      report =
          message.type().equals(MsgTypes.BUSINESS_REJECT)
              ? Answers.refusal(venue, names, message)
              : Answers.report(venue, names, message);
    } catch (BadFieldException warnedOfWhenTaken) {
      return false;
    }
    Child child = engine.view().child(report.childId());
    if (child == null) {
      return false;
    }
    int skipped = report.cumulative() - report.size() - child.filled();
    if (skipped > 0) {
      behind.add(child.id());
    }
    return behind.contains(child.id()) && !(skipped == 0 && report.size() > 0);
  }

  private void quote(Command.AwayQuote quote) {
    if (requoted != null && engine.view().instrument(quote.symbol()) != null) {
      requoted.add(quote.symbol());
    }
    engine.execute(quote);
  }

  private void report(Command.ChildReport report, FixMessage message) {
    if (report.size() == 0 && report.cumulative() == 0 && !report.done()) {
      return;
    }
    if (Answers.disowns(message) && isDoubted(report.childId())) {
      warn(
          "it disowns child %d, but has lost its session since, so the child stays out until it is answered or written off"
              .formatted(report.childId()),
          message);
      return;
    }
    if (holding && held >= MAX_HELD) {
      releaseReports();
    }
    if (holding) {
      String key = String.format(Locale.ROOT, "%s%09d", notePrefix, held++);
      engine.notes().put(key, new FixWriter(message.type()).append(message).body());
      return;
    }
    for (Event event : engine.execute(certainPart(report, message))) {
      if (event instanceof Event.Refused && report.size() > 0) {
        warn(event.sentence(), message);
      }
    }
  }

  /** What a fill with no CumQty leaves in doubt waits for the totals of a later report. */
  private Command.ChildReport certainPart(Command.ChildReport report, FixMessage message) {
    Child child =
        report.size() > 0 && report.cumulative() == 0
            ? engine.view().child(report.childId())
            : null;
    if (child == null) {
      return report;
    }
    boolean named = !report.execId().isEmpty();
    boolean seen = named && child.execIds().contains(report.execId());
    // Shares that were taken from a total have no ExecID, and this fill may be those.
    boolean doubtful = named && !seen && child.execIds().contains("");
    int fresh = seen || doubtful ? 0 : report.size();
    boolean done =
        Answers.saysFilled(message)
            ? child.filled() + fresh >= child.size()
            : report.done() && !doubtful;
    return new Command.ChildReport(
        venue, child.id(), report.execId(), fresh, report.price(), 0, report.averagePrice(), done);
  }

  private boolean isDoubted(long childId) {
    String last = engine.notes().get(doubtKey);
    return last != null && childId <= Long.parseLong(last);
  }

  /** The session's own log has every message, so a flood of bad ones is thinned out here. */
  private void warn(String problem, FixMessage message) {
    long now = System.nanoTime();
    if (now - nextWarning >= 0) {
      nextWarning = now + WARNING_INTERVAL_NANOS;
      LOG.warn(
          "skipped message {} from {}: {}", message.get(Tags.MSG_SEQ_NUM, "?"), venue, problem);
    }
  }
}
