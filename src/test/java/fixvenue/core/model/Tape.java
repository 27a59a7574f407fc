package fixvenue.core.model;

import fixvenue.audit.RecordedDay;
import fixvenue.audit.check.Audit;
import fixvenue.audit.check.Finding;
import fixvenue.core.message.Event;
import fixvenue.journal.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A run's steps as a recorded day, with no journal. */
public record Tape(List<Run.Step> steps) implements RecordedDay {
  @Override
  public String name() {
    return CURRENT;
  }

  @Override
  public void read(Consumer<Event> opening, Consumer<Entry> entries) {
    steps.forEach(
        step -> entries.accept(new Entry(Flow.WALL, step.command(), step.events()).stepByStep()));
  }

  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    Audit.of(this, findings::add);
    return findings;
  }
}
