package fixvenue.audit.check;

import fixvenue.audit.Wording;
import fixvenue.core.market.Phase;
import fixvenue.core.message.Event;
import fixvenue.core.order.OrderState;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An event under audit: the command's other events, the state before it, and where findings go. */
record Moment(List<Event> events, int index, Ledger ledger, Consumer<Finding> findings) {
  Event event() {
    return events.get(index);
  }

  /** The events of one kind that the same command goes on to cause. */
  <T extends Event> Stream<T> later(Class<T> kind) {
    return events.subList(index + 1, events.size()).stream()
        .filter(kind::isInstance)
        .map(kind::cast);
  }

  boolean regularHours() {
    return ledger.phase() == Phase.REGULAR;
  }

  /** Reports a finding about an order. */
  void find(Finding.Check check, OrderState order, String... words) {
    find(check, order.symbol(), Wording.name(order) + " " + String.join(" ", words));
  }

  void find(Finding.Check check, String symbol, String text) {
    findings.accept(
        new Finding(check, event().cause().number(), event().cause().time(), symbol, text));
  }
}
