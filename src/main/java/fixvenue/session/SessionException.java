package fixvenue.session;

/** Sessions cannot be set up as configured. The message is fit to show to the operator. */
public final class SessionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SessionException(String message) {
    super(message);
  }

  SessionException(String message, Throwable cause) {
    super(message, cause);
  }
}
