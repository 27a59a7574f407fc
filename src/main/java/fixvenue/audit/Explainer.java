package fixvenue.audit;

import static java.util.Objects.requireNonNull;

import fixvenue.core.message.Command;
import fixvenue.journal.JournalReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Finds an order in the records, and tells its life. Each is for one question, on one thread. */
public final class Explainer {
  private final List<RecordedDay> days;

  /** What the search has already gathered, so that the records are seldom read twice. */
  private final Map<Choice, Life> found = new LinkedHashMap<>();

  public Explainer(JournalReader journal) {
    this(RecordedDay.allIn(journal));
  }

  public Explainer(List<RecordedDay> days) {
    this.days = List.copyOf(days);
  }

  /**
   * The orders that a ClOrdID names on any day, oldest first. It may be that of the order, or of a
   * cancel or replace of it.
   *
   * @param session null for any
   * @param orderId 0 for any
   */
  public List<Choice> all(String clOrdId, @Nullable String session, long orderId) {
    Search search = new Search(clOrdId, session, orderId);
    days.forEach(search::read);
    return choices(search.named());
  }

  /**
   * The same, but only on the latest day that has one, and leaving out any that a reset forgot
   * before the last.
   */
  public List<Choice> latest(String clOrdId, @Nullable String session, long orderId) {
    for (int i = days.size() - 1; i >= 0; i--) {
      Search search = new Search(clOrdId, session, orderId);
      search.read(days.get(i));
      List<Life> lives = search.named();
      if (!lives.isEmpty()) {
        return choices(lives.size() == 1 ? lives : sinceReset(days.get(i), lives));
      }
    }
    return List.of();
  }

  private static List<Life> sinceReset(RecordedDay day, List<Life> lives) {
    long last = lives.get(lives.size() - 1).orderId();
    AtomicLong reset = new AtomicLong();
    day.read(
        opening -> {},
        entry -> {
          if (entry.command() instanceof Command.Reset) {
            entry.events().stream()
                .mapToLong(event -> event.cause().number())
                .filter(number -> number < last)
                .forEach(reset::set);
          }
        });
    return lives.stream().filter(life -> life.orderId() > reset.get()).toList();
  }

  /** The life of one of the choices. */
  public Explanation explain(Choice choice) {
    Life life = requireNonNull(found.get(choice));
    // Found by a later ClOrdID, or on a later day, the order has an earlier life too.
    for (int first = days.size() - 1; first >= 0 && !life.hasArrival(); first--) {
      Search search = new Search(choice.clOrdId(), choice.session(), life.orderId());
      days.subList(first, days.size()).forEach(search::read);
      life = search.named().stream().findAny().orElse(life);
    }
    return life.explanation();
  }

  private List<Choice> choices(List<Life> lives) {
    found.clear();
    lives.forEach(life -> found.put(life.choice(), life));
    return List.copyOf(found.keySet());
  }
}
