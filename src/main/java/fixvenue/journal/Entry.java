package fixvenue.journal;

import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import java.util.List;

/** A command, the wall time at which it was processed, and what came of it. */
public record Entry(long wallMicros, Command command, List<Event> events) {
  /** See {@link Event#stepByStep}. */
  public Entry stepByStep() {
    return new Entry(wallMicros, command, Event.stepByStep(events));
  }
}
