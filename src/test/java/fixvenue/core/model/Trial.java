package fixvenue.core.model;

import java.util.ArrayList;
import java.util.List;

/** M3: remembers the market, so that a check of the book can be tried and taken back. */
final class Trial {
  private final List<Runnable> restorers = new ArrayList<>();

  Trial(ModelMarket market) {
    List<ModelOrder> open = List.copyOf(market.open);
    int outcomes = market.outcomes.size();
    int restrictedDays = market.restrictedDays;
    long lastTrade = market.lastTrade;
    open.forEach(this::remember);
    restorers.add(
        () -> {
          market.open.clear();
          market.open.addAll(open);
          market.outcomes.subList(outcomes, market.outcomes.size()).clear();
          market.restrictedDays = restrictedDays;
          market.lastTrade = lastTrade;
        });
  }

  void takeBack() {
    restorers.forEach(Runnable::run);
  }

  private void remember(ModelOrder order) {
    int[] sizes = {order.quantity, order.leaves, order.filled, order.shown};
    long[] place = {order.ranked, order.display, order.lockingPrice, order.timestamp};
    boolean resting = order.resting;
    boolean shownAboveBid = order.shownAboveBid;
    restorers.add(
        () -> {
          order.quantity = sizes[0];
          order.leaves = sizes[1];
          order.filled = sizes[2];
          order.shown = sizes[3];
          order.ranked = place[0];
          order.display = place[1];
          order.lockingPrice = place[2];
          order.timestamp = place[3];
          order.resting = resting;
          order.shownAboveBid = shownAboveBid;
        });
  }
}
