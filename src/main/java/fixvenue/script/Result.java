package fixvenue.script;

import fixvenue.fix.FixVersion;
import fixvenue.script.message.Vocabulary;
import fixvenue.script.stage.Evidence;
import fixvenue.script.syntax.Scenario;
import java.time.Duration;
import java.util.List;

/**
 * How one scenario came out under one version.
 *
 * @param detail why it failed or was skipped, with the file and line
 * @param steps those that were reached
 */
public record Result(
    Scenario scenario,
    FixVersion version,
    Verdict verdict,
    String detail,
    List<StepResult> steps,
    Duration took) {

  public static Result skipped(Scenario scenario, FixVersion version, String why) {
    return new Result(scenario, version, Verdict.SKIPPED, why, List.of(), Duration.ZERO);
  }

  public static Result failed(Scenario scenario, FixVersion version, String why) {
    return new Result(scenario, version, Verdict.FAILED, why, List.of(), Duration.ZERO);
  }

  public String title() {
    return scenario.name() + " [" + Vocabulary.label(version) + "]";
  }

  public List<StepResult> skippedSteps() {
    return steps.stream().filter(step -> step.verdict() == Verdict.SKIPPED).toList();
  }

  public List<Evidence> messages() {
    return steps.stream().flatMap(step -> step.messages().stream()).toList();
  }
}
