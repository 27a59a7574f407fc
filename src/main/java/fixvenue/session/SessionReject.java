package fixvenue.session;

import static java.util.Objects.requireNonNull;

/** Answers a message with a session-level Reject. */
public final class SessionReject extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int reason;
  private final int tag;

  /** {@code reason} is the value of tag 373, and {@code tag} the one at fault, or 0. */
  public SessionReject(int reason, int tag, String text) {
    super(text, null, false, false);
    this.reason = reason;
    this.tag = tag;
  }

  int reason() {
    return reason;
  }

  String text() {
    return requireNonNull(getMessage()).replaceAll("[^ -~]", "?");
  }

  quickfix.FieldException forQuickFix() {
    return new quickfix.FieldException(reason, text(), tag > 0 ? tag : -1);
  }
}
