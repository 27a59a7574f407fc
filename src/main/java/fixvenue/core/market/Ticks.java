package fixvenue.core.market;

/** Q1 and V2: a tick table has one tick below its break price and another from there up. */
public enum Ticks {
  EQUITY(100, Prices.DOLLAR, Prices.CENT),
  STANDARD(5 * Prices.CENT, 3 * Prices.DOLLAR, 10 * Prices.CENT),
  PENNY(Prices.CENT, 3 * Prices.DOLLAR, 5 * Prices.CENT),
  ALL_PENNY(Prices.CENT, 3 * Prices.DOLLAR, Prices.CENT);

  private final long small;
  private final long breakPrice;
  private final long large;

  Ticks(long small, long breakPrice, long large) {
    this.small = small;
    this.breakPrice = breakPrice;
    this.large = large;
  }

  /** The tick that applies at a price. */
  public long at(long price) {
    return price < breakPrice ? small : large;
  }

  /** Whether an order may carry this price. */
  public boolean allows(long price) {
    return price > 0 && price <= Prices.MAX && price % at(price) == 0;
  }

  /** For a buy the highest valid price at or below {@code price}, or {@link Prices#NONE}. */
  public long round(Side side, long price) {
    if (side == Side.BUY) {
      long capped = Math.min(price, Prices.MAX);
      return capped <= 0 ? Prices.NONE : capped - capped % at(capped);
    }
    long floored = Math.max(price, 1);
    long rounded = floored + Math.floorMod(-floored, at(floored));
    return rounded > Prices.MAX ? Prices.NONE : rounded;
  }

  /** For a buy the next valid price below {@code price}, or {@link Prices#NONE}. */
  public long behind(Side side, long price) {
    return round(side, side == Side.BUY ? price - 1 : price + 1);
  }

  /** X5: for a buy half a tick above {@code price}; a whole tick below $1.00 and in options. */
  public long stepAhead(Side side, long price) {
    long next = behind(side.contra(), price);
    return this == EQUITY && Math.min(price, next) >= breakPrice ? (price + next) / 2 : next;
  }
}
