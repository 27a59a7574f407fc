package fixvenue.script.stage;

/** Somebody has asked to leave the rest of the scenario out. */
public final class ScenarioSkipped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ScenarioSkipped(String why) {
    super(why);
  }
}
