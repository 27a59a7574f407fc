package fixvenue.audit;

import static java.util.Objects.requireNonNull;

import fixvenue.journal.JournalReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    return choices(search.named(), 0);
  }

  /** The same, but only on the latest day that has one, and since the venue's last reset. */
  public List<Choice> latest(String clOrdId, @Nullable String session, long orderId) {
    for (int i = days.size() - 1; i >= 0; i--) {
      Search search = new Search(clOrdId, session, orderId);
      search.read(days.get(i));
      if (!search.named().isEmpty() || search.lastReset() > 0) {
        return choices(search.named(), search.lastReset());
      }
    }
    return List.of();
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

  private List<Choice> choices(List<Life> lives, long after) {
    found.clear();
    lives.stream()
        .filter(life -> life.orderId() > after)
        .forEach(life -> found.put(life.choice(), life));
    return List.copyOf(found.keySet());
  }
}
