package fixvenue.journal;

import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Small texts by key, for the edges' own state. A change is durable with the rest of its batch.
 * Owned by the engine thread.
 */
public final class Notes {
  private final NavigableMap<String, String> notes = new TreeMap<>();
  private final Supplier<RecordWriter> log;

  Notes(Supplier<RecordWriter> log) {
    this.log = log;
  }

  public @Nullable String get(String key) {
    return notes.get(key);
  }

  public void put(String key, String value) {
    if (!value.equals(notes.put(key, value))) {
      write(log.get(), key, value);
    }
  }

  public void remove(String key) {
    if (notes.remove(key) != null) {
      log.get().begin(Records.NOTE_REMOVED).text(key);
    }
  }

  /** A copy of the notes whose keys begin with the prefix, by whole key. */
  public SortedMap<String, String> under(String prefix) {
    return new TreeMap<>(notes.subMap(prefix, prefix + Character.MAX_VALUE));
  }

  void restore(String key, @Nullable String value) {
    notes.compute(key, (unused, old) -> value);
  }

  void snapshot(RecordWriter writer) {
    notes.forEach((key, value) -> write(writer, key, value));
  }

  private static void write(RecordWriter writer, String key, String value) {
    Output out = writer.begin(Records.NOTE);
    out.text(key);
    out.text(value);
  }
}
