package fixvenue.script.syntax;

import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.script.message.Clause;
import fixvenue.script.message.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads what follows {@code <}: a report in short, or any message in full. */
final class Reports {
  private static final Map<String, String> EXEC_TYPES =
      Map.ofEntries(
          Map.entry("new", "0"),
          Map.entry("fill", "F"),
          Map.entry("cancelled", "4"),
          Map.entry("canceled", "4"),
          Map.entry("replaced", "5"),
          Map.entry("pending", "6"),
          Map.entry("rejected", "8"),
          Map.entry("restated", "D"),
          Map.entry("corrected", "G"),
          Map.entry("busted", "H"),
          Map.entry("status", "I"));
  private static final Pattern TRADE = Words.token("(\\d+|\\$\\w+)\\s*@\\s*([\\d.]+|\\$\\w+)");
  private static final Pattern LETTER = Pattern.compile("[A-Za-z](?=\\s|$)");
  private static final Set<String> PLACEMENTS = Set.of("ranked", "shown", "hidden");

  /** A correction, a bust and a status, which in FIX 4.2 can have any ExecType. */
  private static final Set<String> NO_EVENTS = Set.of("G", "H", "I");

  private static final Clause AN_EVENT =
      new Clause(Tags.EXEC_TRANS_TYPE, Clause.Kind.EQUALS_OR_ABSENT, "0");

  private final Words words;
  private final Clauses clauses;

  Reports(Words words) {
    this.words = words;
    this.clauses = new Clauses(words, false);
  }

  /** The report that acknowledges a request. */
  static Template acknowledgement(Words words, Template request) {
    Clause id = request.find(Tags.CL_ORD_ID);
    String execType =
        Map.of(MsgTypes.NEW_ORDER, "0", MsgTypes.CANCEL, "4", MsgTypes.REPLACE, "5")
            .get(request.type());
    if (id == null || execType == null) {
      throw words.fault(">> is for an order, a cancel or a replace with a ClOrdID; use >");
    }
    return Template.of(
        MsgTypes.EXECUTION_REPORT, id, Clause.is(Tags.EXEC_TYPE, execType), AN_EVENT);
  }

  Template read() {
    if (words.accept("cancel-rejected")) {
      return details(Template.of(MsgTypes.CANCEL_REJECT), "");
    }
    String execType = EXEC_TYPES.get(words.peek());
    if (execType == null) {
      return Messages.read(words, false);
    }
    words.word("a report");
    Template report = Template.of(MsgTypes.EXECUTION_REPORT, Clause.is(Tags.EXEC_TYPE, execType));
    return details(NO_EVENTS.contains(execType) ? report : report.with(AN_EVENT), execType);
  }

  private Template details(Template report, String execType) {
    List<Clause> said = new ArrayList<>();
    if (clauses.seesBareValue() && !words.sees(TRADE)) {
      said.add(clauses.bareValue(Tags.CL_ORD_ID, "a ClOrdID"));
    }
    MatchResult trade = words.accept(TRADE);
    if (trade != null) {
      said.add(clauses.unquoted(Tags.LAST_SHARES, trade.group(1)));
      said.add(clauses.unquoted(Tags.LAST_PX, trade.group(2)));
      if (clauses.seesBareValue()) {
        said.add(clauses.bareValue(Tags.CONTRA_BROKER, "a venue"));
      } else if (execType.equals("F")) {
        said.add(new Clause(Tags.CONTRA_BROKER, Clause.Kind.SENDER_OR_ABSENT, ""));
      }
    }
    MatchResult letter = words.accept(LETTER);
    while (PLACEMENTS.contains(words.peek())) {
      said.add(
          switch (words.oneOf("ranked", "shown", "hidden")) {
            case "ranked" -> Clause.is(Tags.WORKING_PRICE, words.price());
            case "shown" -> Clause.is(Tags.DISPLAY_PRICE, words.price());
            default -> new Clause(Tags.DISPLAY_PRICE, Clause.Kind.ABSENT, "");
          });
    }
    List<Clause> fields = clauses.toEnd();
    said.removeIf(clause -> fields.stream().anyMatch(field -> replaces(field, clause)));
    said.addAll(fields);
    List<Clause> all = new ArrayList<>(report.with(said).clauses());
    if (letter != null) {
      all.add(
          new Clause(
              Tags.TEXT, Clause.Kind.STARTS_WITH, letter.group().toUpperCase(Locale.ROOT) + ": "));
    }
    return new Template(all);
  }

  /** A value replaces what the short form says of its tag. A capture or another test adds to it. */
  private static boolean replaces(Clause field, Clause shortForm) {
    return field.tag() == shortForm.tag()
        && (field.kind() == Clause.Kind.EQUALS || shortForm.kind() == Clause.Kind.SENDER_OR_ABSENT);
  }
}
