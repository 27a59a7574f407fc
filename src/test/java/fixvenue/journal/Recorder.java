package fixvenue.journal;

import fixvenue.core.Exchange;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A core and its journal, without the engine's thread. */
final class Recorder {
  static final long NO_SNAPSHOTS = Long.MAX_VALUE;

  final Exchange exchange = new Exchange();
  final List<Entry> entries = new ArrayList<>();
  final Journal journal;

  Recorder(Path folder, long snapshotEveryBytes) {
    journal = Journal.open(folder, false, snapshotEveryBytes, exchange::apply);
  }

  Recorder(long snapshotEveryBytes) {
    journal = Journal.inMemory(snapshotEveryBytes);
  }

  Recorder(Volume volume, boolean preallocate, long snapshotEveryBytes) throws IOException {
    journal = new Journal(volume, null, preallocate, snapshotEveryBytes, exchange::apply);
  }

  void add(Command command) {
    List<Event> events = List.copyOf(exchange.process(Samples.MORNING, command));
    journal.record(Samples.MORNING, command, events);
    entries.add(new Entry(Samples.MORNING, command, events));
  }

  /** Each command in a batch of its own. */
  Recorder commit(Command... commands) {
    for (Command command : commands) {
      add(command);
      journal.commit();
      journal.maintain(exchange::snapshot);
    }
    return this;
  }

  List<String> bids() {
    return Samples.bids(exchange.view());
  }

  List<Event> state() {
    List<Event> events = new ArrayList<>();
    exchange.snapshot(events::add);
    return events;
  }
}
