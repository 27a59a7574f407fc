package fixvenue.script;

import fixvenue.script.message.StepFailure;
import fixvenue.script.stage.NeedsApi;
import fixvenue.script.stage.ScenarioSkipped;
import fixvenue.script.stage.Stage;
import fixvenue.script.syntax.Act;
import fixvenue.script.syntax.Scenario;
import fixvenue.script.syntax.Step;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of one scenario on a stage, up to its first failure. */
public final class Performance {
  private static final String THE_END = "(end of the scenario)";

  private final Scenario scenario;
  private final Stage stage;
  private final List<StepResult> results = new ArrayList<>();
  private final long began = System.nanoTime();
  private @Nullable Step skippedChange;

  public Performance(Scenario scenario, Stage stage) {
    this.scenario = scenario;
    this.stage = stage;
  }

  /** Runs the steps, telling the watcher of each before it starts, and closes the stage. */
  public Result run(Consumer<Step> watcher) {
    try (stage) {
      for (Step step : scenario.steps()) {
        if (step.versions().contains(stage.version())) {
          watcher.accept(step);
          if (!holds(step)) {
            return failure();
          }
        }
      }
      int last = scenario.steps().get(scenario.steps().size() - 1).line();
      Act nothingLeft = new Act(Act.Role.OBSERVE, Stage::requireNothingLeft);
      return holds(new Step(last, THE_END, Set.of(), nothingLeft)) ? success() : failure();
    } catch (ScenarioSkipped skipped) {
      return result(Verdict.SKIPPED, String.valueOf(skipped.getMessage()));
    } catch (StepFailure onLeaving) {
      return result(
          Verdict.FAILED, scenario.file() + ":" + scenario.line() + ": " + onLeaving.getMessage());
    }
  }

  private boolean holds(Step step) {
    Verdict verdict = Verdict.PASSED;
    String detail = "";
    try {
      step.act().body().accept(stage);
    } catch (NeedsApi skipped) {
      verdict = Verdict.SKIPPED;
      detail = String.valueOf(skipped.getMessage());
      if (skippedChange == null && step.act().role() == Act.Role.CHANGE) {
        skippedChange = step;
      }
    } catch (StepFailure failure) {
      verdict = Verdict.FAILED;
      detail = String.valueOf(failure.getMessage());
    }
    results.add(new StepResult(step.line(), step.text(), verdict, detail, stage.takeEvidence()));
    return verdict != Verdict.FAILED;
  }

  private Result success() {
    boolean nothingRan =
        results.stream().allMatch(step -> step.messages().isEmpty())
            && results.stream().anyMatch(step -> step.verdict() == Verdict.SKIPPED);
    return nothingRan
        ? result(Verdict.SKIPPED, "every step needs the control API")
        : result(Verdict.PASSED, "");
  }

  /** A venue is not to blame for a market that could not be set up. */
  private Result failure() {
    StepResult step = results.get(results.size() - 1);
    if (skippedChange != null) {
      return result(
          Verdict.SKIPPED,
          "%s:%d: cannot be judged without line %d, which needs the control API"
              .formatted(scenario.file(), step.line(), skippedChange.line()));
    }
    return result(
        Verdict.FAILED,
        scenario.file() + ":" + step.line() + ": " + step.text() + "\n" + step.detail());
  }

  private Result result(Verdict verdict, String detail) {
    Duration took = Duration.ofNanos(System.nanoTime() - began);
    return new Result(scenario, stage.version(), verdict, detail, List.copyOf(results), took);
  }
}
