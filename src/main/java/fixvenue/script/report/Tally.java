package fixvenue.script.report;

import fixvenue.script.Result;
import fixvenue.script.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/** Results, counted. */
public record Tally(long passed, long failed, long skipped, long skippedSteps, Duration took) {
  public static Tally of(List<Result> results) {
    return new Tally(
        count(results, Verdict.PASSED),
        count(results, Verdict.FAILED),
        count(results, Verdict.SKIPPED),
        results.stream().mapToLong(result -> result.skippedSteps().size()).sum(),
        results.stream().map(Result::took).reduce(Duration.ZERO, Duration::plus));
  }

  /** A run in which nothing passed has shown nothing. */
  public boolean succeeded() {
    return failed == 0 && passed > 0;
  }

  public long total() {
    return passed + failed + skipped;
  }

  static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).toPlainString();
  }

  private static long count(List<Result> results, Verdict verdict) {
    return results.stream().filter(result -> result.verdict() == verdict).count();
  }

  @Override
  public String toString() {
    return passed
        + " passed, "
        + failed
        + " failed"
        + (skipped > 0 ? ", " + skipped + " skipped" : "")
        + (skippedSteps > 0 ? "; steps skipped for want of the control API: " + skippedSteps : "");
  }
}
