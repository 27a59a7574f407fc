package fixvenue.session;

import java.nio.ByteBuffer;

/**
 * Log lines packed into one array, so that keeping one costs a copy and leaves nothing for the
 * collector to trace. One thread's at a time.
 */
final class LogLines {
  private static final int HEADER_BYTES = Long.BYTES + 1 + Integer.BYTES;

  private ByteBuffer packed;
  private int count;

  /** What a line is of. */
  static final byte IN = 0;

  static final byte OUT = 1;
  static final byte EVENT = 2;

  /** Takes a line, whose text is a part of {@code bytes}. */
  interface Reader<E extends Exception> {
    void line(long wallMicros, byte kind, byte[] bytes, int from, int length) throws E;
  }

  LogLines(int capacity) {
    packed = ByteBuffer.allocate(capacity);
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

  <E extends Exception> void read(Reader<E> reader) throws E {
    for (int at = 0; at < size(); ) {
      int length = packed.getInt(at + Long.BYTES + 1);
      int from = packed.arrayOffset() + at + HEADER_BYTES;
      reader.line(packed.getLong(at), packed.get(at + Long.BYTES), packed.array(), from, length);
      at += HEADER_BYTES + length;
    }
  }
}
