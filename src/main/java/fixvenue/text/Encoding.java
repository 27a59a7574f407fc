package fixvenue.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Tells UTF-8, UTF-16 and UTF-32 apart. A legacy code page is refused, since it cannot be known.
 */
final class Encoding {
  private static final int SAMPLE_BYTES = 4096;

  private Encoding() {}

  static String decode(String name, byte[] bytes) {
    Charset charset = detect(bytes);
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CoderResult result = decoder.decode(in, out, true);
    String text = out.flip().toString();
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new BadFileException(
          name, 0, "this is a workbook, document or archive; save it as plain text or CSV");
    }
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new BadFileException(
          name, lastLine(text.substring(0, zero)), "a zero byte: this is not a text file");
    }
    if (result.isError()) {
      throw new BadFileException(
          name,
          lastLine(text),
          String.format(
              Locale.ROOT,
              "the byte 0x%02X is not valid %s; save the file as UTF-8",
              bytes[in.position()],
              charset.name()));
    }
    return text;
  }

  private static Charset detect(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xff, 0xfe) || mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xfe, 0xff) || mostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Without a mark, UTF-16 shows by the zero half of each ASCII character. */
  private static boolean mostlyZero(byte[] bytes, int half) {
    int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    int zeros = 0;
    for (int pair = 0; pair < pairs; pair++) {
      if (bytes[2 * pair + half] == 0 && bytes[2 * pair + 1 - half] != 0) {
        zeros++;
      }
    }
    return zeros * 2 > pairs;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xff) == mark[i]);
  }

  private static int lastLine(String text) {
    return 1 + (int) TextFile.endLinesWithLf(text).chars().filter(c -> c == '\n').count();
  }
}
