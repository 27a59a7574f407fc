package fixvenue.journal;

import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gathers records into frames. A batch too large to hold in memory is written in parts. */
final class RecordWriter {
  private static final int PART_BYTES = 1 << 20;

  private final Output out = FrameWriter.emptyFrame();
  private final Encoder encoder = new Encoder(Schema.CORE);
  private final boolean syncsParts;
  private FrameWriter file;
  private boolean open;
  private @Nullable JournalException failure;

  RecordWriter(FrameWriter file, boolean syncsParts) {
    this.file = file;
    this.syncsParts = syncsParts;
  }

  FrameWriter file() {
    return file;
  }

  void continueIn(FrameWriter next) {
    file = next;
  }

  /** Whether any record awaits a commit. */
  boolean open() {
    return open;
  }

  /** Begins a record, whose fields the caller writes next. */
  Output begin(int kind) {
    if (out.size() >= PART_BYTES) {
      writePart();
    }
    open = true;
    out.number(kind);
    return out;
  }

  /** The place in the journal that the next byte will have. */
  long position() {
    return file.position() + out.size();
  }

  /** The sent message at a place that is not yet written to the file, or null if it is. */
  byte @Nullable [] unwrittenMessage(long position) {
    long at = position - file.position();
    return at < 0 ? null : SentMessages.messageAt(out.array(), (int) at);
  }

  /** Recovery skips the command, so it has a length and shares nothing with its events. */
  void command(long wallMicros, Command command, int events) {
    begin(Records.COMMAND).number(wallMicros);
    out.number(events);
    out.fixed(0);
    int start = out.size();
    encoder.startScope();
    encoder.write(command, out);
    encoder.startScope();
    out.fixedAt(start - Integer.BYTES, out.size() - start);
  }

  void event(Event event) {
    encoder.write(event, begin(Records.EVENT));
  }

  /** Writes what has been gathered, without committing it. */
  void writePart() {
    write(Frame.PART, syncsParts);
  }

  void commit() {
    write(Frame.COMMIT, true);
    open = false;
  }

  /** A failure is final, so that a caller who swallows it cannot commit a batch with a hole. */
  private void write(byte kind, boolean sync) {
    if (failure != null) {
      throw failure;
    }
    try {
      file.write(kind, out);
      if (sync) {
        file.sync();
      }
    } catch (IOException e) {
      failure = new JournalException("cannot write the journal", e);
      throw failure;
    }
  }
}
