package fixvenue.journal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the journal keeps besides the core: notes, and the FIX sessions' stores. */
final class EdgeState {
  private final Notes notes = new Notes(this::log);
  private final List<SessionStore> stores = new ArrayList<>();
  private final Map<String, SessionStore> byName = new HashMap<>();
  private final List<SessionStore> changed = new ArrayList<>();
  private final boolean indexes;
  private @Nullable RecordWriter log;
  private @Nullable SentMessages sent;

  /** With {@code indexes} off, sent messages are read past, as by one who wants only the events. */
  EdgeState(boolean indexes) {
    this.indexes = indexes;
  }

  /** Ends recovery: from here on, changes are recorded. */
  void attach(RecordWriter writer, SentMessages messages) {
    log = writer;
    sent = messages;
  }

  RecordWriter log() {
    return requireNonNull(log);
  }

  byte @Nullable [] message(long position) {
    byte[] unwritten = log().unwrittenMessage(position);
    return unwritten != null
        ? unwritten
        : requireNonNull(sent).read(position, log().file().position());
  }

  Notes notes() {
    return notes;
  }

  SessionStore store(String name) {
    SessionStore store = byName.get(name);
    if (store == null) {
      store = add(name);
      store.writeName(log());
    }
    return store;
  }

  void changed(SessionStore store) {
    changed.add(store);
  }

  boolean hasChanges() {
    return !changed.isEmpty();
  }

  void writeChanges() {
    changed.forEach(SessionStore::writeChange);
    changed.clear();
  }

  void snapshot(RecordWriter writer) {
    notes.snapshot(writer);
    stores.forEach(store -> store.snapshot(writer));
  }

  void restore(int kind, Input in, long base) {
    switch (kind) {
      case Records.NOTE -> notes.restore(in.text(), in.text());
      case Records.NOTE_REMOVED -> notes.restore(in.text(), null);
      case Records.STORE -> add(in.text());
      case Records.NUMBERS -> storeAt(in.integer()).restoreNumbers(in.integer(), in.integer());
      case Records.RESET -> storeAt(in.integer()).restoreReset();
      case Records.AGED -> storeAt(in.integer()).restoreAged(in.integer(), in.integer());
      case Records.SENT -> {
        index(storeAt(in.integer()), in.integer(), base + in.position());
        in.skip(in.fixed() + Integer.BYTES);
      }
      case Records.INDEX -> {
        SessionStore store = storeAt(in.integer());
        int number = in.integer();
        long position = 0;
        for (int left = in.count(); left > 0; left--) {
          position += in.number();
          index(store, number++, position);
        }
      }
      default -> throw new IllegalArgumentException("no record is of kind " + kind);
    }
  }

  /** A reader that keeps no index may have skipped the record that named the store. */
  private SessionStore storeAt(int number) {
    return !indexes && number >= stores.size()
        ? new SessionStore(this, number, "")
        : stores.get(number);
  }

  private void index(SessionStore store, int number, long position) {
    if (indexes) {
      store.restoreSent(number, position);
    }
  }

  private SessionStore add(String name) {
    SessionStore store = new SessionStore(this, stores.size(), name);
    stores.add(store);
    byName.put(name, store);
    return store;
  }
}
