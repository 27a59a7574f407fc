package fixvenue.script.report;

import static fixvenue.script.report.Markup.fill;

import fixvenue.script.Result;
import fixvenue.script.Verdict;
import fixvenue.script.syntax.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The report that build servers read: a suite for each file, a case for each result. */
public final class JUnitXml {
  private JUnitXml() {}

  public static void write(Path file, List<Result> results) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites").append(counts(results)).append(">\n");
    Markup.byFile(results)
        .forEach(
            (script, ofScript) -> {
              xml.append(fill("  <testsuite name=\"%s\"", script))
                  .append(counts(ofScript))
                  .append(">\n");
              ofScript.forEach(result -> testCase(xml, result));
              xml.append("  </testsuite>\n");
            });
    Markup.save(file, xml.append("</testsuites>\n"));
  }

  private static String counts(List<Result> results) {
    Tally tally = Tally.of(results);
    return fill(
        " tests=\"%s\" failures=\"%s\" errors=\"0\" skipped=\"%s\" time=\"%s\"",
        tally.total(), tally.failed(), tally.skipped(), Tally.seconds(tally.took()));
  }

  private static void testCase(StringBuilder xml, Result result) {
    Scenario scenario = result.scenario();
    String suite = scenario.file().replaceFirst("\\.\\w+$", "").replaceAll("[/\\\\]", ".");
    xml.append(
        fill(
            "    <testcase classname=\"%s\" name=\"%s\" file=\"%s\" line=\"%s\" time=\"%s\">\n",
            suite, result.title(), scenario.file(), scenario.line(), Tally.seconds(result.took())));
    String summary = result.detail().lines().findFirst().orElse("");
    List<String> output = new ArrayList<>();
    result
        .skippedSteps()
        .forEach(step -> output.add("skipped line " + step.line() + ": " + step.text()));
    if (result.verdict() == Verdict.FAILED) {
      xml.append(fill("      <failure message=\"%s\">%s</failure>\n", summary, result.detail()));
      result.messages().forEach(message -> output.add(message.toString()));
    } else if (result.verdict() == Verdict.SKIPPED) {
      xml.append(fill("      <skipped message=\"%s\"/>\n", summary));
    }
    if (!output.isEmpty()) {
      xml.append(fill("      <system-out>%s</system-out>\n", String.join("\n", output)));
    }
    xml.append("    </testcase>\n");
  }
}
