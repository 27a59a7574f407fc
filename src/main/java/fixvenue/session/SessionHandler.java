package fixvenue.session;

import fixvenue.fix.FixMessage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The application above FIX sessions. Called on the engine thread, and must not block. */
public interface SessionHandler {
  /**
   * An application message, in sequence and exactly once. Only its frame and header were checked. A
   * {@link SessionReject} is answered with a Reject, any other exception with a
   * BusinessMessageReject.
   */
  void onMessage(FixSession session, FixMessage message);

  /** Messages that have arrived and are next. None has been checked, and any may never come. */
  default void expect(FixSession session, List<FixMessage> coming) {}

  default void onLogon(FixSession session) {}

  /** The peer has logged out, but may first resend what was missed. {@link #onLogout} follows. */
  default void onLeaving(FixSession session) {}

  /** However the connection ended. If by a crash, this is called at the next start. */
  default void onLogout(FixSession session) {}

  /** The peer asked for a resend, or skipped numbers: messages may have been passed over. */
  default void onGapFill(FixSession session) {}

  /** The numbers were reset, or the peer's jumped: it may have forgotten what it was sent. */
  default void onNumbersLost(FixSession session) {}

  /** Why an authenticated member may not log on, or null. A refusal changes nothing. */
  default @Nullable String refusal(String name, FixMessage logon) {
    return null;
  }

  /** Whether messages of this type are sent again when asked for, or else gap-filled. */
  default boolean resends(String type) {
    return true;
  }
}
