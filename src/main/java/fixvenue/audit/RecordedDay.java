package fixvenue.audit;

import fixvenue.core.message.Event;
import fixvenue.journal.Day;
import fixvenue.journal.Entry;
import fixvenue.journal.JournalReader;
import java.util.List;
import java.util.function.Consumer;

/** A trading day on record. */
public interface RecordedDay {
  /** The name of the day that has not ended. */
  String CURRENT = "current";

  /** Its date, or {@link #CURRENT}. */
  String name();

  /** Gives the events that make up the opening state, then each command with its events. */
  void read(Consumer<Event> opening, Consumer<Entry> entries);

  /** Every day in a journal, oldest first. */
  static List<RecordedDay> allIn(JournalReader journal) {
    return journal.days().stream().map(day -> of(journal, day)).toList();
  }

  private static RecordedDay of(JournalReader journal, Day day) {
    return new RecordedDay() {
      @Override
      public String name() {
        return day.date() == null ? CURRENT : day.date().toString();
      }

      @Override
      public void read(Consumer<Event> opening, Consumer<Entry> entries) {
        journal.read(day, opening, entries);
      }
    };
  }
}
