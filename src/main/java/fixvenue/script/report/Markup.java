package fixvenue.script.report;

import fixvenue.script.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes text into XML and HTML files so that it stays text. */
final class Markup {
  private Markup() {}

  /** Safe in an element and in a quoted attribute. */
  static String escape(Object value) {
    StringBuilder safe = new StringBuilder();
    value
        .toString()
        .codePoints()
        .forEach(
            c -> {
              if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\'') {
                safe.append("&#").append(c).append(';');
              } else {
                safe.appendCodePoint(isAllowed(c) ? c : '?');
              }
            });
    return safe.toString();
  }

  /** Fills a template's %s with escaped values. */
  static String fill(String template, Object... values) {
    return String.format(
        Locale.ROOT, template, Arrays.stream(values).map(Markup::escape).toArray());
  }

  static Map<String, List<Result>> byFile(List<Result> results) {
    return results.stream()
        .collect(
            Collectors.groupingBy(
                r -> r.scenario().file(), LinkedHashMap::new, Collectors.toList()));
  }

  static void save(Path file, CharSequence text) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isAllowed(int c) {
    return c == '\n'
        || c == '\t'
        || (c >= ' ' && c < 0xd800)
        || (c > 0xdfff && c < 0xfffe)
        || c > 0xffff;
  }
}
