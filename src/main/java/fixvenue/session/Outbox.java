package fixvenue.session;

import fixvenue.engine.Engine;
import fixvenue.fix.MsgTypes;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import quickfix.MessageUtils;

/**
 * A connection's messages on their way out. They are held until their batch is durable and then
 * written in one piece. Only a window of them is ever in memory: resends, and whatever a slow
 * reader has yet to take, are noted as ranges and read from the journal as the socket makes room.
 * Owned by the engine thread.
 */
final class Outbox {
  /** Enough for one session's reports in a full batch, which would otherwise be read back. */
  private static final int WINDOW_BYTES = 512 << 10;

  /** What one batch reads from the journal for one connection, so that others keep trading. */
  private static final int TURN_BYTES = 128 << 10;

  /** Bounds the memory that one turn takes. */
  private static final int MOST_ADDED_BYTES = 2 << 20;

  private static final int MOST_RANGES = 1000;

  private final Engine engine;
  private final Link link;
  private final FixSession session;
  private final List<byte[]> held = new ArrayList<>();
  private final Deque<Range> ranges = new ArrayDeque<>();
  private int heldBytes;
  private long rangeBytes;

  /** A turn is longer by what was added since the last, or a fast sender would fall ever behind. */
  private int addedBytes;

  private boolean awaitsCommit;
  private boolean closing;

  Outbox(Engine engine, Link link, FixSession session) {
    this.engine = engine;
    this.link = link;
    this.session = session;
  }

  /** A new message, which the store has. */
  void add(int number, byte[] message) {
    Range last = ranges.peekLast();
    if (last == null && heldBytes + link.unsentBytes() < WINDOW_BYTES) {
      hold(message);
    } else {
      rangeBytes += message.length;
      addedBytes = Math.min(addedBytes + message.length, MOST_ADDED_BYTES);
      if (last != null && !last.resend && last.end == number) {
        last.end++;
      } else {
        ranges.add(new Range(number, number + 1, false));
      }
    }
    releaseAfterCommit();
  }

  /** Sends messages again, from {@code first} up to but not including {@code end}. */
  void resend(int first, int end) {
    if (first < end) {
      ranges.add(new Range(first, end, true));
      releaseAfterCommit();
    }
  }

  /** The numbers that the ranges name are about to mean other messages. */
  void forgetRanges() {
    ranges.clear();
    rangeBytes = 0;
  }

  long backlogBytes() {
    return heldBytes + rangeBytes + link.unsentBytes();
  }

  /** Whether it has yet to read messages from the journal. */
  boolean isBehind() {
    return !ranges.isEmpty();
  }

  boolean hasTooManyRanges() {
    return ranges.size() > MOST_RANGES;
  }

  /** Closes the link after the messages so far, or once the peer has stopped taking them. */
  void close() {
    closing = true;
    releaseAfterCommit();
    link.abortOnceStalled();
  }

  void releaseAfterCommit() {
    if (!awaitsCommit) {
      awaitsCommit = true;
      engine.afterCommit(this::release);
    }
  }

  private void release() {
    awaitsCommit = false;
    if (!link.isOpen()) {
      forgetRanges();
    }
    int budget = 0;
    if (link.unsentBytes() < WINDOW_BYTES) {
      budget = TURN_BYTES + addedBytes;
      addedBytes = 0;
    }
    while (budget > 0 && !ranges.isEmpty()) {
      Range range = ranges.getFirst();
      budget = range.resend ? resendSome(range, budget) : sendSome(range, budget);
      if (range.next == range.end) {
        ranges.removeFirst();
      }
    }
    if (!held.isEmpty()) {
      link.write(takeHeld());
    }
    if (!ranges.isEmpty()) {
      link.awaitRoom();
      if (link.unsentBytes() < WINDOW_BYTES) {
        releaseAfterCommit();
      }
    } else if (closing) {
      link.close();
    }
  }

  private int sendSome(Range range, int budget) {
    int left = budget;
    while (left > 0 && range.next < range.end) {
      byte[] message = session.store().message(range.next++);
      if (message != null) {
        hold(message);
        rangeBytes -= message.length;
        left -= message.length;
      }
    }
    return left;
  }

  private int resendSome(Range range, int budget) {
    int left = budget;
    int gap = range.next;
    range.next = Math.max(range.next, Math.min(range.end, session.store().firstKept()));
    for (; left > 0 && range.next < range.end; range.next++) {
      byte[] message = session.store().message(range.next);
      left -= message == null ? 1 : message.length;
      if (message != null && isResent(Envelope.type(message))) {
        fillGap(gap, range.next);
        hold(session.envelope().possibleDuplicate(message));
        gap = range.next + 1;
      }
    }
    fillGap(gap, range.next);
    return left;
  }

  /** Of the session's own messages, FIX resends only a Reject. */
  private boolean isResent(String type) {
    return (type.equals(MsgTypes.REJECT) || !MessageUtils.isAdminMessage(type))
        && session.handler().resends(type);
  }

  private void fillGap(int first, int next) {
    if (first < next) {
      hold(session.envelope().gapFill(first, next));
    }
  }

  private void hold(byte[] message) {
    held.add(message);
    heldBytes += message.length;
  }

  private byte[] takeHeld() {
    ByteBuffer all = ByteBuffer.allocate(heldBytes);
    // Apart from the log, whose lock would have each message fetched from memory on its own.
    held.forEach(all::put);
    long now = Engine.wallMicros();
    for (byte[] message : held) {
      session.log().sent(now, message);
    }
    held.clear();
    heldBytes = 0;
    return all.array();
  }

  private static final class Range {
    final boolean resend;
    int next;
    int end;

    Range(int first, int end, boolean resend) {
      this.next = first;
      this.end = end;
      this.resend = resend;
    }
  }
}
