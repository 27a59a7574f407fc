package fixvenue.audit.check;

import fixvenue.core.market.Marking;

/** The audit's own arithmetic of sides. A price of 0 is no price. */
enum Way {
  BID(1),
  OFFER(-1);

  final int sign;

  Way(int sign) {
    this.sign = sign;
  }

  static Way of(Marking marking) {
    return marking == Marking.BUY ? BID : OFFER;
  }

  Way other() {
    return this == BID ? OFFER : BID;
  }

  /** For a bid, whether {@code price} is above {@code other}. */
  boolean past(long price, long other) {
    return price != 0 && other != 0 && sign * (price - other) > 0;
  }

  /** For a bid, whether {@code price} is at or above {@code other}. */
  boolean meets(long price, long other) {
    return price != 0 && other != 0 && sign * (price - other) >= 0;
  }

  long best(long price, long other) {
    return price == 0 || other().past(price, other) ? other : price;
  }
}
