package fixvenue.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A user's file as clean text: lines end in LF, there is no byte-order mark, colour code or
 * zero-width character, and every exotic space is a plain one. Line numbers are those an editor
 * shows.
 *
 * @param name what messages call the file
 */
public record TextFile(String name, String text) {
  private static final Pattern LINE_END = Pattern.compile("\\r{1,2}\\n|[\\r\\u0085\\u2028\\u2029]");
  private static final Pattern SPACE =
      Pattern.compile("[\\u00a0\\u2000-\\u200a\\u202f\\u205f\\u3000]");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\ufeff\\u200b\\u200e\\u200f\\u2060]|\\u001a\\z|\\e\\[[0-9;]*[mK]");

  /**
   * Reads a file of at most {@code maxBytes}.
   *
   * @throws BadFileException if it cannot be read, is too large or is not text
   */
  public static TextFile read(Path path, int maxBytes) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new BadFileException(name, 0, "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(maxBytes);
      if (in.read() >= 0) {
        throw new BadFileException(
            name, 0, "the file is larger than the limit of " + maxBytes + " bytes");
      }
      return decode(name, bytes);
    } catch (NoSuchFileException e) {
      throw new BadFileException(name, 0, "no such file");
    } catch (AccessDeniedException e) {
      throw new BadFileException(name, 0, "permission denied");
    } catch (IOException e) {
      throw new BadFileException(name, 0, "cannot be read: " + e.getMessage());
    }
  }

  /**
   * Decodes bytes that came some other way, such as an upload or a resource.
   *
   * @throws BadFileException if they are not text
   */
  public static TextFile decode(String name, byte[] bytes) {
    String text = endLinesWithLf(Encoding.decode(name, bytes));
    return new TextFile(
        name, INVISIBLE.matcher(SPACE.matcher(text).replaceAll(" ")).replaceAll(""));
  }

  /** The lines, without their ends. Line n is at index n - 1. */
  public List<String> lines() {
    return text.lines().toList();
  }

  /** The exception to throw for a fault on a line of this file. */
  public BadFileException fault(int line, String problem) {
    return new BadFileException(name, line, problem);
  }

  static String endLinesWithLf(CharSequence text) {
    return LINE_END.matcher(text).replaceAll("\n");
  }
}
