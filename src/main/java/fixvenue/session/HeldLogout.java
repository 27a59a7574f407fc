package fixvenue.session;

import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import org.jspecify.annotations.Nullable;

/**
 * A Logout that showed a gap. FIX asks for the missing messages before it confirms, where
 * QuickFIX/J would confirm at once.
 */
final class HeldLogout {
  private static final int PATIENCE_TICKS = 4;

  private @Nullable Received logout;
  private int ticks;

  /** QuickFIX/J then queues it as a Heartbeat, and asks for the gap. */
  void hold(Received message) {
    message.getHeader().setString(Tags.MSG_TYPE, MsgTypes.HEARTBEAT);
    logout = message;
    ticks = 0;
  }

  void tick() {
    ticks++;
  }

  void forget() {
    logout = null;
  }

  /** The Logout, once the gap is filled or the peer has had its time. */
  @Nullable Received takeIfDue(int expected) {
    Received held = logout;
    if (held == null || (expected <= held.number && ticks <= PATIENCE_TICKS)) {
      return null;
    }
    forget();
    held.getHeader().setString(Tags.MSG_TYPE, MsgTypes.LOGOUT);
    return held;
  }
}
