package fixvenue.session;

import fixvenue.fix.FixMessage;
import org.jspecify.annotations.Nullable;
import quickfix.Message;

/**
 * A message on its way through QuickFIX/J, which is shown only the fields that the session protocol
 * needs. The body stays text, so no dictionary can refuse it and no price becomes a double.
 */
final class Received extends Message {
  private static final long serialVersionUID = 1;

  /** What a message costs in memory beyond its text, roughly. */
  private static final int OVERHEAD_BYTES = 1024;

  final transient FixMessage content;

  /** With passwords masked. */
  final String loggable;

  final String type;

  /** 0 if it has none. */
  final int number;

  final long wallMicros;

  /** Why it must be rejected once its turn comes, or null. */
  @Nullable SessionReject flaw;

  Received(FixMessage content, String loggable, int number, long wallMicros) {
    this.content = content;
    this.loggable = loggable;
    this.type = content.type();
    this.number = number;
    this.wallMicros = wallMicros;
  }

  int footprint() {
    return loggable.length() + 12 * content.size() + OVERHEAD_BYTES;
  }

  void blame(int reason, int tag, String text) {
    if (flaw == null) {
      flaw = new SessionReject(reason, tag, text);
    }
  }

  /** QuickFIX/J quotes messages in its events, and the log has this one already. */
  @Override
  public String toString() {
    return "message " + number;
  }
}
