package fixvenue.script.syntax;

import fixvenue.fix.FixVersion;
import java.util.Set;

/** One line of a scenario. */
public record Step(int line, String text, Set<FixVersion> versions, Act act) {
  /** What a "say" step says. */
  public String saying() {
    return text.substring("say".length()).strip();
  }
}
