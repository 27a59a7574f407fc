package fixvenue.journal;

import java.util.zip.CRC32C;

/**
 * The layout of segments and snapshots: a line that names the format, then frames. A frame is its
 * kind, its payload's length and checksum, a checksum of those and of its own place, and the
 * payload. A frame is therefore valid only where it was written.
 */
final class Frame {
  static final int FORMAT = 2;
  static final String TITLE = "fixvenue journal format ";
  static final int HEADER_BYTES = 13;

  /** The first frame: the {@link Schema}'s text. */
  static final byte SCHEMA = 1;

  /** Records that count only if a {@link #COMMIT} follows. */
  static final byte PART = 2;

  /** The last records of a batch. */
  static final byte COMMIT = 3;

  /** The file is complete. After a segment, the next one exists. */
  static final byte SEAL = 4;

  private Frame() {}

  /** Fills in the header, for which the first bytes of {@code out} were left free. */
  static void finish(Output out, byte kind, long position) {
    int length = out.size() - HEADER_BYTES;
    out.array()[0] = kind;
    out.fixedAt(1, length);
    out.fixedAt(5, checksum(out.array(), HEADER_BYTES, length));
    out.fixedAt(9, headerChecksum(out.array(), 0, position));
  }

  static boolean isHeader(byte[] bytes, int at, long position) {
    return bytes[at] >= SCHEMA
        && bytes[at] <= SEAL
        && length(bytes, at) >= 0
        && Input.fixedAt(bytes, at + 9) == headerChecksum(bytes, at, position);
  }

  static int length(byte[] bytes, int at) {
    return Input.fixedAt(bytes, at + 1);
  }

  static boolean isWhole(byte[] bytes, int at) {
    return Input.fixedAt(bytes, at + 5) == checksum(bytes, at + HEADER_BYTES, length(bytes, at));
  }

  static int checksum(byte[] bytes, int from, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, from, length);
    return (int) crc.getValue();
  }

  /** One number for a place in the whole journal. */
  static long position(long segment, long offset) {
    return segment << 36 | offset;
  }

  static long segment(long position) {
    return position >>> 36;
  }

  static long offset(long position) {
    return position & ((1L << 36) - 1);
  }

  private static int headerChecksum(byte[] bytes, int at, long position) {
    return checksum(bytes, at, 9) ^ Long.hashCode(position * 0x9E3779B97F4A7C15L);
  }
}
