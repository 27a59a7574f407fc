package fixvenue.script.message;

/** A step did not hold. The message says how, and may run over several lines. */
public final class StepFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StepFailure(String message) {
    super(message);
  }
}
