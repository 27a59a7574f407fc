package fixvenue.core.model;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.order.Handling;
import java.util.function.Predicate;

/** O1 to O4, T3 and M1 to M3: what an order does on our book when it arrives. */
final class ModelArrival {
  private final ModelMarket market;
  private final ModelBooking booking;

  ModelArrival(ModelMarket market, ModelBooking booking) {
    this.market = market;
    this.booking = booking;
  }

  /** T3: the collar of a market order, or none. */
  long collar(Side side) {
    long best = market.quotes().protectedBest(side.contra());
    long furthest = best + side.rank(Math.max(50 * Prices.CENT, best / 20));
    return best == Prices.NONE ? best : market.grid.atOrBehind(side, Math.max(1, furthest));
  }

  /** O1: checks the book, then is booked or cancelled. */
  void bookOnly(ModelOrder order, boolean onEntry) {
    check(order);
    rest(order, onEntry);
  }

  /** Books what is left, or cancels it if it is immediate. */
  void rest(ModelOrder order, boolean onEntry) {
    if (order.leaves > 0 && order.immediate()) {
      market.cancel(order, 'N');
    } else if (order.leaves > 0) {
      booking.book(order, order.reach, onEntry);
    }
  }

  /** An ordinary check of the book. */
  void check(ModelOrder order) {
    if (order.is(Handling.POST_ONLY) || !market.trading()) {
      return;
    }
    ModelMinimum minimum = new ModelMinimum(market, order);
    ModelCheck check = new ModelCheck(market, booking, order);
    check.afterPrevention = minimum::afterPrevention;
    if (order.is(Handling.PARTIAL_POST_ONLY)) {
      partialPostOnly(order, check);
    } else {
      check.takeAll(part -> true);
    }
    check.finish();
    minimum.takeBackIfUnmet();
  }

  /** O3. */
  private void partialPostOnly(ModelOrder order, ModelCheck check) {
    Side side = order.side();
    long limit = order.reach;
    if (!check.take(limit, order.leaves, part -> side.crosses(limit, check.priceOf(part)))) {
      return;
    }
    Predicate<Interest> atLimit =
        part -> part.order().display == limit && part.order().ranked == limit;
    int left = order.leaves;
    int offered = check.offered(limit, left).filter(atLimit).mapToInt(Interest::size).sum();
    if (Math.min(offered, left) <= left * order.terms.maxRemovePercent() / 100
        && (left <= offered || displaysAtLimit(order))) {
      Trial trial = new Trial(market);
      check.take(limit, left, atLimit);
      boolean cleared = check.offered(limit, left).noneMatch(atLimit);
      if (order.leaves > 0 && !(cleared && displaysAtLimit(order))) {
        trial.takeBack();
      }
    }
  }

  /** O3: whether the rest could stand at its limit, once the size displayed there is gone. */
  private boolean displaysAtLimit(ModelOrder order) {
    Side side = order.side();
    boolean ignoresAway = booking.sweeps(order) && !order.hidden();
    long away = ignoresAway ? Prices.NONE : market.awayProtected(side.contra());
    return !side.reaches(order.reach, away)
        && !booking.failsPriceTest(order, order.reach)
        && market.book(side.contra()).stream()
            .filter(contra -> order.hidden() || !contra.hidden())
            .noneMatch(contra -> side.crosses(order.reach, contra.ranked));
  }
}
