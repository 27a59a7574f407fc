package fixvenue.bench;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Reads every session's messages, on a thread of its own, and tallies the answers. */
final class Replies implements Runnable {
  private static final byte SOH = FixMessage.SOH;

  private final Selector selector;
  private final Tally tally;
  private final byte[] prefix;
  private final Runnable onAnswers;
  private final AtomicInteger loggedOn = new AtomicInteger();
  private volatile @Nullable IOException failure;
  private volatile boolean ending;

  private byte type;
  private byte execType;
  private boolean amendment;
  private boolean duplicate;
  private long number;
  private int textStart;
  private int textEnd;

  Replies(Selector selector, Tally tally, String prefix, Runnable onAnswers) {
    this.selector = selector;
    this.tally = tally;
    this.prefix = prefix.getBytes(StandardCharsets.ISO_8859_1);
    this.onAnswers = onAnswers;
  }

  int loggedOn() {
    return loggedOn.get();
  }

  /** Throws if a session has broken. */
  void check() throws IOException {
    IOException broken = failure;
    if (broken != null) {
      throw broken;
    }
  }

  /** From now on a Logout or a closed connection is expected. */
  void expectEnd() {
    ending = true;
  }

  @Override
  public void run() {
    try {
      while (!Thread.currentThread().isInterrupted() && !selector.keys().isEmpty()) {
        selector.select(100);
        for (SelectionKey key : selector.selectedKeys()) {
          read(key);
        }
        selector.selectedKeys().clear();
        onAnswers.run();
      }
    } catch (IOException broken) {
      failure = broken;
      onAnswers.run();
    }
  }

  private void read(SelectionKey key) throws IOException {
    Wire wire = (Wire) key.attachment();
    ByteBuffer buffer = wire.inbound;
    if (!wire.read()) {
      if (!ending) {
        throw new IOException(wire.lost());
      }
      key.cancel();
      return;
    }
    long now = System.nanoTime();
    int done = 0;
    for (int end; (end = scan(wire.received, done, buffer.position())) > 0; done = end) {
      // The load never asks for a resend, so it has had the first copy.
      if (!duplicate) {
        handle(key, now);
      }
    }
    buffer.flip().position(done);
    buffer.compact();
  }

  /** Picks out one message's few fields that matter. Returns its end, or 0 if it is not whole. */
  private int scan(byte[] bytes, int from, int limit) {
    number = -1;
    amendment = false;
    duplicate = false;
    textStart = textEnd = 0;
    for (int at = from; at < limit; at++) {
      int tag = 0;
      while (at < limit && bytes[at] != '=') {
        tag = tag * 10 + bytes[at++] - '0';
      }
      int value = ++at;
      while (at < limit && bytes[at] != SOH) {
        at++;
      }
      if (at >= limit) {
        break;
      }
      switch (tag) {
        case 10 -> {
          return at + 1;
        }
        case 11 -> number = number(bytes, value, at);
        case 35 -> type = bytes[value];
        case 41 -> amendment = true;
        case 43 -> duplicate = bytes[value] == 'Y';
        case 150 -> execType = bytes[value];
        case 58, 112 -> {
          textStart = value;
          textEnd = at;
        }
        default -> {}
      }
    }
    return 0;
  }

  private void handle(SelectionKey key, long now) throws IOException {
    Wire wire = (Wire) key.attachment();
    // A Pending Cancel is not yet the answer: a Canceled or a reject follows it.
    boolean settles = execType == '0' || execType == '8' || (amendment && execType != '6');
    if (number >= 0 && (type == '9' || (type == '8' && settles))) {
      if (type == '8' && execType == '8') {
        tally.rejected(text(wire));
        tally.endedUnfilled(wire.numberInRun(number));
      }
      tally.answered(wire.numberInRun(number), now);
    } else if (number >= 0 && type == '8' && execType == '2') {
      tally.filled(wire.numberInRun(number), now);
    } else if (number >= 0 && type == '8' && execType == '4') {
      tally.endedUnfilled(wire.numberInRun(number));
    } else if (type == 'A') {
      wire.loggedOn = true;
      loggedOn.incrementAndGet();
    } else if (type == '1') {
      wire.add(new FixWriter("0").text(112, text(wire)));
      wire.flush(now + TimeUnit.SECONDS.toNanos(1));
    } else if (type == '5' && ending) {
      key.cancel();
    } else if (type == '5') {
      String what = wire.loggedOn ? "logged out " : "refused the Logon of ";
      throw new IOException("the venue " + what + wire.name + ": " + text(wire));
    } else if (type == '3' || type == 'j') {
      throw new IOException("the venue refused a message of " + wire.name + ": " + text(wire));
    }
  }

  private String text(Wire wire) {
    return new String(wire.received, textStart, textEnd - textStart, StandardCharsets.ISO_8859_1);
  }

  /** The number in one of this run's ClOrdIDs, or -1 for an earlier run's order. */
  private long number(byte[] bytes, int from, int to) {
    int digits = from + prefix.length;
    if (digits >= to || !Arrays.equals(bytes, from, digits, prefix, 0, prefix.length)) {
      return -1;
    }
    long value = 0;
    for (int at = digits; at < to; at++) {
      value = value * 10 + bytes[at] - '0';
    }
    return value;
  }
}
