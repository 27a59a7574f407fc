package fixvenue.core.model;

import fixvenue.core.order.Balance;
import fixvenue.core.order.Handling;

/** R1, R3, R7, R9 to R12 and H5: the life of an order that may route. */
final class ModelRouter {
  private final ModelMarket market;
  private final ModelArrival arrival;
  private final ModelPass passes;

  ModelRouter(ModelMarket market, ModelArrival arrival, ModelPass passes) {
    this.market = market;
    this.arrival = arrival;
    this.passes = passes;
  }

  void start(ModelOrder order) {
    order.hasRouted = false;
    order.recycled = false;
    if (market.restricts(order)) {
      stayHome(order);
    } else if (order.directedIso()) {
      passes.send(order, order.terms.destination(), order.leaves, order.reach, true);
    } else if (order.is(Handling.DESTINATION_SPECIFIC)) {
      arrival.check(order);
      if (order.leaves > 0 && market.restricts(order)) {
        arrival.rest(order, true);
      } else if (order.leaves > 0) {
        long best = market.quotes().protectedBest(order.side().contra());
        long price = order.side().worse(order.reach, best);
        passes.send(order, order.terms.destination(), order.leaves, price, false);
      }
    } else {
      pass(order);
    }
  }

  /** H5. */
  private void stayHome(ModelOrder order) {
    if (!order.directedIso()) {
      arrival.check(order);
    }
    arrival.rest(order, !order.recycled);
  }

  /** R1: a check of our book, then children; or the end of routing. */
  void pass(ModelOrder order) {
    if (passes.run(order) || order.leaves == 0) {
      return;
    }
    if (posts(order) || market.restricts(order)) {
      arrival.rest(order, !order.recycled);
    } else {
      market.cancel(order, 'N');
    }
  }

  /** R7 and R8: whether the balance is booked when routing is over. */
  private static boolean posts(ModelOrder order) {
    Balance balance = order.terms.balance();
    return !order.hasRouted
        || !order.is(Handling.ROUTABLE)
        || order.recycled
        || balance == Balance.POST
        || balance == Balance.REPEAT_THEN_POST;
  }

  /** R7 and R12: the last child that was out has been answered. */
  void answered(ModelOrder order) {
    if (order.leaves == 0) {
      if (order.cancelPending) {
        market.outcomes.add(Outcomes.reject(order.pendingName, 'O'));
      }
    } else if (order.ending != 0) {
      market.cancel(order, order.ending);
    } else if (order.is(Handling.DIRECTED_ISO)) {
      market.cancel(order, 'N');
    } else if (!market.trading()) {
      if (order.immediate() || !(posts(order) || market.restricts(order))) {
        market.cancel(order, 'H');
      } else if (market.book(order.side().contra()).stream()
          .anyMatch(contra -> order.side().reaches(order.tradesTo(), furthest(contra)))) {
        order.awaitsResumption = true;
      } else {
        arrival.rest(order, !order.recycled);
      }
    } else if (market.restricts(order)) {
      stayHome(order);
    } else if (!order.is(Handling.ROUTABLE)) {
      arrival.bookOnly(order, !order.recycled);
    } else if (!passes.cycleOn(order)) {
      balance(order);
    }
  }

  /** M2. */
  private static long furthest(ModelOrder resting) {
    return resting.terms.discretion() > 0 ? resting.tradesTo() : resting.ranked;
  }

  private void balance(ModelOrder order) {
    Balance balance = order.terms.balance();
    if (balance == Balance.POST) {
      arrival.bookOnly(order, !order.recycled);
    } else if (balance == Balance.NO_RESCRAPE
        && order.passPrice == order.reach
        && !order.recycled) {
      market.cancel(order, 'X');
    } else {
      pass(order);
    }
  }
}
