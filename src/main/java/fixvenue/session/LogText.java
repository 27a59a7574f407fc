package fixvenue.session;

import fixvenue.fix.FixMessage;
import fixvenue.fix.Timestamps;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Renders log lines. SOH becomes a bar; a real bar, a backslash and whatever is not printable ASCII
 * become {@code \xNN}. No value can therefore pass for a field or a line.
 */
final class LogText {
  private static final int FLUSH_BYTES = 1 << 16;
  private static final byte[] HEX = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);

  /** What each byte is written as, or 0 if it must be escaped. */
  private static final byte[] PLAIN = new byte[256];

  static {
    for (int c = ' '; c <= '~'; c++) {
      PLAIN[c] = c == '|' || c == '\\' ? 0 : (byte) c;
    }
    PLAIN[FixMessage.SOH] = '|';
  }

  private byte[] bytes = new byte[2 * FLUSH_BYTES];
  private int size;
  private long stampedMillis;
  private String stamp = "";

  void write(List<LogFiles.Line> lines, OutputStream out) throws IOException {
    size = 0;
    for (LogFiles.Line line : lines) {
      if (line.wallMicros() / 1000 != stampedMillis) {
        stampedMillis = line.wallMicros() / 1000;
        stamp = Timestamps.format(line.wallMicros());
      }
      append(stamp);
      append(line.mark());
      append(line.text());
      bytes[size++] = '\n';
      if (size >= FLUSH_BYTES) {
        out.write(bytes, 0, size);
        size = 0;
      }
    }
    out.write(bytes, 0, size);
  }

  private void append(String text) {
    int longest = size + 4 * text.length() + 1;
    if (longest > bytes.length) {
      bytes = Arrays.copyOf(bytes, longest);
    }
    byte[] to = bytes;
    int at = size;
    for (byte raw : text.getBytes(StandardCharsets.ISO_8859_1)) {
      byte plain = PLAIN[raw & 0xFF];
      if (plain != 0) {
        to[at++] = plain;
      } else {
        to[at++] = '\\';
        to[at++] = 'x';
        to[at++] = HEX[(raw >> 4) & 0xF];
        to[at++] = HEX[raw & 0xF];
      }
    }
    size = at;
  }
}
