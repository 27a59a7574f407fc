package fixvenue.script.syntax;

import fixvenue.script.message.Clause;
import fixvenue.script.message.Template;
import fixvenue.script.message.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads fields: Tag=value and its relatives, and repeating groups. */
final class Clauses {
  static final Pattern CAPTURE = Pattern.compile("\\$([A-Za-z]\\w*)");

  private static final Pattern ABSENT = Words.token("!(\\w+)");
  private static final Pattern GROUP = Pattern.compile("(\\w+)\\s*(?=\\{)");
  private static final Pattern FIELD = field("[^\\s\"]\\S*");
  private static final Pattern FIELD_IN_GROUP = field("[^\\s\"}][^\\s}]*");
  private static final Pattern BARE = Words.token(Words.QUOTED + "|([^\\s\"=~!][^\\s=~]*)");
  private static final Pattern RUN_ON = Pattern.compile("[,;|](\\w+=|$)");
  private static final int DEEPEST_GROUP = 8;

  private final Words words;
  private final boolean sending;

  Clauses(Words words, boolean sending) {
    this.words = words;
    this.sending = sending;
  }

  /** The fields up to the end of the line. */
  List<Clause> toEnd() {
    List<Clause> clauses = new ArrayList<>();
    while (!words.done()) {
      clauses.add(next(0));
    }
    return clauses;
  }

  boolean seesBareValue() {
    return words.sees(BARE) && !words.sees(GROUP);
  }

  /** A value that stands alone, such as the ClOrdID in "buy a". */
  Clause bareValue(int tag, String what) {
    MatchResult value = words.require(BARE, what);
    return value.group(1) != null
        ? Clause.is(tag, Words.unescape(value.group(1)))
        : unquoted(tag, value.group(2));
  }

  int tag(String name) {
    Integer tag = Vocabulary.tag(name);
    if (tag == null) {
      throw words.fault("no dictionary has a tag named " + name + "; give its number");
    }
    return tag;
  }

  /** A capture, a wildcard, a value's name or a literal. */
  Clause unquoted(int tag, String value) {
    Matcher capture = CAPTURE.matcher(value);
    if (capture.matches()) {
      return new Clause(tag, Clause.Kind.CAPTURE, capture.group(1));
    }
    if (value.equals("*") && !sending) {
      return new Clause(tag, Clause.Kind.PRESENT, "");
    }
    return Clause.is(tag, Objects.requireNonNullElse(Vocabulary.code(tag, value), value));
  }

  private Clause next(int depth) {
    MatchResult absent = words.accept(ABSENT);
    if (absent != null) {
      return new Clause(tag(absent.group(1)), Clause.Kind.ABSENT, "");
    }
    MatchResult group = words.accept(GROUP);
    if (group != null) {
      return new Clause(tag(group.group(1)), Clause.Kind.GROUP, "", entries(depth + 1));
    }
    MatchResult field =
        words.require(depth == 0 ? FIELD : FIELD_IN_GROUP, "a field such as Price=10.01");
    int tag = tag(field.group(1));
    String operator = field.group(2);
    String bare = Objects.requireNonNullElse(field.group(4), "");
    if (RUN_ON.matcher(bare).find()) {
      throw words.fault(
          field.group() + " is ambiguous: put spaces alone between fields, or quote the value");
    }
    Clause clause =
        field.group(3) == null
            ? unquoted(tag, bare)
            : Clause.is(tag, Words.unescape(field.group(3)));
    if (operator.equals("=")) {
      return clause;
    }
    if (operator.equals("?=") && clause.kind() == Clause.Kind.EQUALS) {
      return new Clause(tag, Clause.Kind.EQUALS_OR_ABSENT, clause.value());
    }
    if (operator.equals("~")) {
      return new Clause(tag, Clause.Kind.CONTAINS, field.group(3) == null ? bare : clause.value());
    }
    if (operator.equals("?=") || clause.kind() == Clause.Kind.PRESENT) {
      throw words.fault(field.group() + ": " + operator + " needs a value");
    }
    if (Vocabulary.isMisspeltName(tag, bare)) {
      throw words.fault(field.group() + " always holds: the tag has no value of that name");
    }
    boolean captured = clause.kind() == Clause.Kind.CAPTURE;
    return new Clause(
        tag, captured ? Clause.Kind.DIFFERS_FROM_CAPTURE : Clause.Kind.DIFFERS, clause.value());
  }

  private List<Template> entries(int depth) {
    if (depth > DEEPEST_GROUP) {
      throw words.fault("groups are nested more than " + DEEPEST_GROUP + " deep");
    }
    List<Template> entries = new ArrayList<>();
    while (words.accept('{')) {
      List<Clause> entry = new ArrayList<>();
      while (!words.accept('}')) {
        if (words.done()) {
          throw words.expected("\"}\"");
        }
        entry.add(next(depth));
      }
      entries.add(new Template(entry));
    }
    return entries;
  }

  private static Pattern field(String bareValue) {
    return Words.token("(\\w+)(=|!=|\\?=|~)(?:" + Words.QUOTED + "|(" + bareValue + "))?");
  }
}
