package fixvenue.script.report;

import fixvenue.core.order.Rule;
import fixvenue.script.Result;
import fixvenue.script.syntax.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Which rules the results bear on. */
public record Coverage(List<Result> results) {
  public Tally of(Rule rule) {
    return Tally.of(results.stream().filter(r -> r.scenario().rules().contains(rule)).toList());
  }

  /** The rules that none of the scenarios names. */
  public static List<Rule> uncovered(List<Scenario> scenarios) {
    return Arrays.stream(Rule.values())
        .filter(rule -> scenarios.stream().noneMatch(scenario -> scenario.rules().contains(rule)))
        .toList();
  }

  public String table() {
    String format = "%-4s %-32s %6s %6s %7s  %s";
    StringJoiner table = new StringJoiner("\n");
    table.add(format.formatted("Rule", "", "passed", "failed", "skipped", "").stripTrailing());
    for (Rule rule : Rule.values()) {
      Tally tally = of(rule);
      String note = tally.total() == 0 ? "no script" : "";
      table.add(
          format
              .formatted(rule, rule.title(), tally.passed(), tally.failed(), tally.skipped(), note)
              .stripTrailing());
    }
    return table.toString();
  }
}
