package fixvenue.script.report;

import fixvenue.script.Result;
import fixvenue.script.StepResult;
import fixvenue.script.Verdict;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Prints results as they come: a line for each file, and each failure or skip in full. */
public final class Progress {
  private final PrintWriter out;
  private final int total;
  private final boolean verbose;
  private final List<Result> ofFile = new ArrayList<>();
  private int done;

  public Progress(PrintWriter out, int total, boolean verbose) {
    this.out = out;
    this.total = total;
    this.verbose = verbose;
  }

  public void add(Result result) {
    done++;
    ofFile.add(result);
    if (verbose || result.verdict() != Verdict.PASSED || !result.skippedSteps().isEmpty()) {
      out.println(headline(result));
      out.print(result.detail().indent(4));
    }
    if (verbose) {
      for (StepResult step : result.steps()) {
        out.printf(
            "  %4d %s%s%n",
            step.line(), step.text(), step.verdict() == Verdict.SKIPPED ? "  (skipped)" : "");
        step.messages().forEach(message -> out.println("         " + message));
      }
    } else if (!result.skippedSteps().isEmpty()) {
      out.println(
          result.skippedSteps().stream()
              .map(step -> Integer.toString(step.line()))
              .collect(
                  Collectors.joining(", ", "    skipped for want of the control API: line ", "")));
    }
    out.flush();
  }

  public void endFile(String file) {
    out.printf(
        "[%" + Integer.toString(total).length() + "d/%d] %s: %s%n",
        done,
        total,
        file,
        Tally.of(ofFile));
    out.flush();
    ofFile.clear();
  }

  public static String headline(Result result) {
    String mark =
        switch (result.verdict()) {
          case PASSED -> "PASS ";
          case FAILED -> "FAIL ";
          case SKIPPED -> "SKIP ";
        };
    return mark + result.title();
  }
}
