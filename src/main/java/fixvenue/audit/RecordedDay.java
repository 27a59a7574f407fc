package fixvenue.audit;

import fixvenue.core.message.Event;
import fixvenue.journal.Day;
import fixvenue.journal.Entry;
import fixvenue.journal.JournalReader;
import fixvenue.journal.Sieve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** A trading day on record. Its entries have their events {@link Event#stepByStep}. */
public interface RecordedDay {
  /** The name of the day that has not ended. */
  String CURRENT = "current";

  /**
   * Its date, or {@link #CURRENT}. A date that comes again, after a reset, gets .2, .3 and so on.
   */
  String name();

  /** Gives the events that make up the opening state, then each command with its events. */
  void read(Consumer<Event> opening, Consumer<Entry> entries);

  /** Gives at least the entries that hold a text or a number of the sieve's. */
  default void search(Sieve sieve, Consumer<Entry> entries) {
    read(opening -> {}, entries);
  }

  /** Every day in a journal, oldest first. */
  static List<RecordedDay> allIn(JournalReader journal) {
    Map<String, Integer> seen = new HashMap<>();
    List<RecordedDay> days = new ArrayList<>();
    for (Day day : journal.days()) {
      String date = Objects.toString(day.date(), CURRENT);
      int count = seen.merge(date, 1, Integer::sum);
      days.add(of(journal, day, count == 1 ? date : date + "." + count));
    }
    return days;
  }

  private static RecordedDay of(JournalReader journal, Day day, String name) {
    return new RecordedDay() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public void read(Consumer<Event> opening, Consumer<Entry> entries) {
        journal.read(day, opening, entry -> entries.accept(entry.stepByStep()));
      }

      @Override
      public void search(Sieve sieve, Consumer<Entry> entries) {
        journal.search(day, sieve, entry -> entries.accept(entry.stepByStep()));
      }
    };
  }
}
