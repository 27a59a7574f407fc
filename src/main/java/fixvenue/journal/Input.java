package fixvenue.journal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Output} wrote, and never beyond its limit. */
final class Input {
  private static final int SHARED_TEXT_LENGTH = 16;

  /** Short texts repeat (symbols, members), and a recovered book should hold each only once. */
  private final @Nullable String[] recentTexts = new String[1 << 10];

  private byte[] bytes = new byte[0];
  private int position;
  private int limit;

  void wrap(byte[] source, int from, int length) {
    bytes = source;
    position = from;
    limit = from + length;
  }

  int position() {
    return position;
  }

  int remaining() {
    return limit - position;
  }

  long number() {
    long raw = 0;
    for (int shift = 0; shift < Long.SIZE && position < limit; shift += 7) {
      byte next = bytes[position++];
      raw |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return (raw >>> 1) ^ -(raw & 1);
      }
    }
    throw new IllegalArgumentException("a number does not end");
  }

  int integer() {
    return Math.toIntExact(number());
  }

  /** The size of a collection, each element of which takes at least a byte. */
  int count() {
    return within(number());
  }

  int unsignedByte() {
    skip(1);
    return bytes[position - 1] & 0xFF;
  }

  int fixed() {
    skip(Integer.BYTES);
    return fixedAt(bytes, position - Integer.BYTES);
  }

  static int fixedAt(byte[] bytes, int at) {
    return bytes[at] << 24
        | (bytes[at + 1] & 0xFF) << 16
        | (bytes[at + 2] & 0xFF) << 8
        | (bytes[at + 3] & 0xFF);
  }

  /** Reads past these bytes, if they come next. */
  boolean skipIfNext(byte[] expected) {
    int end = position + expected.length;
    if (end > limit || !Arrays.equals(bytes, position, end, expected, 0, expected.length)) {
      return false;
    }
    position = end;
    return true;
  }

  /** What has been read since a position. */
  byte[] since(int start) {
    return Arrays.copyOfRange(bytes, start, position);
  }

  void skip(int length) {
    int checked = within(length);
    position += checked;
  }

  String text() {
    long header = number();
    int length = within(Math.abs(header));
    if (header < 0) {
      char[] wide = new char[length];
      for (int i = 0; i < length; i++) {
        wide[i] = (char) number();
      }
      return new String(wide);
    }
    String text = new String(bytes, position, length, StandardCharsets.ISO_8859_1);
    position += length;
    return length <= SHARED_TEXT_LENGTH ? shared(text) : text;
  }

  private String shared(String text) {
    int slot = text.hashCode() & (recentTexts.length - 1);
    String known = recentTexts[slot];
    if (known != null && known.equals(text)) {
      return known;
    }
    recentTexts[slot] = text;
    return text;
  }

  private int within(long length) {
    if (length < 0 || length > remaining()) {
      throw new IllegalArgumentException("a length of " + length + " does not fit its frame");
    }
    return (int) length;
  }
}
