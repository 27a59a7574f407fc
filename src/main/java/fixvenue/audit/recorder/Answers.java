package fixvenue.audit.recorder;

import fixvenue.core.ExchangeView;
import fixvenue.core.message.Event;
import fixvenue.core.order.Child;
import fixvenue.core.order.Liquidity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Has the script's away venues answer each child just as the recorded ones did. */
final class Answers {
  private final Draft draft;
  private final ExchangeView recorded;

  /** By child, its number at its venue. */
  private final Map<Long, Integer> numbers = new HashMap<>();

  private final Map<String, Integer> counts = new HashMap<>();

  Answers(Draft draft, ExchangeView recorded) {
    this.draft = draft;
    this.recorded = recorded;
  }

  /** A venue counts the children that it receives in each symbol. */
  void sent(Child child) {
    numbers.put(child.id(), counts.merge(child.venue() + " " + child.symbol(), 1, Integer::sum));
  }

  /** Writes the fills that reached the member, and the child's end. Gives whether there was any. */
  boolean write(long childId, List<Event> events) {
    Child child = recorded.child(childId);
    Integer number = numbers.get(childId);
    if (child == null || number == null) {
      return false;
    }
    List<String> answers = new ArrayList<>();
    for (Event event : events) {
      if (event instanceof Event.Filled fill && fill.fill().liquidity() == Liquidity.ROUTED) {
        answers.add("fills " + Expectations.sizeAtPrice(fill.fill().size(), fill.fill().price()));
      } else if (event instanceof Event.ChildClosed closed && unanswered(closed.child())) {
        writeOff(child);
        return true;
      } else if (event instanceof Event.ChildClosed && !answers.isEmpty()) {
        answers.add(answers.remove(answers.size() - 1) + " done");
      } else if (event instanceof Event.ChildClosed && child.filled() < child.size()) {
        answers.add("done");
      }
    }
    for (String answer : answers) {
      draft.add("away", child.venue(), draft.symbol(child.symbol()), "child", number, answer);
    }
    return !answers.isEmpty();
  }

  /** Whether it ended with no word from its venue. */
  private boolean unanswered(Child child) {
    return child.state() == Child.State.WRITTEN_OFF
        || recorded.venues().stream()
            .anyMatch(venue -> venue.name().equals(child.venue()) && !venue.up());
  }

  /** An order has at most one child out at a venue. */
  private void writeOff(Child child) {
    String order = draft.capture("OrderID", child.orderId());
    String id = "$child" + child.id();
    draft.add(
        "api GET children?state=out&venue=" + child.venue() + "&orderId=" + order,
        "=> [{\"childId\": \"" + id + "\"}]");
    draft.add("api POST children/" + id + "/write-off");
  }
}
