package fixvenue.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fetches sent messages back from the journal, for resends. Owned by the engine thread. */
final class SentMessages implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(SentMessages.class);
  private static final int PREFIX_BYTES = 2 * Integer.BYTES;

  private final Volume volume;
  private long segment;
  private long lastEnd;
  private String path = "";
  private Volume.@Nullable Handle file;
  private @Nullable Window window;

  SentMessages(Volume volume) {
    this.volume = volume;
  }

  /** The message after the length and the checksum that are at this index. */
  static byte[] messageAt(byte[] bytes, int at) {
    int from = at + PREFIX_BYTES;
    return Arrays.copyOfRange(bytes, from, from + Input.fixedAt(bytes, at));
  }

  /**
   * The message, or null if the operator has deleted its archive.
   *
   * @param end the place where the journal ends, since it may have grown over what was read ahead
   */
  byte @Nullable [] read(long position, long end) {
    if (window != null && end != lastEnd) {
      window.refresh();
    }
    lastEnd = end;
    try {
      if (Frame.segment(position) != segment) {
        open(Frame.segment(position));
      }
      return window == null ? null : read(window, Frame.offset(position));
    } catch (IOException e) {
      throw new JournalException("cannot read " + volume.describe(path), e);
    }
  }

  private byte[] read(Window source, long offset) throws IOException {
    int at = source.load(offset, PREFIX_BYTES);
    int length = at < 0 ? 0 : Input.fixedAt(source.array(), at);
    at = length <= 0 || length > 1 << 30 ? -1 : source.load(offset, PREFIX_BYTES + length);
    byte[] bytes = source.array();
    if (at < 0
        || Input.fixedAt(bytes, at + Integer.BYTES)
            != Frame.checksum(bytes, at + PREFIX_BYTES, length)) {
      throw new JournalException(
          "%s is damaged at byte %d: a sent message fails its checksum"
              .formatted(volume.describe(path), offset));
    }
    return messageAt(bytes, at);
  }

  private void open(long number) throws IOException {
    close();
    segment = number;
    String found = Catalog.ofCurrent(volume).segments().get(number);
    found = found != null ? found : Catalog.ofAll(volume).segments().get(number);
    file = found == null ? null : openIfThere(found);
    if (file == null) {
      LOG.warn("Segment {} is no longer kept: a resend gap-fills its messages", number);
      return;
    }
    window = new Window(file, 1 << 14);
  }

  /** The operator may take an archived day away at any moment, even just after it was listed. */
  private Volume.@Nullable Handle openIfThere(String found) throws IOException {
    path = found;
    try {
      return volume.read(found);
    } catch (NoSuchFileException gone) {
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
    file = null;
    window = null;
    segment = 0;
  }
}
