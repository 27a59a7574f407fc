package fixvenue.away;

import fixvenue.core.order.Child;
import fixvenue.engine.Engine;
import fixvenue.fix.FixWriter;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The children that are out at one venue: it sends them, asks after those that go unanswered, and
 * counts. It never closes one that may have left. The engine thread's.
 */
final class Children {
  /** The longest that a child waits here for a link that is being restored. */
  static final Duration STALE_AFTER = Duration.ofSeconds(1);

  /** How often in one wait the children are looked over, however many are out. */
  private static final int MOST_ROUNDS = 50;

  /**
   * A venue that is only behind must not be put further behind. After asking this many at once, the
   * next round waits until it has worked through them.
   */
  private static final int MOST_ASKED = 1000;

  private static final class Pending {
    final Child child;
    final long routedNanos = System.nanoTime();
    final boolean recovered;
    long askedNanos = routedNanos;

    Pending(Child child, boolean recovered) {
      this.child = child;
      this.recovered = recovered;
    }
  }

  private final String venue;
  private final Engine engine;
  private final ChildNames names;
  private final long statusAfterNanos;
  private final Consumer<FixWriter> session;
  private final Supplier<CompletableFuture<?>> roundTrip;
  private final Map<Long, Pending> out = new LinkedHashMap<>();
  private final Map<Long, Child> unsent = new LinkedHashMap<>();
  private boolean open;
  private boolean alarmSet;
  private long lastSent;
  private long children;
  private long sharesSent;
  private long sharesFilled;
  private long statusRequests;
  private long answered;
  private long latencyNanos;
  private long maxLatencyNanos;

  Children(
      String venue,
      Engine engine,
      ChildNames names,
      Duration statusAfter,
      Consumer<FixWriter> session,
      Supplier<CompletableFuture<?>> roundTrip) {
    this.venue = venue;
    this.engine = engine;
    this.statusAfterNanos = statusAfter.toNanos();
    this.session = session;
    this.roundTrip = roundTrip;
    this.names = names;
    lastSent =
        Stream.concat(engine.view().children(), engine.view().childrenOut().stream())
            .mapToLong(Child::id)
            .max()
            .orElse(0);
    for (Child child : engine.view().childrenOut()) {
      if (child.venue().equals(venue)) {
        out.put(child.id(), new Pending(child, true));
      }
    }
  }

  /** No child with a higher ID can have reached the venue. */
  long lastSent() {
    return lastSent;
  }

  void routed(Child child) {
    if (open) {
      send(child);
    } else {
      unsent.put(child.id(), child);
      engine.schedule(STALE_AFTER, () -> returnUnsent(child));
    }
  }

  void closed(Child child) {
    unsent.remove(child.id());
    Pending pending = out.remove(child.id());
    if (pending == null || pending.recovered) {
      return;
    }
    sharesFilled += Math.min(child.filled(), child.size());
    if (child.state() == Child.State.ANSWERED) {
      long nanos = System.nanoTime() - pending.routedNanos;
      answered++;
      latencyNanos += nanos;
      maxLatencyNanos = Math.max(maxLatencyNanos, nanos);
    }
  }

  /** The session is in step. Nothing is ever resent, so all that went before is asked after. */
  void open() {
    open = true;
    askAfterAll();
    unsent.values().forEach(this::send);
    unsent.clear();
  }

  /** The session is down, or has a gap. */
  void shut() {
    open = false;
  }

  /** The core knows that the link is down: what never left has certainly not traded. */
  void returnUnsent() {
    List.copyOf(unsent.values()).forEach(this::returnUnsent);
  }

  /** Written-off children are asked after too, since their fills belong in the error account. */
  void askAfterAll() {
    if (open) {
      out.values().forEach(this::ask);
      engine
          .view()
          .children()
          .filter(child -> child.state() == Child.State.WRITTEN_OFF && child.venue().equals(venue))
          .forEach(this::ask);
      setAlarm(statusAfterNanos);
    }
  }

  void forget() {
    out.clear();
    unsent.clear();
  }

  /** Whether a child that was sent between two readings of the nanosecond clock is still out. */
  boolean anyOut(long fromNanos, long toNanos) {
    return out.values().stream()
        .anyMatch(each -> each.routedNanos - fromNanos >= 0 && toNanos - each.routedNanos >= 0);
  }

  LinkStatistics statistics(boolean up) {
    return new LinkStatistics(
        venue,
        up,
        children,
        out.size() + unsent.size(),
        sharesSent,
        sharesFilled,
        statusRequests,
        answered,
        latencyNanos,
        maxLatencyNanos);
  }

  private void send(Child child) {
    out.put(child.id(), new Pending(child, false));
    lastSent = Math.max(lastSent, child.id());
    children++;
    sharesSent += child.size();
    session.accept(Requests.order(child, names.of(child.id())));
    setAlarm(statusAfterNanos);
  }

  private void returnUnsent(Child child) {
    if (unsent.remove(child.id()) != null) {
      engine.submit(Answers.nothingFilled(venue, child.id()));
    }
  }

  private void ask(Pending pending) {
    pending.askedNanos = System.nanoTime();
    ask(pending.child);
  }

  private void ask(Child child) {
    statusRequests++;
    session.accept(Requests.status(child, names.of(child.id())));
  }

  /** One alarm serves every child, so that one answered in time costs no timer. */
  private void setAlarm(long nanos) {
    if (!alarmSet && !out.isEmpty()) {
      alarmSet = true;
      engine.schedule(Duration.ofNanos(nanos), this::askAfterOverdue);
    }
  }

  private void askAfterOverdue() {
    alarmSet = false;
    if (!open) {
      return;
    }
    long cutOff = System.nanoTime() - statusAfterNanos;
    List<Pending> overdue =
        out.values().stream()
            .filter(pending -> pending.askedNanos - cutOff <= 0)
            .sorted(Comparator.comparingLong(pending -> pending.askedNanos - cutOff))
            .limit(MOST_ASKED)
            .toList();
    overdue.forEach(this::ask);
    if (overdue.size() < MOST_ASKED) {
      setNextAlarm();
    } else {
      alarmSet = true;
      var unused = roundTrip.get().thenRun(() -> engine.run(this::setNextAlarm));
    }
  }

  private void setNextAlarm() {
    long cutOff = System.nanoTime() - statusAfterNanos;
    long next = statusAfterNanos;
    for (Pending pending : out.values()) {
      next = Math.min(next, pending.askedNanos - cutOff);
    }
    alarmSet = false;
    setAlarm(Math.max(next, statusAfterNanos / MOST_ROUNDS));
  }
}
