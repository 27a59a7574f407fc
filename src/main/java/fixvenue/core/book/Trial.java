package fixvenue.core.book;

import fixvenue.core.market.InstrumentState;
import fixvenue.core.order.Fill;
import fixvenue.core.order.OrderState;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** M3: matching that can be undone, if it turns out that too little would trade. */
final class Trial {
  private final State state;
  private final Listing listing;
  private final InstrumentState standing;
  private final long firstEvent;
  private final int fills;
  private final Map<Order, OrderState> touched = new LinkedHashMap<>();

  Trial(State state, Listing listing) {
    this.state = state;
    this.listing = listing;
    standing = listing.state();
    firstEvent = state.number + 1;
    fills = state.executions().fills().size();
  }

  void remember(Order order) {
    touched.computeIfAbsent(order, Order::state);
  }

  void undo(EventLog log) {
    // Youngest first, so that each goes back in at the head of its queue.
    touched.entrySet().stream()
        .sorted(Comparator.comparingLong(entry -> -entry.getValue().timestamp()))
        .forEachOrdered(entry -> state.restore(entry.getKey(), entry.getValue()));
    List<Fill> all = state.executions().fills();
    all.subList(fills, all.size()).clear();
    listing.restore(standing);
    log.retract(firstEvent);
  }
}
