package fixvenue.session;

import java.nio.ByteBuffer;

/**
 * Log lines packed into one array, so that keeping one costs a copy and leaves nothing for the
 * collector to trace. One thread's at a time.
 */
final class LogLines {
  private static final int HEADER_BYTES = Long.BYTES + 1 + Integer.BYTES;

  private ByteBuffer packed = ByteBuffer.allocate(0);
  private int count;

  /** What a line is of. */
  static final byte IN = 0;

  static final byte OUT = 1;
  static final byte EVENT = 2;

  /** Takes a line, whose text is a part of {@code bytes}. */
  interface Reader<E extends Exception> {
    void line(long wallMicros, byte kind, byte[] bytes, int from, int length) throws E;
  }

  /** Whole lines, between two of the sizes that {@code lines} has had. */
  record Span(LogLines lines, int from, int to) {
    <E extends Exception> void read(Reader<E> reader) throws E {
      ByteBuffer packed = lines.packed;
      for (int at = from; at < to; ) {
        int length = packed.getInt(at + Long.BYTES + 1);
        int text = packed.arrayOffset() + at + HEADER_BYTES;
        reader.line(packed.getLong(at), packed.get(at + Long.BYTES), packed.array(), text, length);
        at += HEADER_BYTES + length;
      }
    }
  }

  int count() {
    return count;
  }

  int size() {
    return packed.position();
  }

  int capacity() {
    return packed.capacity();
  }

  void add(long wallMicros, byte kind, byte[] text, int length) {
    if (packed.remaining() < HEADER_BYTES + length) {
      int needed = size() + HEADER_BYTES + length;
      packed = ByteBuffer.allocate(needed + needed / 2).put(packed.flip());
    }
    packed.putLong(wallMicros).put(kind).putInt(length).put(text, 0, length);
    count++;
  }

  void clear() {
    packed.clear();
    count = 0;
  }

  Span all() {
    return new Span(this, 0, size());
  }
}
