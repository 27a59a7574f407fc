package fixvenue.simulator;

import fixvenue.core.market.Side;

/**
 * An order as it arrived.
 *
 * @param side tag 54
 * @param timeInForce tag 59. Whatever it says, what does not trade at once is cancelled
 */
record Terms(
    String clOrdId,
    String symbol,
    String side,
    long price,
    int size,
    boolean iso,
    String timeInForce) {

  /** The side of the book that the order takes from. */
  Side contra() {
    return side.equals("1") ? Side.SELL : Side.BUY;
  }
}
