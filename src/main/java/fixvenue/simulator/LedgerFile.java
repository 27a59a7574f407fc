package fixvenue.simulator;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DSYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A ledger on disk: a header, then records that each count whole or not at all. A record is its
 * length, the length inverted, a CRC-32C, and entries. Appends are not synced: they outlive the
 * process, which is what the venue's recovery needs.
 */
final class LedgerFile implements AutoCloseable {
  private static final int MAGIC = 0x46564157;
  private static final int FORMAT = 1;
  private static final int HEADER_BYTES = 8;
  private static final int RECORD_HEADER_BYTES = 12;
  private static final long LEAST_REWRITE_BYTES = 4 << 20;

  private final Path path;
  private @Nullable RandomAccessFile file;
  private long length;
  private long rewriteAt = LEAST_REWRITE_BYTES;

  LedgerFile(Path path) {
    this.path = path;
  }

  /** Hands over the stored entries, oldest first, and gives the length of any torn tail. */
  long read(Consumer<Entry> entries) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.exists(path) ? Files.readAllBytes(path) : new byte[0]);
    if (isBlank(bytes)) {
      return 0;
    }
    if (bytes.remaining() < HEADER_BYTES || bytes.getInt() != MAGIC) {
      throw damaged(0);
    }
    int format = bytes.getInt();
    if (format != FORMAT) {
      throw new IOException(
          "%s has format %d, and this release reads format %d".formatted(path, format, FORMAT));
    }
    length = HEADER_BYTES;
    for (int at = HEADER_BYTES, size; (size = recordAt(bytes, at)) >= 0; length = at) {
      at += RECORD_HEADER_BYTES;
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.array(), at, size));
      while (in.available() > 0) {
        entries.accept(EntryCodec.read(in));
      }
      at += size;
    }
    // The first record was synced, and a tail is torn only if nothing whole comes after it.
    if (length == HEADER_BYTES
        || IntStream.range((int) length, bytes.limit()).anyMatch(at -> recordAt(bytes, at) >= 0)) {
      throw damaged(length);
    }
    return bytes.limit() - length;
  }

  /** Whether the next write should be a {@link #rewrite}, which keeps the file bounded. */
  boolean needsRewrite() {
    return length == 0 || length > rewriteAt;
  }

  void append(List<Entry> entries) throws IOException {
    if (file == null) {
      file = new RandomAccessFile(path.toFile(), "rw");
      file.setLength(length);
      file.seek(length);
    }
    byte[] bytes = encode(entries);
    file.write(bytes);
    length += bytes.length;
  }

  /** Replaces the file with one that holds just these entries. */
  void rewrite(List<Entry> entries) throws IOException {
    close();
    byte[] record = encode(entries);
    ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + record.length);
    bytes.putInt(MAGIC).putInt(FORMAT).put(record);
    Path next = path.resolveSibling(path.getFileName() + ".new");
    Files.deleteIfExists(next);
    Files.move(Files.write(next, bytes.array(), CREATE, WRITE, DSYNC), path, ATOMIC_MOVE);
    length = bytes.capacity();
    rewriteAt = 2 * length + LEAST_REWRITE_BYTES;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
      file = null;
    }
  }

  /** The size of the entries of a whole record at this offset, or -1 if there is none. */
  private static int recordAt(ByteBuffer bytes, int at) {
    int room = bytes.limit() - at - RECORD_HEADER_BYTES;
    int size = room < 0 ? -1 : bytes.getInt(at);
    boolean whole =
        size > 0
            && size <= room
            && bytes.getInt(at + Integer.BYTES) == ~size
            && bytes.getInt(at + 2 * Integer.BYTES)
                == checksum(bytes.array(), bytes.arrayOffset() + at + RECORD_HEADER_BYTES, size);
    return whole ? size : -1;
  }

  private static byte[] encode(List<Entry> entries) throws IOException {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream(256);
    DataOutputStream out = new DataOutputStream(buffer);
    out.write(new byte[RECORD_HEADER_BYTES]);
    for (Entry entry : entries) {
      EntryCodec.write(out, entry);
    }
    byte[] bytes = buffer.toByteArray();
    int size = bytes.length - RECORD_HEADER_BYTES;
    ByteBuffer.wrap(bytes)
        .putInt(size)
        .putInt(~size)
        .putInt(checksum(bytes, RECORD_HEADER_BYTES, size));
    return bytes;
  }

  private static int checksum(byte[] bytes, int start, int size) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, start, size);
    return (int) crc.getValue();
  }

  private static boolean isBlank(ByteBuffer bytes) {
    for (int i = bytes.position(); i < bytes.limit(); i++) {
      if (bytes.get(i) != 0) {
        return false;
      }
    }
    return true;
  }

  private IOException damaged(long offset) {
    return new IOException("%s is damaged at byte %d".formatted(path, offset));
  }
}
