package fixvenue.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one segment or snapshot, which a running venue may still be writing. */
final class FrameReader implements Closeable {
  private static final Pattern TITLE = Pattern.compile(Frame.TITLE + "(\\d{1,9})\n");

  private final Volume.Handle file;
  private final Window window;
  private final String name;
  private final long number;
  private long start;

  /**
   * How much of a file is good.
   *
   * @param end the offset after its last whole batch
   * @param torn whether the remains of a batch that was being written follow
   * @param empty whether it has no batch at all
   */
  record Extent(long end, boolean sealed, boolean torn, boolean empty) {}

  /**
   * Takes a frame's records. Adding {@code base} to a position in {@code in} places it for good.
   */
  interface Payloads {
    void accept(Input in, long base);
  }

  FrameReader(Volume volume, String path, long number) throws IOException {
    this.file = volume.read(path);
    this.window = new Window(file, 1 << 18);
    this.name = volume.describe(path);
    this.number = number;
  }

  String name() {
    return name;
  }

  /** Checks the format and returns the schema. Comes before any other reading. */
  String readHeading(Input in) throws IOException {
    byte[] first = new byte[64];
    int count = file.read(0, first, first.length);
    Matcher title = TITLE.matcher(new String(first, 0, count, StandardCharsets.ISO_8859_1));
    if (!title.lookingAt() || Integer.parseInt(title.group(1)) == 0) {
      throw damaged(0, "it does not begin as a journal file does");
    }
    if (Integer.parseInt(title.group(1)) > Frame.FORMAT) {
      throw new JournalException(
          "%s has format %s, and this release reads formats up to %d: use a newer release"
              .formatted(name, title.group(1), Frame.FORMAT));
    }
    int at = frameAt(title.end());
    if (at < 0 || window.array()[at] != Frame.SCHEMA) {
      throw damaged(title.end(), "its heading fails its checksum");
    }
    int length = Frame.length(window.array(), at);
    start = (long) title.end() + Frame.HEADER_BYTES + length;
    in.wrap(window.array(), at + Frame.HEADER_BYTES, length);
    return in.text();
  }

  /**
   * Checks every frame. Each is synced before the next is written, so a crash can spoil only the
   * last: a bad frame with another after it is damage.
   */
  Extent survey() throws IOException {
    window.refresh();
    long offset = start;
    long end = start;
    while (true) {
      int at = frameAt(offset);
      if (at < 0) {
        Remains remains = remainsAt(offset);
        if (remains != Remains.FRAMES) {
          return new Extent(end, false, remains == Remains.SCRAPS || offset > end, end == start);
        }
        // A running venue may have written both frames since the first was read.
        window.refresh();
        at = frameAt(offset);
        if (at < 0) {
          throw damaged(offset, "a record fails its checksum");
        }
      }
      byte kind = window.array()[at];
      if (kind == Frame.SEAL) {
        return new Extent(end, true, false, end == start);
      }
      offset += Frame.HEADER_BYTES + Frame.length(window.array(), at);
      if (kind == Frame.COMMIT) {
        end = offset;
      }
    }
  }

  /** With a sieve, a batch of one frame is read only if the sieve catches it. */
  void read(long end, Input in, @Nullable Sieve sieve, Payloads payloads) throws IOException {
    boolean afterCommit = true;
    for (long offset = start; offset < end; ) {
      int at = frameAt(offset);
      if (at < 0) {
        throw damaged(offset, "a record fails its checksum");
      }
      int length = Frame.length(window.array(), at);
      boolean commit = window.array()[at] == Frame.COMMIT;
      boolean skipped =
          sieve != null
              && afterCommit
              && commit
              && !sieve.catches(window.array(), at + Frame.HEADER_BYTES, length);
      afterCommit = commit;
      in.wrap(window.array(), at + Frame.HEADER_BYTES, skipped ? 0 : length);
      try {
        payloads.accept(in, Frame.position(number, offset) - at);
      } catch (Records.UnreadableException e) {
        throw damaged(offset, "a record cannot be read (" + e.getMessage() + ")");
      }
      offset += Frame.HEADER_BYTES + length;
    }
  }

  JournalException damaged(long offset, String why) {
    return new JournalException(name + " is damaged at byte " + offset + ": " + why);
  }

  private int frameAt(long offset) throws IOException {
    int at = window.load(offset, Frame.HEADER_BYTES);
    if (at < 0 || !Frame.isHeader(window.array(), at, Frame.position(number, offset))) {
      return -1;
    }
    long length = (long) Frame.HEADER_BYTES + Frame.length(window.array(), at);
    at = length > Integer.MAX_VALUE ? -1 : window.load(offset, (int) length);
    return at >= 0 && Frame.isWhole(window.array(), at) ? at : -1;
  }

  private Remains remainsAt(long from) throws IOException {
    Remains remains = Remains.ZEROS;
    byte[] block = new byte[1 << 16];
    byte[] zeros = new byte[block.length];
    for (long offset = from; ; offset += block.length - Frame.HEADER_BYTES) {
      int count = file.read(offset, block, block.length);
      if (!Arrays.equals(block, 0, count, zeros, 0, count)) {
        remains = Remains.SCRAPS;
        for (int at = offset == from ? 1 : 0; at + Frame.HEADER_BYTES <= count; at++) {
          if (Frame.isHeader(block, at, Frame.position(number, offset + at))) {
            return Remains.FRAMES;
          }
        }
      }
      if (count < block.length) {
        return remains;
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private enum Remains {
    ZEROS,
    SCRAPS,
    FRAMES
  }
}
