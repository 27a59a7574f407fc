package fixvenue.script.syntax;

import fixvenue.fix.FixVersion;
import fixvenue.script.message.Vocabulary;
import fixvenue.text.BadFileException;
import fixvenue.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds script files and reads them. Every fault is a {@link BadFileException}. */
public final class Scripts {
  /** The size limit of a script file, unless the user raises it. */
  public static final int LARGEST_BYTES = 16 << 20;

  private static final String EXTENSION = ".fix";
  private static final Pattern HEADING =
      Pattern.compile("scenario(?::|\\s|$)", Pattern.CASE_INSENSITIVE);

  private Scripts() {}

  /** A file itself, or the scripts in a folder and its subfolders, by name. */
  public static List<Path> find(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> all = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> scripts = all.filter(Scripts::isScript).sorted().toList();
      if (scripts.isEmpty()) {
        throw new BadFileException(
            path.toString(), 0, "the folder holds no *" + EXTENSION + " file");
      }
      return scripts;
    } catch (IOException | UncheckedIOException e) {
      throw new BadFileException(path.toString(), 0, "cannot be searched: " + e.getMessage());
    }
  }

  public static List<Scenario> read(Path file) {
    return read(file, LARGEST_BYTES);
  }

  public static List<Scenario> read(Path file, int maxBytes) {
    return parse(TextFile.read(file, maxBytes), file.resolveSibling(""));
  }

  /** {@code folder} is where the files that the script names are looked for. */
  public static List<Scenario> parse(TextFile file, Path folder) {
    List<Line> lines = Line.of(file);
    List<Integer> starts =
        IntStream.range(0, lines.size())
            .filter(i -> HEADING.matcher(lines.get(i).text()).lookingAt())
            .boxed()
            .toList();
    if (starts.isEmpty()) {
      String name = file.name().replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.\\w+$", "");
      return List.of(new ScenarioReader(file, folder).read(new Line(1, name), lines));
    }
    List<Scenario> scenarios = new ArrayList<>();
    for (int n = 0; n < starts.size(); n++) {
      Line heading = lines.get(starts.get(n));
      String name = HEADING.matcher(heading.text()).replaceFirst("").strip();
      int end = n + 1 < starts.size() ? starts.get(n + 1) : lines.size();
      if (name.isEmpty() || end == starts.get(n) + 1) {
        throw file.fault(heading.number(), "a scenario needs a name and at least one step");
      }
      List<Line> body = new ArrayList<>(lines.subList(0, starts.get(0)));
      body.addAll(lines.subList(starts.get(n) + 1, end));
      scenarios.add(new ScenarioReader(file, folder).read(new Line(heading.number(), name), body));
    }
    return scenarios;
  }

  static FixVersion version(Words words) {
    FixVersion version = Vocabulary.version(words.peek());
    if (version == null) {
      throw words.expected("a version: 4.2, 4.4 or 5.0");
    }
    words.word("a version");
    words.accept("sp2");
    return version;
  }

  private static boolean isScript(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(EXTENSION) && !name.startsWith(".") && Files.isRegularFile(path);
  }
}
