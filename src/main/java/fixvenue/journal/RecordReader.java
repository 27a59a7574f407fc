package fixvenue.journal;

import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import java.io.IOException;
import java.util.ArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads files' records, in order, for whichever of events, entries and edge state is wanted. */
final class RecordReader {
  private final Input in = new Input();
  private final Consumer<Event> events;
  private final @Nullable Consumer<Entry> entries;
  private final EdgeState edges;
  private Decoder decoder = new Decoder("", Schema.CORE);
  private @Nullable Sieve sieve;
  private @Nullable Entry entry;
  private int eventsAwaited;
  private long wallMicros;

  /**
   * @param events takes the events that are not part of an entry
   * @param entries takes whole entries; if null, commands are skipped
   */
  RecordReader(Consumer<Event> events, @Nullable Consumer<Entry> entries, EdgeState edges) {
    this.events = events;
    this.entries = entries;
    this.edges = edges;
  }

  /** The wall time of the last command. */
  long wallMicros() {
    return wallMicros;
  }

  void readHeading(FrameReader file) throws IOException {
    String schema = file.readHeading(in);
    if (!decoder.reads(schema)) {
      decoder = new Decoder(schema, Schema.CORE);
    }
  }

  void read(FrameReader file, long end) throws IOException {
    file.read(end, in, sieve, this::readFrame);
  }

  /** From here on, skips the batches that the sieve does not catch. */
  RecordReader through(Sieve wanted) {
    sieve = wanted;
    return this;
  }

  private void readFrame(Input frame, long base) {
    while (frame.remaining() > 0) {
      Event event;
      try {
        event = readRecord(base);
      } catch (RuntimeException e) {
        throw new Records.UnreadableException(e);
      }
      deliver(event);
    }
  }

  private @Nullable Event readRecord(long base) {
    int kind = in.integer();
    switch (kind) {
      case Records.EVENT -> {
        return decoder.read(Event.class, in);
      }
      case Records.COMMAND -> readCommand();
      default -> edges.restore(kind, in, base);
    }
    return null;
  }

  private void readCommand() {
    wallMicros = in.number();
    eventsAwaited = in.integer();
    int length = in.fixed();
    if (entries == null) {
      in.skip(length);
    } else {
      entry = new Entry(wallMicros, decoder.read(Command.class, in), new ArrayList<>());
    }
  }

  private void deliver(@Nullable Event event) {
    Entry current = entry;
    if (current == null || entries == null) {
      if (event != null) {
        events.accept(event);
      }
      return;
    }
    if (event != null) {
      current.events().add(event);
    }
    if (current.events().size() >= eventsAwaited) {
      entry = null;
      entries.accept(current);
    }
  }
}
