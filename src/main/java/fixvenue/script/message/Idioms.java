package fixvenue.script.message;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Series;
import fixvenue.fix.FixVersion;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Rewrites a template, in whichever idiom it was written, into that of one FIX version. */
public final class Idioms {
  /** ExecTransType in FIX 4.2, and the ExecType that took its place. */
  private static final Map<String, String> EXEC_TYPES = Map.of("1", "H", "2", "G", "3", "I");

  private Idioms() {}

  public static Template translate(Template template, FixVersion version) {
    Template spelled = withSeriesSpelledOut(template);
    if (version == FixVersion.FIX42) {
      Template older = withMonthAndDay(retagged(spelled, Tags.ORDER_CAPACITY, Tags.RULE_80A));
      return older.type().equals(MsgTypes.EXECUTION_REPORT) ? olderReport(older) : older;
    }
    Template newer = withDate(retagged(spelled, Tags.RULE_80A, Tags.ORDER_CAPACITY));
    return newer.type().equals(MsgTypes.EXECUTION_REPORT)
        ? newerReport(newer)
        : withoutReplacedStatus(newer);
  }

  private static Template olderReport(Template report) {
    String execType = report.literal(Tags.EXEC_TYPE);
    if (execType.equals("F")) {
      return report.with(
          new Clause(Tags.EXEC_TYPE, Clause.Kind.ONE_OF, "12"),
          Clause.is(Tags.EXEC_TRANS_TYPE, "0"));
    }
    for (Map.Entry<String, String> pair : EXEC_TYPES.entrySet()) {
      if (pair.getValue().equals(execType)) {
        return report
            .without(Set.of(Tags.EXEC_TYPE))
            .with(Clause.is(Tags.EXEC_TRANS_TYPE, pair.getKey()));
      }
    }
    boolean replacedUnfilled = execType.equals("5") && report.literal(Tags.ORD_STATUS).equals("0");
    return replacedUnfilled ? report.with(Clause.is(Tags.ORD_STATUS, "5")) : report;
  }

  private static Template newerReport(Template written) {
    String transType = written.literal(Tags.EXEC_TRANS_TYPE);
    Clause said = written.find(Tags.EXEC_TRANS_TYPE);
    boolean valued =
        !transType.isEmpty() || (said != null && said.kind() == Clause.Kind.EQUALS_OR_ABSENT);
    Template report =
        withoutReplacedStatus(valued ? written.without(Set.of(Tags.EXEC_TRANS_TYPE)) : written);
    String successor = EXEC_TYPES.get(transType);
    if (successor != null) {
      return report.with(Clause.is(Tags.EXEC_TYPE, successor));
    }
    String execType = report.literal(Tags.EXEC_TYPE);
    if (!execType.equals("1") && !execType.equals("2")) {
      return report;
    }
    List<Clause> clauses = new ArrayList<>(report.with(Clause.is(Tags.EXEC_TYPE, "F")).clauses());
    Clause.Kind toZero = execType.equals("2") ? Clause.Kind.EQUALS : Clause.Kind.DIFFERS;
    if (report.literal(Tags.LEAVES_QTY).isEmpty()) {
      clauses.add(new Clause(Tags.LEAVES_QTY, toZero, "0"));
    }
    return new Template(clauses);
  }

  private static Template withoutReplacedStatus(Template template) {
    boolean replaced = template.literal(Tags.ORD_STATUS).equals("5");
    return replaced ? template.with(Clause.is(Tags.ORD_STATUS, "0")) : template;
  }

  private static Template withSeriesSpelledOut(Template template) {
    return rewrite(
        template,
        (scope, clause) -> {
          Series series = clause.tag() == Tags.SYMBOL ? Series.parse(clause.value()) : null;
          if (series == null || clause.kind() != Clause.Kind.EQUALS) {
            return List.of(clause);
          }
          String expiry = DateTimeFormatter.BASIC_ISO_DATE.format(series.expiry());
          return Stream.concat(
                  Stream.of(Clause.is(Tags.SYMBOL, series.root())),
                  Stream.of(
                          new Clause(Tags.SECURITY_TYPE, Clause.Kind.DEFAULT, "OPT"),
                          Clause.is(Tags.MATURITY_DATE, expiry),
                          Clause.is(Tags.PUT_OR_CALL, series.call() ? "1" : "0"),
                          Clause.is(Tags.STRIKE_PRICE, Prices.format(series.strike())))
                      .filter(part -> scope.find(part.tag()) == null))
              .toList();
        });
  }

  private static Template withMonthAndDay(Template template) {
    return rewrite(
        template,
        (scope, clause) ->
            clause.tag() == Tags.MATURITY_DATE && clause.value().matches("\\d{8}")
                ? List.of(
                    Clause.is(Tags.MATURITY_MONTH_YEAR, clause.value().substring(0, 6)),
                    Clause.is(Tags.MATURITY_DAY, clause.value().substring(6)))
                : List.of(clause));
  }

  private static Template withDate(Template template) {
    return rewrite(
        template,
        (scope, clause) -> {
          String month = scope.literal(Tags.MATURITY_MONTH_YEAR);
          String day = scope.literal(Tags.MATURITY_DAY);
          if (month.isEmpty() || day.isEmpty()) {
            return List.of(clause);
          }
          return switch (clause.tag()) {
            case Tags.MATURITY_MONTH_YEAR ->
                List.of(Clause.is(Tags.MATURITY_DATE, month + (day.length() < 2 ? "0" : "") + day));
            case Tags.MATURITY_DAY -> List.of();
            default -> List.of(clause);
          };
        });
  }

  private static Template retagged(Template template, int from, int to) {
    return rewrite(
        template, (scope, clause) -> List.of(clause.tag() == from ? clause.onTag(to) : clause));
  }

  /** Replaces each clause where it stands, inside groups too. */
  private static Template rewrite(
      Template template, BiFunction<Template, Clause, List<Clause>> rule) {
    List<Clause> clauses = new ArrayList<>();
    for (Clause clause : template.clauses()) {
      if (clause.kind() == Clause.Kind.GROUP) {
        List<Template> entries = clause.entries().stream().map(e -> rewrite(e, rule)).toList();
        clauses.add(new Clause(clause.tag(), clause.kind(), "", entries));
      } else {
        clauses.addAll(rule.apply(template, clause));
      }
    }
    return new Template(clauses);
  }
}
