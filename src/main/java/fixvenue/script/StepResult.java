package fixvenue.script;

import fixvenue.script.stage.Evidence;
import java.util.List;

/**
 * How one step came out.
 *
 * @param detail why it failed or was skipped
 * @param messages those that passed while it ran
 */
public record StepResult(
    int line, String text, Verdict verdict, String detail, List<Evidence> messages) {}
