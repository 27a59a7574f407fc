package fixvenue.certify;

import static java.util.Objects.requireNonNull;

import fixvenue.script.syntax.Scenario;
import fixvenue.script.syntax.Scripts;
import fixvenue.text.BadFileException;
import fixvenue.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The checklists that come with the venue, and the user's own. */
public final class Checklists {
  /** In the order in which a full certification takes them. */
  public static final List<String> BUILT_IN =
      List.of("session", "orders", "short-sales", "iso", "post-only", "routing", "logout");

  private Checklists() {}

  /** The items of a built-in checklist, or of the scripts at a path. */
  public static List<Scenario> read(String nameOrPath) {
    String name = nameOrPath.toLowerCase(Locale.ROOT);
    if (BUILT_IN.contains(name)) {
      return Scripts.parse(builtIn(name), Path.of(""));
    }
    Path path = Path.of(nameOrPath);
    if (!Files.exists(path)) {
      throw new BadFileException(
          nameOrPath,
          0,
          "no such file, and not one of the checklists " + String.join(", ", BUILT_IN));
    }
    return Scripts.find(path).stream().flatMap(file -> Scripts.read(file).stream()).toList();
  }

  /** The members that the certification plays itself. */
  public static Set<String> played(List<Scenario> items) {
    return items.stream()
        .flatMap(item -> item.members().stream())
        .filter(member -> !member.equals(Oms.NAME))
        .collect(Collectors.toSet());
  }

  private static TextFile builtIn(String name) {
    String file = name + ".fix";
    try (InputStream in = requireNonNull(Checklists.class.getResourceAsStream(file), file)) {
      return TextFile.decode(file, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
