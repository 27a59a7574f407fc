package fixvenue.script.message;

import fixvenue.fix.Tags;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A message held against a template, tag by tag. */
public final class Comparison {
  private static final String ABSENT = "(absent)";
  private static final Set<Clause.Kind> MAY_BE_ABSENT =
      EnumSet.of(Clause.Kind.ABSENT, Clause.Kind.EQUALS_OR_ABSENT, Clause.Kind.SENDER_OR_ABSENT);

  private record Row(String tag, String expected, String received, boolean holds) {}

  private record Check(String prefix, Clause clause, @Nullable String actual, boolean holds) {}

  private final FixText message;
  private final Captures captures;
  private final Map<String, String> captured = new HashMap<>();
  private final List<Check> checks = new ArrayList<>();

  public Comparison(Template template, FixText message, Captures captures) {
    this.message = message;
    this.captures = captures;
    compare("", template, message.fields());
  }

  public boolean holds() {
    return differences() == 0;
  }

  public long differences() {
    return checks.stream().filter(check -> !check.holds()).count();
  }

  /** Keeps what the template captured. Call it only for the message that a line takes. */
  public void capture() {
    captures.putAll(captured);
  }

  /** A row for each tag, with the differences marked, and then the whole message. */
  public String table() {
    List<Row> rows = new ArrayList<>(List.of(new Row("tag", "expected", "received", true)));
    checks.stream().map(this::row).forEach(rows::add);
    int tags = rows.stream().mapToInt(row -> row.tag().length()).max().orElseThrow();
    int values = rows.stream().mapToInt(row -> row.expected().length()).max().orElseThrow();
    String format = "%s %-" + tags + "s  %-" + values + "s  %s\n";
    StringBuilder table = new StringBuilder();
    for (Row row : rows) {
      String mark = row.holds() ? " " : "!";
      table.append(
          String.format(Locale.ROOT, format, mark, row.tag(), row.expected(), row.received()));
    }
    return table.append(message).toString();
  }

  /** A tag that is named twice, as in a pasted group, is compared with its second occurrence. */
  private void compare(String prefix, Template template, List<Field> fields) {
    Map<Integer, Integer> searched = new HashMap<>();
    for (Clause clause : template.clauses()) {
      if (clause.isOnlySent()) {
        continue;
      }
      int at = indexOf(fields, clause.tag(), searched.getOrDefault(clause.tag(), 0));
      if (at < 0) {
        at = clause.kind() == Clause.Kind.EQUALS ? at : indexOf(fields, clause.tag(), 0);
      } else if (clause.kind() == Clause.Kind.EQUALS) {
        searched.put(clause.tag(), at + 1);
      }
      String actual = at < 0 ? null : fields.get(at).value();
      checks.add(new Check(prefix, clause, actual, holds(clause, actual)));
      if (clause.kind() == Clause.Kind.GROUP && at >= 0) {
        compareEntries(prefix, clause.entries(), fields.subList(at + 1, fields.size()));
      }
    }
  }

  /** Every entry of a group starts with the tag that follows the count. */
  private void compareEntries(String prefix, List<Template> entries, List<Field> rest) {
    int start = 0;
    for (int n = 0; n < entries.size() && start < rest.size(); n++) {
      int next = indexOf(rest, rest.get(0).tag(), start + 1);
      int end = next < 0 ? rest.size() : next;
      compare(prefix + "[" + (n + 1) + "] ", entries.get(n), rest.subList(start, end));
      start = end;
    }
  }

  private boolean holds(Clause clause, @Nullable String actual) {
    if (actual == null) {
      return MAY_BE_ABSENT.contains(clause.kind());
    }
    String value = clause.value();
    return switch (clause.kind()) {
      case EQUALS, EQUALS_OR_ABSENT -> same(clause.tag(), value, actual);
      case DIFFERS -> !same(clause.tag(), value, actual);
      case DIFFERS_FROM_CAPTURE -> !same(clause.tag(), captures.get(value), actual);
      case CAPTURE -> {
        String known = captures.find(value);
        yield same(
            clause.tag(),
            known != null ? known : captured.computeIfAbsent(value, name -> actual),
            actual);
      }
      case CONTAINS -> actual.contains(value);
      case STARTS_WITH -> actual.startsWith(value);
      case ONE_OF -> actual.length() == 1 && value.contains(actual);
      case PRESENT, DEFAULT -> true;
      case ABSENT -> false;
      case SENDER_OR_ABSENT -> actual.equals(message.get(Tags.SENDER_COMP_ID));
      case GROUP -> Numbers.same(Integer.toString(clause.entries().size()), actual);
    };
  }

  private Row row(Check check) {
    Clause clause = check.clause();
    int tag = clause.tag();
    String value = clause.value();
    String expected =
        switch (clause.kind()) {
          case EQUALS, DEFAULT -> Vocabulary.describe(tag, value);
          case EQUALS_OR_ABSENT -> Vocabulary.describe(tag, value) + ", or absent";
          case DIFFERS -> "not " + Vocabulary.describe(tag, value);
          case DIFFERS_FROM_CAPTURE -> "not " + captures.get(value);
          case CAPTURE -> Objects.requireNonNullElse(captures.find(value), "$" + value);
          case CONTAINS -> "contains \"" + value + "\"";
          case STARTS_WITH -> "starts \"" + value + "\"";
          case ONE_OF -> String.join(" or ", value.split("", value.length()));
          case PRESENT -> "(any)";
          case ABSENT -> ABSENT;
          case SENDER_OR_ABSENT -> message.get(Tags.SENDER_COMP_ID);
          case GROUP -> Integer.toString(clause.entries().size());
        };
    String actual = check.actual();
    return new Row(
        check.prefix() + Vocabulary.label(tag),
        FixText.printable(expected),
        actual == null ? ABSENT : FixText.printable(Vocabulary.describe(tag, actual)),
        check.holds());
  }

  private static boolean same(int tag, String expected, String actual) {
    return expected.equals(actual) || (Numbers.same(expected, actual) && !Vocabulary.isText(tag));
  }

  private static int indexOf(List<Field> fields, int tag, int from) {
    for (int i = from; i < fields.size(); i++) {
      if (fields.get(i).tag() == tag) {
        return i;
      }
    }
    return -1;
  }
}
