package fixvenue.core.model;

import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Sliding;

/** S1 to S3, H3 and O4: where an order stands on the book. */
final class ModelBooking {
  private final ModelMarket market;

  ModelBooking(ModelMarket market) {
    this.market = market;
  }

  /** D: for a buy the lowest displayed offer. */
  long lockingPrice(Side side, boolean ignoreAway) {
    long away = ignoreAway ? Prices.NONE : market.awayProtected(side.contra());
    return side.worse(away, market.bestDisplayed(side.contra()));
  }

  /** O4 and X3: whether the ISO mark has an effect on our book now. */
  boolean sweeps(ModelOrder order) {
    boolean marked = order.terms.iso() || order.is(Handling.MODIFIED_DIRECTED_ISO);
    return marked && market.phase == Phase.REGULAR;
  }

  /** H3: whether the order may not stand at this price. */
  boolean failsPriceTest(ModelOrder order, long price) {
    return market.restricts(order) && price <= market.national(Side.BUY);
  }

  /** H3: the price, or one tick above the NBB if it fails the test. */
  long aboveBid(ModelOrder order, long price) {
    long bid = market.national(Side.BUY);
    return failsPriceTest(order, price) ? market.grid.behind(Side.SELL, bid) : price;
  }

  /** Books the order as if {@code limit} were its limit, with a new timestamp, or cancels it. */
  void book(ModelOrder order, long limit, boolean onEntry) {
    Side side = order.side();
    order.resting = false;
    long price = aboveBid(order, limit);
    if (price != limit && order.optedOut()) {
      market.cancel(order, 'S');
      return;
    }
    long locking = lockingPrice(side, onEntry && sweeps(order));
    long ranked = order.hidden() ? hiddenRank(side, price) : displayedRank(side, price, locking);
    long display = ranked == locking ? market.grid.behind(side, ranked) : ranked;
    boolean moved = ranked != limit || (!order.hidden() && display != limit);
    boolean refusesCross =
        onEntry && order.terms.sliding() == Sliding.CANCEL_CROSS && side.crosses(limit, locking);
    if ((moved && order.optedOut())
        || refusesCross
        || (!order.hidden() && display == Prices.NONE)) {
      market.cancel(order, 'L');
    } else {
      rest(order, ranked, order.hidden() ? Prices.NONE : display);
    }
  }

  /** S1. */
  private long displayedRank(Side side, long price, long locking) {
    long slidContra = market.bestRanked(side.contra(), ModelOrder::slid);
    return side.worse(side.worse(price, locking), slidContra);
  }

  /** S2. */
  long hiddenRank(Side side, long price) {
    long ownContra = market.bestRanked(side.contra(), order -> true);
    return side.worse(side.worse(price, market.awayProtected(side.contra())), ownContra);
  }

  private void rest(ModelOrder order, long ranked, long display) {
    int floor = order.terms.maxFloor() == 0 ? order.leaves : order.terms.maxFloor();
    if (order.shown == 0 && !order.hidden()) {
      order.shown = Math.min(floor, order.leaves);
    }
    order.ranked = ranked;
    show(order, display);
    order.lockingPrice = order.slid() ? ranked : Prices.NONE;
    order.timestamp = market.stamp();
    order.resting = true;
  }

  /** H2: the exception is earned, or not, when size is first displayed at a price. */
  void show(ModelOrder order, long display) {
    order.display = display;
    order.shownAboveBid = display > market.national(Side.BUY);
  }
}
