package fixvenue.journal;

import java.io.IOException;

/** A buffered view of part of a file. */
final class Window {
  private final Volume.Handle file;
  private byte[] bytes;
  private long start;
  private int filled;

  Window(Volume.Handle file, int readAhead) {
    this.file = file;
    bytes = new byte[readAhead];
  }

  byte[] array() {
    return bytes;
  }

  /** Where those bytes of the file are in {@link #array}, or -1 if the file ends before them. */
  int load(long offset, int length) throws IOException {
    if (offset < start || offset + length > start + filled) {
      if (length > bytes.length) {
        if (offset + length > file.size()) {
          return -1;
        }
        bytes = new byte[length];
      }
      start = offset;
      filled = file.read(offset, bytes, bytes.length);
    }
    return offset + length <= start + filled ? (int) (offset - start) : -1;
  }

  /** Forgets what was read, since the file may have been written to. */
  void refresh() {
    filled = 0;
  }
}
