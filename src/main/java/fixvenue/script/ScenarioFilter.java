package fixvenue.script;

import fixvenue.core.order.Rule;
import fixvenue.fix.FixVersion;
import fixvenue.script.message.Vocabulary;
import fixvenue.script.syntax.Scenario;
import java.util.Arrays;
import java.util.List;

/**
 * Which scenarios to run, and under which versions. An empty list of names or rules leaves nothing
 * out. With no versions, each scenario runs once, under the earliest that it allows.
 */
public record ScenarioFilter(List<String> names, List<String> rules, List<String> versions) {
  private static final String ALL = "all";

  public ScenarioFilter {
    for (String word : rules) {
      if (Arrays.stream(Rule.values()).noneMatch(rule -> isNamed(rule, word))) {
        throw new IllegalArgumentException(
            "there is no rule or group of rules named '" + word + "'");
      }
    }
    for (String word : versions) {
      if (!word.equalsIgnoreCase(ALL) && Vocabulary.version(word) == null) {
        throw new IllegalArgumentException(
            "the FIX version is 4.2, 4.4, 5.0 or all, not '" + word + "'");
      }
    }
  }

  /** The versions to run a scenario under: none if it is left out. */
  List<FixVersion> versionsOf(Scenario scenario) {
    boolean named = names.isEmpty() || names.stream().anyMatch(scenario::isCalled);
    boolean ruled =
        rules.isEmpty()
            || rules.stream()
                .anyMatch(word -> scenario.rules().stream().anyMatch(rule -> isNamed(rule, word)));
    return scenario.versions().stream()
        .filter(version -> named && ruled && isChosen(version))
        .sorted()
        .limit(versions.isEmpty() ? 1 : Long.MAX_VALUE)
        .toList();
  }

  private boolean isChosen(FixVersion version) {
    return versions.isEmpty()
        || versions.stream()
            .anyMatch(word -> word.equalsIgnoreCase(ALL) || Vocabulary.version(word) == version);
  }

  private static boolean isNamed(Rule rule, String word) {
    return rule.name().equalsIgnoreCase(word) || rule.name().substring(0, 1).equalsIgnoreCase(word);
  }
}
