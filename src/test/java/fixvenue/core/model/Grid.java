package fixvenue.core.model;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.market.Ticks;

/** Q1 and V2: the valid prices, found by stepping through them. */
record Grid(long small, long breakPrice, long large) {
  static final Grid EQUITY = new Grid(100, 1_000_000, 10_000);

  static Grid of(Ticks table) {
    return switch (table) {
      case EQUITY -> EQUITY;
      case STANDARD -> new Grid(50_000, 3_000_000, 100_000);
      case PENNY -> new Grid(10_000, 3_000_000, 50_000);
      case ALL_PENNY -> new Grid(10_000, 3_000_000, 10_000);
    };
  }

  boolean valid(long price) {
    return price > 0 && price % (price < breakPrice ? small : large) == 0;
  }

  /** For a buy the highest valid price at or below {@code price}, or none. */
  long atOrBehind(Side side, long price) {
    long found = Math.max(0, price) / small * small;
    while (!valid(found) || side.rank(found) > side.rank(price)) {
      found -= side.rank(small);
      if (found <= 0) {
        return Prices.NONE;
      }
    }
    return found;
  }

  /** For a buy one tick below {@code price}, or none. */
  long behind(Side side, long price) {
    return atOrBehind(side, price - side.rank(1));
  }

  /** X5: for a buy half a tick above; a whole tick below $1.00 and in options. */
  long pastLock(Side side, long price) {
    long whole = behind(side.contra(), price);
    boolean halves = equals(EQUITY) && Math.abs(whole - price) == large;
    return halves ? (whole + price) / 2 : whole;
  }
}
