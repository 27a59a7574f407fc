package fixvenue.script.report;

import static fixvenue.script.report.Markup.fill;
import static java.util.Objects.requireNonNull;

import fixvenue.config.Release;
import fixvenue.core.order.Rule;
import fixvenue.script.Result;
import fixvenue.script.StepResult;
import fixvenue.script.Verdict;
import fixvenue.script.message.Field;
import fixvenue.script.message.FixText;
import fixvenue.script.message.Vocabulary;
import fixvenue.script.stage.Evidence;
import fixvenue.script.syntax.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One self-contained page, with no script in it: the verdict, then every step and its messages. */
public final class HtmlReport {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en"><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>%s</title>
      """;

  private final StringBuilder page = new StringBuilder();
  private final boolean decoded;

  private HtmlReport(
      String title, Map<String, String> facts, List<Result> results, boolean decoded) {
    this.decoded = decoded;
    Tally tally = Tally.of(results);
    page.append(fill(HEAD, title)).append("<style>\n").append(style()).append("</style>\n");
    page.append(fill("<h1>%s</h1>\n", title));
    Verdict overall =
        tally.failed() > 0
            ? Verdict.FAILED
            : tally.skipped() > 0 ? Verdict.SKIPPED : Verdict.PASSED;
    page.append(fill("<p class=\"verdict %s\">%s</p>\n<dl>", overall.word(), tally));
    facts.forEach((name, value) -> page.append(fill("<dt>%s</dt><dd>%s</dd>", name, value)));
    page.append(fill("<dt>Written</dt><dd>%s</dd>", Instant.now().truncatedTo(ChronoUnit.SECONDS)));
    page.append(fill("<dt>By</dt><dd>fixvenue %s</dd></dl>\n", Release.VERSION));
    failures(results);
    Markup.byFile(results)
        .forEach(
            (file, ofFile) -> {
              page.append(fill("<h2>%s <small>%s</small></h2>\n", file, Tally.of(ofFile)));
              ofFile.forEach(this::scenario);
            });
  }

  /** The report of a test run, which ends with the rules' coverage. */
  public static void ofTests(Path file, String venue, List<Result> results) {
    HtmlReport report = new HtmlReport("Script results", Map.of("Venue", venue), results, false);
    report.coverage(new Coverage(results));
    Markup.save(file, report.page);
  }

  /** The report of a certification, in which each message opens into its named fields. */
  public static void ofCertification(Path file, String session, List<Result> results) {
    Markup.save(
        file, new HtmlReport("OMS certification", Map.of("Session", session), results, true).page);
  }

  private void failures(List<Result> results) {
    List<Result> failed = results.stream().filter(r -> r.verdict() == Verdict.FAILED).toList();
    if (!failed.isEmpty()) {
      page.append("<h2>Failures</h2>\n<ul>");
      failed.forEach(
          r -> page.append(fill("<li><a href=\"#%s\">%s</a></li>", anchor(r), r.title())));
      page.append("</ul>\n");
    }
  }

  private void scenario(Result result) {
    String verdict = result.verdict().word();
    page.append(fill("<details class=\"scenario\" id=\"%s\"", anchor(result)))
        .append(result.verdict() == Verdict.FAILED ? " open>" : ">")
        .append(
            fill(
                "<summary><b class=\"%s\">%s</b> %s <small>%s %s s</small></summary>\n",
                verdict,
                verdict,
                result.title(),
                result.scenario().rules().stream()
                    .map(rule -> rule + " · ")
                    .collect(Collectors.joining()),
                Tally.seconds(result.took())));
    if (!result.detail().isEmpty()) {
      page.append(fill("<pre class=\"%s\">%s</pre>\n", verdict, result.detail()));
    }
    page.append("<table class=\"steps\">\n");
    for (StepResult step : result.steps()) {
      String note = step.verdict() == Verdict.PASSED ? "" : " (" + step.verdict().word() + ")";
      page.append(
          fill(
              "<tr class=\"%s\"><th>%s</th><td><code>%s</code>%s",
              step.verdict().word(), step.line(), step.text(), note));
      step.messages().forEach(this::message);
      page.append("</td></tr>\n");
    }
    page.append("</table></details>\n");
  }

  private void message(Evidence evidence) {
    FixText message = FixText.parse(evidence.wire());
    String line =
        fill(
            "<i>%s %s %s</i> %s",
            FixText.printable(evidence.member()),
            evidence.sent() ? "sent" : "got",
            FixText.printable(Vocabulary.typeName(message.type())),
            FixText.printable(evidence.wire()));
    if (!decoded) {
      page.append("<div class=\"fix\">").append(line).append("</div>");
      return;
    }
    page.append("<details class=\"fix\"><summary>").append(line).append("</summary><table>");
    for (Field field : message.fields()) {
      String value = FixText.printable(Vocabulary.describe(field.tag(), field.value()));
      page.append(fill("<tr><td>%s</td><td>%s</td></tr>", Vocabulary.label(field.tag()), value));
    }
    page.append("</table></details>");
  }

  private void coverage(Coverage coverage) {
    page.append("<h2>Rule coverage</h2>\n<table class=\"rules\">");
    page.append("<tr><th>Rule</th><th></th><th>Passed</th><th>Failed</th><th>Skipped</th></tr>\n");
    for (Rule rule : Rule.values()) {
      Tally tally = coverage.of(rule);
      String state = tally.failed() > 0 ? "failed" : tally.passed() == 0 ? "skipped" : "passed";
      page.append(
          fill(
              "<tr class=\"%s\"><th>%s</th><td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>\n",
              state, rule, rule.title(), tally.passed(), tally.failed(), tally.skipped()));
    }
    page.append("</table>\n");
  }

  private static String anchor(Result result) {
    Scenario scenario = result.scenario();
    return (scenario.file() + "-" + scenario.line() + "-" + result.version())
        .replaceAll("\\W", "-");
  }

  private static String style() {
    try (InputStream css = requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
      return new String(css.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
