package fixvenue.script.syntax;

import fixvenue.core.order.Rule;
import fixvenue.fix.FixVersion;
import fixvenue.script.message.FixText;
import fixvenue.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines of one scenario. */
final class ScenarioReader {
  private static final Set<FixVersion> EVERY_VERSION = Set.of(FixVersion.values());
  private static final Pattern ONLY_UNDER =
      Pattern.compile("\\[((?:FIX|[45]\\.)[\\w.,\\s]*)]", Pattern.CASE_INSENSITIVE);

  private final TextFile file;
  private final Scope scope;
  private final Set<Rule> rules = EnumSet.noneOf(Rule.class);
  private final List<Step> steps = new ArrayList<>();
  private Set<FixVersion> versions = EVERY_VERSION;
  private @Nullable Path config;

  ScenarioReader(TextFile file, Path folder) {
    this.file = file;
    this.scope = new Scope(folder);
  }

  Scenario read(Line heading, List<Line> lines) {
    lines.forEach(this::read);
    if (steps.isEmpty()) {
      throw file.fault(heading.number(), "there are no steps to run");
    }
    return new Scenario(
        file.name(),
        heading.number(),
        FixText.printable(heading.text().replace('\t', ' ')),
        Collections.unmodifiableSet(rules),
        versions,
        scope.members(),
        config,
        scope.hasListed(),
        List.copyOf(steps));
  }

  private void read(Line line) {
    Words words = new Words(file.name(), line.number(), line.text());
    words.accept(Pasted.TIMESTAMP);
    if (words.accept("rules") || words.accept("rule")) {
      rules.addAll(list(words, ScenarioReader::rule));
    } else if (words.accept("versions") || words.accept("version")) {
      versions = list(words, Scripts::version);
    } else if (words.accept("config")) {
      config = scope.file(words);
      words.end();
    } else {
      MatchResult only = words.accept(ONLY_UNDER);
      Set<FixVersion> under =
          only == null
              ? EVERY_VERSION
              : list(new Words(file.name(), line.number(), only.group(1)), Scripts::version);
      String text = FixText.printable(words.peekRest().replace('\t', ' '));
      steps.add(new Step(line.number(), text, under, Steps.read(words, scope)));
    }
  }

  private static <T> Set<T> list(Words words, Function<Words, T> reader) {
    Set<T> items = new HashSet<>();
    do {
      items.add(reader.apply(words));
      words.accept(',');
    } while (!words.done());
    return items;
  }

  private static Rule rule(Words words) {
    for (Rule rule : Rule.values()) {
      if (words.accept(rule.name().toLowerCase(Locale.ROOT))) {
        return rule;
      }
    }
    throw words.expected("a rule such as S1");
  }
}
