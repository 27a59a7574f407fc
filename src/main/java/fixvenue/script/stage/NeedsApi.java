package fixvenue.script.stage;

/** A step needs the control API, which the venue under test does not have. */
public final class NeedsApi extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NeedsApi() {
    super("needs the control API");
  }
}
