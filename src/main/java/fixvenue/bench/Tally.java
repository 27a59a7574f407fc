package fixvenue.bench;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/**
 * What a load has sent and heard. Latency runs from when a request was due, not from when it left,
 * so a stall counts against every request that it held up. The sending thread records what is sent
 * and when, and the reading thread what is heard.
 */
public final class Tally {
  /** The requests that are remembered: those in flight, and as many again for their late fills. */
  private static final int CAPACITY = 2 * Load.MOST_IN_FLIGHT;

  private static final long UNMEASURED = Long.MIN_VALUE;

  private final long[] dueAt = new long[CAPACITY];
  private final Kind[] kinds = new Kind[CAPACITY];
  private final Map<Kind, Histogram> toAnswer = new EnumMap<>(Kind.class);
  private final Map<Kind, Histogram> toFill = new EnumMap<>(Kind.class);
  private final AtomicLong sent = new AtomicLong();
  private final AtomicLong answered = new AtomicLong();
  private final AtomicLong routedOpen = new AtomicLong();
  private long routedUnfilled;
  private long unsent;
  private long untimed;
  private long rejected;
  private String firstRejection = "";
  private volatile long measuredFrom = Long.MAX_VALUE;
  private long timeUp = Long.MIN_VALUE;
  private long waitedUntil;
  private long answeredSinceWarmUp;

  void measureFrom(long now) {
    measuredFrom = now;
  }

  /** Records that the load ran to its end, with that many requests still due. */
  void timeUp(long end, long due) {
    timeUp = end;
    unsent = due;
  }

  /** Records that no more will be heard, so that a stall which ended the load counts. */
  void stoppedListening(long now) {
    if (answered() < sent()) {
      waitedUntil = now;
    }
  }

  boolean ranToItsEnd() {
    return timeUp != Long.MIN_VALUE;
  }

  /** Requests that the rate asked for, but that there was no time to send. */
  long unsent() {
    return unsent;
  }

  public long sent() {
    return sent.get();
  }

  /** Records a request, whose number is the count of those before it. */
  void sent(Kind kind, long due, boolean measured) {
    int slot = slot(sent.get());
    dueAt[slot] = measured ? due : UNMEASURED;
    kinds[slot] = kind;
    if (kind == Kind.ROUTED) {
      routedOpen.incrementAndGet();
    }
    sent.incrementAndGet();
  }

  public long answered() {
    return answered.get();
  }

  /** Records a request's first answer. */
  void answered(long number, long now) {
    if (remembers(number)) {
      record(toAnswer, number, now);
    } else {
      untimed++;
    }
    if (now >= measuredFrom) {
      answeredSinceWarmUp++;
      waitedUntil = now;
    }
    answered.incrementAndGet();
  }

  /** Answers that came only after their requests were forgotten. */
  long untimed() {
    return untimed;
  }

  /** Rejected orders. A cancel that comes too late is part of the load, and is not counted. */
  public long rejected() {
    return rejected;
  }

  void rejected(String text) {
    firstRejection = rejected++ == 0 ? text : firstRejection;
  }

  public String firstRejection() {
    return firstRejection;
  }

  /** Records the last fill of an order that took liquidity. */
  void filled(long number, long now) {
    if (is(Kind.IOC, number)) {
      record(toFill, number, now);
    } else if (is(Kind.ROUTED, number)) {
      record(toFill, number, now);
      routedOpen.decrementAndGet();
    }
  }

  /** Records that an order was rejected, or cancelled unasked. */
  void endedUnfilled(long number) {
    if (is(Kind.ROUTED, number)) {
      routedUnfilled++;
      routedOpen.decrementAndGet();
    }
  }

  long routedOpen() {
    return routedOpen.get();
  }

  /** Routed orders that ended with shares unfilled. */
  long routedUnfilled() {
    return routedUnfilled;
  }

  /** Nanoseconds from due to first answer, over the given kinds. */
  public Histogram toAnswer(Kind... wanted) {
    return merge(toAnswer, wanted);
  }

  /** Nanoseconds from due to filled, over the given kinds. */
  public Histogram toFill(Kind... wanted) {
    return merge(toFill, wanted);
  }

  /** Answers a second, from the warm-up's end until the time was up and none was awaited. */
  public double throughput() {
    long end = Math.max(timeUp, waitedUntil);
    return answeredSinceWarmUp == 0 ? 0 : answeredSinceWarmUp * 1e9 / (end - measuredFrom);
  }

  private boolean is(Kind kind, long number) {
    return remembers(number) && kinds[slot(number)] == kind;
  }

  /** Reading the count also makes the sending thread's entries visible. */
  private boolean remembers(long number) {
    long since = sent.get() - number;
    return since > 0 && since < CAPACITY;
  }

  private void record(Map<Kind, Histogram> histograms, long number, long now) {
    long due = dueAt[slot(number)];
    if (due != UNMEASURED) {
      histograms
          .computeIfAbsent(kinds[slot(number)], kind -> new Histogram(3))
          .recordValue(Math.max(0, now - due));
    }
  }

  private static Histogram merge(Map<Kind, Histogram> histograms, Kind... wanted) {
    Histogram all = new Histogram(3);
    Stream.of(wanted).filter(histograms::containsKey).map(histograms::get).forEach(all::add);
    return all;
  }

  private static int slot(long number) {
    return (int) (number % CAPACITY);
  }
}
