package fixvenue.session;

import fixvenue.fix.FixMessage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Cuts a connection's bytes into messages. What is garbled is skipped, as FIX asks, and nothing is
 * buffered beyond the size limit. Owned by the network thread.
 */
final class Framer {
  private static final byte[] BEGIN = "8=FIX".getBytes(StandardCharsets.US_ASCII);
  private static final int LONGEST_BEGIN_FIELD = "8=FIXT.1.1|".length();
  private static final int LONGEST_LENGTH_FIELD = "9=|".length() + 18;
  private static final int TRAILER_BYTES = "10=000|".length();
  private static final int MORE = 0;

  private final int maxBytes;
  private final Sink sink;
  private byte[] bytes = new byte[1024];
  private int size;
  private long skipped;
  private boolean overrun;

  /** Takes what the framer finds. */
  interface Sink {
    /** {@code delimiters} is how many SOH the text has. */
    void onMessage(String text, int delimiters);

    /** Once for each run of bytes that is skipped. */
    void onGarbled(String why);

    /** The limit was passed, and nothing more is read. */
    void onOverrun(String why);
  }

  Framer(int maxBytes, Sink sink) {
    this.maxBytes = maxBytes;
    this.sink = sink;
  }

  void accept(ByteBuffer input) {
    if (overrun) {
      return;
    }
    int count = input.remaining();
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + count, 2 * bytes.length));
    }
    input.get(bytes, size, count);
    size += count;
    int at = 0;
    while (at < size && !overrun) {
      int used = next(at);
      if (used == MORE) {
        break;
      }
      at += used;
    }
    size -= at;
    System.arraycopy(bytes, at, bytes, 0, size);
  }

  /** Deals with what begins here, and returns how many bytes that took. */
  private int next(int start) {
    if (bytes[start] == '\r' || bytes[start] == '\n') {
      return 1;
    }
    int known = Math.min(BEGIN.length, size - start);
    if (!Arrays.equals(bytes, start, start + known, BEGIN, 0, known)) {
      return skip(1, "it does not begin with 8=FIX");
    }
    int lengthField = after(start, LONGEST_BEGIN_FIELD);
    int body = lengthField <= 0 ? lengthField : after(lengthField, LONGEST_LENGTH_FIELD);
    if (body == MORE) {
      return MORE;
    }
    long length =
        body > 0 && startsWith(lengthField, "9=") ? number(lengthField + 2, body - 1) : -1;
    if (length < 0) {
      return skip(1, "its second field is not a BodyLength (9)");
    }
    if (body - start + length + TRAILER_BYTES > maxBytes) {
      return overrun(
          "BodyLength " + length + " is over the message limit of " + maxBytes + " bytes");
    }
    int trailer = body + (int) length;
    return trailer + TRAILER_BYTES > size ? MORE : complete(start, body, trailer);
  }

  private int complete(int start, int body, int trailer) {
    int end = trailer + TRAILER_BYTES;
    if (bytes[trailer - 1] != FixMessage.SOH
        || !startsWith(trailer, "10=")
        || bytes[end - 1] != FixMessage.SOH) {
      return skip(1, "its BodyLength (9) does not lead to a CheckSum (10)");
    }
    int sum = 0;
    int delimiters = 1;
    for (int i = start; i < trailer; i++) {
      sum += bytes[i];
      delimiters += bytes[i] == FixMessage.SOH ? 1 : 0;
    }
    skipped = 0;
    if (number(trailer + 3, end - 1) != (sum & 0xFF)) {
      sink.onGarbled("its CheckSum (10) should be " + (sum & 0xFF));
    } else if (!startsWith(body, "35=") || bytes[body + 3] == FixMessage.SOH) {
      sink.onGarbled("its third field is not a MsgType (35)");
    } else {
      sink.onMessage(
          new String(bytes, start, end - start, StandardCharsets.ISO_8859_1), delimiters);
    }
    return end - start;
  }

  /** Where the next field begins; -1 if this one is too long, or {@link #MORE}. */
  private int after(int field, int longest) {
    for (int i = field; i < Math.min(size, field + longest); i++) {
      if (bytes[i] == FixMessage.SOH) {
        return i + 1;
      }
    }
    return size < field + longest ? MORE : -1;
  }

  private boolean startsWith(int at, String prefix) {
    for (int i = 0; i < prefix.length(); i++) {
      if (at + i >= size || bytes[at + i] != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private long number(int from, int to) {
    long value = from < to ? 0 : -1;
    for (int i = from; i < to && value >= 0; i++) {
      value = bytes[i] >= '0' && bytes[i] <= '9' ? value * 10 + bytes[i] - '0' : -1;
    }
    return value;
  }

  private int skip(int count, String why) {
    if (skipped == 0) {
      sink.onGarbled(why);
    }
    skipped += count;
    return skipped > 2L * maxBytes ? overrun("no FIX message in " + skipped + " bytes") : count;
  }

  private int overrun(String why) {
    overrun = true;
    sink.onOverrun(why);
    return MORE;
  }
}
