package fixvenue.script;

import fixvenue.fix.FixVersion;
import fixvenue.script.syntax.Scenario;
import fixvenue.script.syntax.Scripts;
import fixvenue.text.BadFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The scenarios of some files. A file that cannot be read counts as a failure; the rest still run.
 */
public final class Suite {
  private final ScenarioFilter filter;
  private final Map<String, List<Scenario>> byFile = new LinkedHashMap<>();
  private final List<Result> unreadable = new ArrayList<>();

  private Suite(ScenarioFilter filter) {
    this.filter = filter;
  }

  public static Suite read(List<Path> paths, ScenarioFilter filter, int maxBytes) {
    Suite suite = new Suite(filter);
    paths.stream()
        .flatMap(path -> Scripts.find(path).stream())
        .distinct()
        .forEach(file -> suite.add(file, maxBytes));
    return suite;
  }

  public List<Scenario> scenarios() {
    return byFile.values().stream().flatMap(List::stream).toList();
  }

  /** How many results {@link #run} will tell of. */
  public int size() {
    return scenarios().stream().mapToInt(scenario -> filter.versionsOf(scenario).size()).sum();
  }

  /** A failure for each file that could not be read. */
  public List<Result> unreadable() {
    return List.copyOf(unreadable);
  }

  public List<String> faults() {
    return unreadable.stream().map(Result::detail).toList();
  }

  /** Runs everything, telling of each result and of the end of each file. */
  public List<Result> run(Runner runner, Consumer<Result> onResult, Consumer<String> onFileEnd) {
    List<Result> results = new ArrayList<>(unreadable);
    byFile.forEach(
        (file, scenarios) -> {
          for (Scenario scenario : scenarios) {
            for (FixVersion version : filter.versionsOf(scenario)) {
              Result result = runner.run(scenario, version);
              results.add(result);
              onResult.accept(result);
            }
          }
          onFileEnd.accept(file);
        });
    return results;
  }

  private void add(Path file, int maxBytes) {
    try {
      List<Scenario> chosen =
          Scripts.read(file, maxBytes).stream()
              .filter(scenario -> !filter.versionsOf(scenario).isEmpty())
              .toList();
      if (!chosen.isEmpty()) {
        byFile.put(file.toString(), chosen);
      }
    } catch (BadFileException fault) {
      Scenario whole =
          new Scenario(
              file.toString(),
              fault.line(),
              "The script can be read",
              Set.of(),
              Set.of(),
              Set.of(),
              null,
              false,
              List.of());
      unreadable.add(Result.failed(whole, FixVersion.FIX42, String.valueOf(fault.getMessage())));
    }
  }
}
