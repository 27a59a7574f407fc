package fixvenue.script.syntax;

import fixvenue.core.order.Rule;
import fixvenue.fix.FixVersion;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A list of steps that runs on a venue of its own.
 *
 * @param config the configuration that its venue needs, or null for the run's
 * @param listsInstruments whether it brings its own, and so starts without the configured ones
 */
public record Scenario(
    String file,
    int line,
    String name,
    Set<Rule> rules,
    Set<FixVersion> versions,
    Set<String> members,
    @Nullable Path config,
    boolean listsInstruments,
    List<Step> steps) {

  /** Whether its name or its file's contains the text, in any letter case. */
  public boolean isCalled(String text) {
    return (file + "\n" + name).toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT));
  }
}
