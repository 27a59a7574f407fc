package fixvenue.audit.recorder;

import fixvenue.core.message.Event;
import fixvenue.core.order.OrderState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The orders that the script has sent, and which of them are still open. */
final class OpenOrders {
  private final Set<Long> sent = new HashSet<>();
  private final Map<String, Set<Long>> openBySymbol = new HashMap<>();

  boolean includes(OrderState order) {
    return sent.contains(order.id());
  }

  /** A live view of the symbols in which one is open. */
  Set<String> symbols() {
    return openBySymbol.keySet();
  }

  /** The events about those orders; {@code sending} adds the order that the command enters. */
  List<Event> concerned(List<Event> events, boolean sending) {
    List<Event> concerned = new ArrayList<>();
    for (Event event : events) {
      if (sending && event instanceof Event.Accepted accepted) {
        sent.add(accepted.order().id());
      }
      if (event instanceof Event.Rejected ? sending : isAbout(event)) {
        concerned.add(event);
      }
    }
    return concerned;
  }

  void follow(List<Event> events) {
    for (OrderState order : Expectations.orders(events).toList()) {
      Set<Long> open = openBySymbol.computeIfAbsent(order.symbol(), absent -> new HashSet<>());
      if (order.leaves() > 0) {
        open.add(order.id());
      } else {
        open.remove(order.id());
        openBySymbol.remove(order.symbol(), Set.of());
      }
    }
  }

  private boolean isAbout(Event event) {
    if (event instanceof Event.AmendmentRejected rejected) {
      return rejected.order() != null && includes(rejected.order());
    }
    return event instanceof Event.OrderEvent changed && includes(changed.order());
  }
}
