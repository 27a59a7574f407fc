package fixvenue.audit.recorder;

import fixvenue.core.ExchangeView;
import fixvenue.core.market.ClockState;
import fixvenue.core.market.Times;
import fixvenue.core.message.Event;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The script's business clock. It is set only where the recorded time mattered. */
final class ClockMirror {
  private static final DateTimeFormatter DATE = DateTimeFormatter.ISO_LOCAL_DATE;
  private static final DateTimeFormatter TIME = DateTimeFormatter.ISO_LOCAL_TIME;

  private final Draft draft;
  private final ExchangeView recorded;
  private @Nullable ClockState set;

  ClockMirror(Draft draft, ExchangeView recorded) {
    this.draft = draft;
    this.recorded = recorded;
  }

  /** Whether the day is on the real clock and always open, which no clock step can reproduce. */
  boolean unscriptable(List<Event> events) {
    return !after(events).manual() && recorded.rulebook().schedule().alwaysOpen();
  }

  /** Sets the clock for a command that is about to cause these events. */
  void catchUp(List<Event> events, boolean timeMatters) {
    ClockState now = after(events);
    boolean due = set == null || now.manual() || timeMatters || now.phase() != set.phase();
    if (due && !unscriptable(events) && (set == null || now.time() > set.time())) {
      OffsetDateTime local = Times.inNewYork(now.time());
      draft.add("clock", DATE.format(local), TIME.format(local));
      set = now;
    }
  }

  private ClockState after(List<Event> events) {
    ClockState clock = recorded.clock();
    for (Event event : events) {
      clock =
          event instanceof Event.ClockChanged changed
              ? changed.clock()
              : new ClockState(event.cause().time(), clock.manual(), clock.phase());
    }
    return clock;
  }
}
