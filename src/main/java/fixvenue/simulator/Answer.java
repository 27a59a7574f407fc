package fixvenue.simulator;

import fixvenue.core.market.Prices;

/**
 * The operator's word on a child that arrived in {@link Mode#MANUAL}: a fill, its end, or both.
 *
 * @param child counts from 1 over the children that the venue has received in the symbol
 * @param size 0 for no fill
 * @param done whether the rest is cancelled
 */
public record Answer(String symbol, int child, int size, long price, boolean done) {
  public Answer {
    if (size < 0 || price < 0 || price > Prices.MAX || (size == 0) != (price == Prices.NONE)) {
      throw new IllegalArgumentException("a fill needs both a size and a price");
    }
    if (size == 0 && !done) {
      throw new IllegalArgumentException("an answer needs a fill, or done, or both");
    }
  }
}
