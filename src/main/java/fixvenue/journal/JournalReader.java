package fixvenue.journal;

import fixvenue.core.message.Event;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads the commands and events of a running or a dead venue, archived days included. It takes no
 * lock, changes no file and sees only whole batches. Safe for any thread.
 */
public final class JournalReader {
  private final Volume volume;

  JournalReader(Volume volume) {
    this.volume = volume;
  }

  public static JournalReader of(Path dataFolder) {
    return new JournalReader(new DiskVolume(dataFolder, false));
  }

  /** The days on record, oldest first. The last is the one that has not ended. */
  public List<Day> days() {
    Catalog catalog = catalog();
    List<Day> days = new ArrayList<>();
    long first = 1;
    for (Map.Entry<Long, LocalDate> end : catalog.dayEnds().entrySet()) {
      if (!catalog.segments().subMap(first, end.getKey()).isEmpty()) {
        days.add(new Day(end.getValue(), start(catalog, first), end.getKey()));
      }
      first = end.getKey();
    }
    days.add(new Day(null, start(catalog, first), Long.MAX_VALUE));
    return days;
  }

  /**
   * Reads a day.
   *
   * @param snapshot first takes the events that give a new core the state that the day opened with
   * @param entries then takes each command with its events
   */
  public void read(Day day, Consumer<Event> snapshot, Consumer<Entry> entries) {
    Playback playback =
        new Playback(volume, catalog(), new RecordReader(snapshot, entries, new EdgeState(false)));
    try {
      playback.readSnapshot(day.firstSegment());
      playback.readDay(day);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Gives at least those of a day's entries that hold a text or a number of the sieve's. */
  public void search(Day day, Sieve sieve, Consumer<Entry> entries) {
    RecordReader records = new RecordReader(event -> {}, entries, new EdgeState(false));
    try {
      new Playback(volume, catalog(), records.through(sieve)).readDay(day);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** A venue in memory may have forgotten the start of a day, up to a snapshot. */
  private static long start(Catalog catalog, long first) {
    Long kept = catalog.segments().ceilingKey(first);
    return kept != null && catalog.snapshots().containsKey(kept) ? kept : first;
  }

  private Catalog catalog() {
    try {
      Catalog catalog = Catalog.ofAll(volume);
      if (catalog.segments().isEmpty()) {
        throw new JournalException(volume.describe("") + " holds no journal");
      }
      return catalog;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private JournalException unreadable(IOException cause) {
    return new JournalException("cannot read " + volume.describe(""), cause);
  }
}
