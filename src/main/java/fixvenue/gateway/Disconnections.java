package fixvenue.gateway;

import fixvenue.core.message.Command;
import fixvenue.core.message.Selection;
import fixvenue.core.order.Reason;
import fixvenue.engine.Engine;
import fixvenue.session.FixSession;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Cancel on disconnect. When the venue itself stops, all such orders go at once: one session's
 * cancel could move another's order into a trade. The engine thread's.
 */
final class Disconnections {
  private final Engine engine;
  private final Members members;
  private final Supplier<Collection<FixSession>> sessions;
  private final BooleanSupplier stopping;
  private boolean stopped;

  Disconnections(
      Engine engine,
      Members members,
      Supplier<Collection<FixSession>> sessions,
      BooleanSupplier stopping) {
    this.engine = engine;
    this.members = members;
    this.sessions = sessions;
    this.stopping = stopping;
  }

  void afterCrash() {
    cutOff(sessions.get().stream().filter(FixSession::up).toList());
  }

  void onLeaving(FixSession session) {
    if (!cancels(session)) {
      return;
    }
    if (stopping.getAsBoolean() && !stopped) {
      stopped = true;
      cutOff(sessions.get().stream().filter(each -> each.up() || each.equals(session)).toList());
    } else {
      engine.submit(
          new Command.CancelOrders(session.name(), null, 0, Selection.ALL, Reason.DISCONNECTED));
    }
  }

  private void cutOff(List<FixSession> lost) {
    List<String> names = lost.stream().filter(this::cancels).map(FixSession::name).toList();
    if (!names.isEmpty()) {
      engine.execute(new Command.CutOff(names));
    }
  }

  private boolean cancels(FixSession session) {
    return members.settings(session.name()).cancelOnDisconnect();
  }
}
