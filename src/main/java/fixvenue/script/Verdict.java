package fixvenue.script;

import java.util.Locale;

/** How a step or a scenario came out. */
public enum Verdict {
  PASSED,
  FAILED,
  SKIPPED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
