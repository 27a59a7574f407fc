package fixvenue.session;

import fixvenue.fix.FixMessage;
import fixvenue.fix.Timestamps;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Renders log lines. SOH becomes a bar; a real bar, a backslash and whatever is not printable ASCII
 * become {@code \xNN}. No value can therefore pass for a field or a line.
 */
final class LogText {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final byte[] HEX = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);

  /** What each byte is written as, or 0 if it must be escaped. */
  private static final byte[] PLAIN = new byte[256];

  static {
    for (int c = ' '; c <= '~'; c++) {
      PLAIN[c] = c == '|' || c == '\\' ? 0 : (byte) c;
    }
    PLAIN[FixMessage.SOH] = '|';
  }

  private static final String[] MARKS = {" in  ", " out ", " --  "};

  private final OutputStream out;
  private byte[] bytes;
  private int size;
  private long written;
  private long stampedMillis;
  private int stampedKind = -1;
  private byte[] opening = {};

  private LogText(OutputStream out, int expectedBytes) {
    this.out = out;
    bytes = new byte[Math.min(BUFFER_BYTES, 2 * expectedBytes)];
  }

  /** Returns how many bytes that took. */
  static long write(List<LogLines.Span> spans, OutputStream out) throws IOException {
    LogText text = new LogText(out, spans.stream().mapToInt(span -> span.to() - span.from()).sum());
    for (LogLines.Span span : spans) {
      span.read(text::line);
    }
    text.flush();
    return text.written;
  }

  private void flush() throws IOException {
    out.write(bytes, 0, size);
    written += size;
    size = 0;
  }

  private void line(long wallMicros, byte kind, byte[] text, int from, int length)
      throws IOException {
    if (wallMicros / 1000 != stampedMillis || kind != stampedKind) {
      stampedMillis = wallMicros / 1000;
      stampedKind = kind;
      opening = (Timestamps.format(wallMicros) + MARKS[kind]).getBytes(StandardCharsets.US_ASCII);
    }
    int longest = opening.length + 4 * length + 1;
    if (size + longest > bytes.length) {
      flush();
      bytes = longest > bytes.length ? new byte[longest] : bytes;
    }
    byte[] to = bytes;
    System.arraycopy(opening, 0, to, size, opening.length);
    int at = size + opening.length;
    for (int i = from; i < from + length; i++) {
      byte plain = PLAIN[text[i] & 0xFF];
      if (plain != 0) {
        to[at++] = plain;
      } else {
        to[at++] = '\\';
        to[at++] = 'x';
        to[at++] = HEX[(text[i] >> 4) & 0xF];
        to[at++] = HEX[text[i] & 0xF];
      }
    }
    to[at] = '\n';
    size = at + 1;
  }
}
