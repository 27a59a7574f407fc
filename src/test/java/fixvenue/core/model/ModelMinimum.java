package fixvenue.core.model;

import fixvenue.core.order.TimeInForce;

/** M3: the least that one check of the book must trade, and where to go back to if it does not. */
final class ModelMinimum {
  private final ModelMarket market;
  private final ModelOrder order;
  private final int filled;
  private final boolean whole;
  private Trial trial;
  private int least;

  ModelMinimum(ModelMarket market, ModelOrder order) {
    this.market = market;
    this.order = order;
    filled = order.filled;
    whole = order.terms.timeInForce() == TimeInForce.FOK;
    startHere();
  }

  /** M4. */
  void afterPrevention() {
    if (order.filled == filled && (order.leaves == 0 || !whole)) {
      startHere();
    }
  }

  void takeBackIfUnmet() {
    if (order.filled - filled < least) {
      trial.takeBack();
    }
  }

  private void startHere() {
    trial = new Trial(market);
    least = whole ? order.leaves : Math.min(order.terms.minQuantity(), order.leaves);
  }
}
