package fixvenue.core.model;

import fixvenue.core.market.Level;
import fixvenue.core.market.Side;
import java.util.List;

/** R8: booked orders leave for a changed away quote that locks or crosses them. */
final class ModelRecycle {
  private final ModelMarket market;
  private final ModelRouter router;
  private final ModelPass passes;

  ModelRecycle(ModelMarket market, ModelRouter router, ModelPass passes) {
    this.market = market;
    this.router = router;
    this.passes = passes;
  }

  void run() {
    for (ModelAway venue : market.away.values()) {
      for (Side quoted : List.of(Side.SELL, Side.BUY)) {
        if (!market.halted && venue.unseen.remove(quoted) && market.trading()) {
          cover(venue, quoted, Long.MAX_VALUE);
        }
      }
    }
  }

  /** Each order meets the quotes that changed in the halt, or since it was last booked. */
  void afterHalt() {
    for (ModelAway venue : market.away.values()) {
      for (Side quoted : List.of(Side.SELL, Side.BUY)) {
        long changed = Math.max(venue.changes.get(quoted), venue.selfHelpLifted);
        cover(venue, quoted, venue.unseen.remove(quoted) ? Long.MAX_VALUE : changed);
      }
    }
  }

  private void cover(ModelAway venue, Side quoted, long bookedBefore) {
    Level quote = venue.quote(quoted);
    long covered =
        market.open.stream()
            .filter(order -> order.recycled && order.side() != quoted)
            .flatMap(order -> order.children.stream())
            .filter(child -> child.venue.equals(venue.name))
            .filter(child -> quoted.contra().reaches(child.price, quote.price()))
            .mapToLong(child -> child.size - child.filled)
            .sum();
    for (ModelOrder order : market.book(quoted.contra())) {
      boolean waiting = order.resting && order.timestamp < bookedBefore;
      if (covered < quote.size() && waiting && leavesFor(order, venue, quote.price())) {
        covered += order.leaves;
        order.resting = false;
        order.shown = 0;
        order.recycled = true;
        router.pass(order);
      }
    }
  }

  private boolean leavesFor(ModelOrder order, ModelAway venue, long price) {
    boolean met =
        switch (order.terms.recycle()) {
          case NEVER -> false;
          case LOCKED_OR_CROSSED -> order.side().reaches(order.ranked, price);
          case CROSSED -> order.side().crosses(order.ranked, price);
        };
    if (!met || market.restricts(order)) {
      return false;
    }
    order.reach = order.ranked;
    return passes.targets(order).contains(venue);
  }
}
