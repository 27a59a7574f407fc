package fixvenue.core.model;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.order.OrderType;
import java.util.ArrayList;
import java.util.List;

/** M1: pegs and the prices that they follow. */
final class ModelPegs {
  private static final long HALF_CENT = 5_000;

  private final ModelMarket market;
  private final ModelBooking booking;
  private final ModelArrival arrival;

  ModelPegs(ModelMarket market, ModelBooking booking, ModelArrival arrival) {
    this.market = market;
    this.booking = booking;
    this.arrival = arrival;
  }

  /** The peg arrives at the price that the NBBO gives it now, or waits off the book. */
  void arrive(ModelOrder order, boolean onEntry) {
    order.reach = market.trading() ? price(order) : Prices.NONE;
    if (order.reach != Prices.NONE) {
      arrival.bookOnly(order, onEntry);
      order.aim = aim(order, order.reach);
    } else if (order.immediate()) {
      market.cancel(order, 'N');
    }
  }

  /** Takes every peg that is due to move off the book, then brings each back. */
  boolean follow() {
    List<ModelOrder> out = new ArrayList<>();
    takeOut(out);
    boolean moved = !out.isEmpty();
    while (!out.isEmpty()) {
      Quotes before = market.quotes();
      arrive(out.remove(0), false);
      if (!out.isEmpty() && !before.equals(market.quotes())) {
        takeOut(out);
      }
    }
    return moved;
  }

  private void takeOut(List<ModelOrder> out) {
    List<ModelOrder> due =
        market.oldestFirst(order -> order.peg() && (out.contains(order) || due(order)));
    due.forEach(order -> order.resting = false);
    out.clear();
    out.addAll(due);
  }

  private boolean due(ModelOrder order) {
    long price = price(order);
    if (!order.resting) {
      return price != Prices.NONE && market.trading();
    }
    Side side = order.side();
    long aim = aim(order, price);
    boolean mayRemove = aim != order.aim && side.crosses(aim, order.ranked) && !order.postsOnly();
    return price == Prices.NONE || mayRemove || booking.hiddenRank(side, aim) != order.ranked;
  }

  private long aim(ModelOrder order, long price) {
    Side side = order.side();
    return side.worse(booking.aboveBid(order, price), market.awayProtected(side.contra()));
  }

  private long price(ModelOrder order) {
    Quotes quotes = market.quotes();
    Side side = order.side();
    long same = quotes.protectedBest(side);
    long opposite = quotes.protectedBest(side.contra());
    long price;
    if (order.terms.type() == OrderType.MIDPOINT_PEG) {
      boolean sitsOut = same == Prices.NONE || opposite == Prices.NONE || quotes.crossed();
      Grid halves = new Grid(Grid.EQUITY.small(), Prices.DOLLAR, HALF_CENT);
      price = sitsOut ? Prices.NONE : halves.atOrBehind(side, (same + opposite) / 2);
    } else {
      long followed = order.terms.type() == OrderType.PRIMARY_PEG ? same : opposite;
      long offset = followed + order.terms.pegOffset();
      boolean none = followed == Prices.NONE || offset <= 0;
      price = none ? Prices.NONE : market.grid.atOrBehind(side, offset);
    }
    return price == Prices.NONE ? price : side.worse(price, order.limit);
  }
}
