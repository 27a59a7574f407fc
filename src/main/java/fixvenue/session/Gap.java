package fixvenue.session;

import fixvenue.fix.Tags;
import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/** Accounts for the messages that QuickFIX/J holds behind a sequence gap. */
final class Gap {
  /** QuickFIX/J clears its queue one number at a time from 1, which is too slow beyond here. */
  private static final int LONGEST_CLEARING = 100_000;

  private static final int TICKS_BEFORE_ASKING_AGAIN = 4;

  private final NavigableMap<Integer, Integer> waiting = new TreeMap<>();
  private final AtomicLong total;
  private long bytes;
  private int askedUpTo;
  private boolean garbled;
  private int stuckAt;
  private int stuckTicks;

  /** {@code total} is shared by all connections. */
  Gap(AtomicLong total) {
    this.total = total;
  }

  long bytes() {
    return bytes;
  }

  void add(Received message) {
    if (garbled && message.content.is(Tags.POSS_DUP_FLAG, 'Y')) {
      // The resend has gone past a message that was spoiled again.
      askedUpTo = 0;
    }
    Integer replaced = waiting.put(message.number, message.footprint());
    charge(message.footprint() - (replaced == null ? 0L : replaced));
  }

  void onGarbled() {
    garbled = true;
  }

  /** A resend that has stopped after a garbled message may have ended with that one. */
  void tick(int expected) {
    stuckTicks = waiting.isEmpty() || expected != stuckAt ? 0 : stuckTicks + 1;
    stuckAt = expected;
    if (garbled && stuckTicks >= TICKS_BEFORE_ASKING_AGAIN) {
      askedUpTo = 0;
    }
  }

  /** How long messages have waited, with none of the missing ones coming. */
  Duration stuckFor() {
    return Sessions.TICK.multipliedBy(stuckTicks);
  }

  /** Everything before this number is dealt with. */
  void advanceTo(int expected) {
    while (!waiting.isEmpty() && waiting.firstKey() < expected) {
      charge(-waiting.pollFirstEntry().getValue());
    }
  }

  /**
   * Whether to move to a SequenceReset's number before QuickFIX/J does. Messages that it then never
   * clears stay on the account.
   */
  boolean jumpsTo(int next) {
    Map<Integer, Integer> passed = waiting.headMap(next);
    boolean jumps = passed.isEmpty() || next > LONGEST_CLEARING;
    if (jumps) {
      passed.clear();
    }
    return jumps;
  }

  /** A ResendRequest went out for everything before the messages that now wait. */
  void asked() {
    garbled = false;
    askedUpTo = waiting.isEmpty() ? 0 : waiting.lastKey();
  }

  /** The highest number that waits. */
  int last() {
    return waiting.lastKey();
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** Whether messages wait for one that no ResendRequest has asked for. */
  boolean isUnasked(int expected) {
    return !waiting.isEmpty() && expected > askedUpTo;
  }

  void clear() {
    waiting.clear();
    askedUpTo = 0;
    charge(-bytes);
  }

  private void charge(long more) {
    bytes += more;
    total.addAndGet(more);
  }
}
