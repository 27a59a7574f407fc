package fixvenue.core.model;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import java.util.Optional;

/** H4 and S4 to S7: the move, if any, that is due to a resting order. */
final class ModelMoves {
  private final ModelMarket market;
  private final ModelBooking booking;

  ModelMoves(ModelMarket market, ModelBooking booking) {
    this.market = market;
    this.booking = booking;
  }

  Optional<Runnable> awayFromMarket(ModelOrder order) {
    return shortOvertaken(order)
        .or(() -> order.hidden() ? hiddenCrossed(order) : displayedCrossed(order));
  }

  /** H4. */
  Optional<Runnable> shortOvertaken(ModelOrder order) {
    boolean excepted = !order.hidden() && !order.slid() && order.shownAboveBid;
    if (excepted || !booking.failsPriceTest(order, order.ranked)) {
      return Optional.empty();
    }
    boolean displayStands = order.shownAboveBid || !booking.failsPriceTest(order, order.display);
    if (!order.slid() || !displayStands) {
      return Optional.of(() -> booking.book(order, order.ranked, false));
    }
    return Optional.of(
        () -> {
          order.lockingPrice = Prices.NONE;
          rerank(order, order.display);
        });
  }

  /** S5. */
  private Optional<Runnable> hiddenCrossed(ModelOrder order) {
    Side side = order.side();
    long ours = market.bestRanked(side.contra(), contra -> !contra.hidden());
    long locking = side.worse(market.awayProtected(side.contra()), ours);
    if (!side.crosses(order.ranked, locking)) {
      return Optional.empty();
    }
    return Optional.of(
        order.optedOut() ? () -> market.cancel(order, 'L') : () -> rerank(order, locking));
  }

  /** S6 and S7. */
  private Optional<Runnable> displayedCrossed(ModelOrder order) {
    Side side = order.side();
    long away = market.awayProtected(side.contra());
    if (!side.crosses(order.ranked, away)) {
      return Optional.empty();
    }
    if (order.slid()) {
      return Optional.of(() -> rerank(order, order.display));
    }
    return side.crosses(market.ownQuote(side), away)
        ? Optional.empty()
        : Optional.of(() -> booking.book(order, order.ranked, false));
  }

  /** S4, and H3's limit on it. */
  Optional<Runnable> backToLockingPrice(ModelOrder order) {
    Side side = order.side();
    if (order.lockingPrice == Prices.NONE
        || market.restricts(order)
        || side.reaches(order.lockingPrice, booking.lockingPrice(side, false))) {
      return Optional.empty();
    }
    return Optional.of(
        () -> {
          booking.show(order, order.lockingPrice);
          rerank(order, order.lockingPrice);
          order.lockingPrice = Prices.NONE;
        });
  }

  private void rerank(ModelOrder order, long price) {
    order.ranked = price;
    order.timestamp = market.stamp();
  }
}
