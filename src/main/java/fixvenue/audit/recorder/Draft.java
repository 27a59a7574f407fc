package fixvenue.audit.recorder;

import static java.util.Objects.requireNonNull;

import fixvenue.audit.Wording;
import fixvenue.core.order.Rule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One scenario while it is being written: its lines, and what it calls members and orders. */
final class Draft {
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?i)(?!(?:say|scenario|rules?|versions?|config|bid|ask|any|empty|ranked|shown|hidden|within|venue|console)$)[a-z0-9][\\w-]*");

  /** A ticker that no step could take for one of its own words. */
  private static final Pattern PLAIN_SYMBOL =
      Pattern.compile(
          "(?i)(?!(?:bid|ask|ask-status|empty|child|mode|trade|self-help|on|off|yes|no|none|nothing"
              + "|buy|sell|short|exempt|within)$)[a-z][\\w./-]*");

  private final List<String> lines = new ArrayList<>();
  private final Set<Rule> rules = EnumSet.noneOf(Rule.class);
  private final Map<String, String> renamed = new HashMap<>();

  /** By event number, the line that expects that acknowledgement or fill. */
  private final Map<Long, Integer> reports = new HashMap<>();

  private final Set<Long> captured = new HashSet<>();
  private String defaultSymbol = "";

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Adds a line of these words. Empty ones are left out. */
  void add(Object... words) {
    lines.add(
        Stream.of(words)
            .map(String::valueOf)
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(" ")));
  }

  void comment(String text) {
    // The full stop keeps a last comma or backslash from continuing the line.
    add("#", Wording.printable(text) + ".");
  }

  void covers(@Nullable Rule rule) {
    if (rule != null) {
      rules.add(rule);
    }
  }

  /**
   * A CompID or ClOrdID as it stands, or another if the grammar could misread it or it is reserved.
   */
  String name(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    String name = renamed.get(text);
    if (name == null) {
      name = "renamed." + (renamed.size() + 1);
      renamed.put(text, name);
      comment(name + " stands for '" + text + "'");
    }
    return name;
  }

  void listed(String symbol) {
    defaultSymbol = symbol;
  }

  /** The symbol, where a step needs it. One that could be misread is first made the default. */
  String symbol(String symbol) {
    if (!symbol.equals(defaultSymbol) && !PLAIN_SYMBOL.matcher(symbol).matches()) {
      add("instrument", symbol);
      listed(symbol);
    }
    return symbol.equals(defaultSymbol) ? "" : symbol;
  }

  /** Notes that the last line expects the report of this event. */
  void reported(long event) {
    reports.put(event, lines.size() - 1);
  }

  /** Has an earlier report's line capture a tag, and gives the variable. */
  String capture(String tag, long event) {
    String variable = "$id" + event;
    if (captured.add(event)) {
      int line = requireNonNull(reports.get(event));
      lines.set(line, lines.get(line) + " " + tag + "=" + variable);
    }
    return variable;
  }

  List<String> scenario(String title) {
    List<String> all = new ArrayList<>(List.of("", "scenario " + title));
    if (!rules.isEmpty()) {
      all.add(rules.stream().map(Rule::name).collect(Collectors.joining(" ", "rules ", "")));
    }
    all.addAll(lines);
    return all;
  }
}
