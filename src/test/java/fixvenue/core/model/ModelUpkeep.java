package fixvenue.core.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** S8: brings resting orders up to date, a step at a time, until none moves. */
final class ModelUpkeep {
  private final ModelMarket market;
  private final ModelMoves moves;
  private final ModelArrival arrival;
  private final ModelPegs pegs;
  private final ModelRecycle recycle;

  ModelUpkeep(
      ModelMarket market,
      ModelBooking booking,
      ModelArrival arrival,
      ModelPegs pegs,
      ModelRecycle recycle) {
    this.market = market;
    this.arrival = arrival;
    this.pegs = pegs;
    this.recycle = recycle;
    moves = new ModelMoves(market, booking);
  }

  void run() {
    recycle.run();
    boolean moved = true;
    while (moved) {
      moved =
          step(moves::awayFromMarket)
              || step(moves::backToLockingPrice)
              || pegs.follow()
              || discretion();
    }
  }

  /** Moves the orders that are due when the step begins, if they still are in their turn. */
  private boolean step(Function<ModelOrder, Optional<Runnable>> move) {
    List<ModelOrder> due =
        market.oldestFirst(order -> order.resting && !order.peg() && move.apply(order).isPresent());
    due.forEach(order -> move.apply(order).ifPresent(Runnable::run));
    return !due.isEmpty();
  }

  /** M2: a resting contra order has come within range. */
  private boolean discretion() {
    int before = market.outcomes.size();
    for (ModelOrder order : market.oldestFirst(one -> one.resting && one.terms.discretion() > 0)) {
      arrival.check(order);
      if (market.outcomes.size() > before) {
        return true;
      }
    }
    return false;
  }
}
