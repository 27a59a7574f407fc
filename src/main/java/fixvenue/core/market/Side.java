package fixvenue.core.market;

/** A side of the book. Its comparisons let a rule be written once, as for a buy. */
public enum Side {
  BUY(1),
  SELL(-1);

  private final int sign;

  Side(int sign) {
    this.sign = sign;
  }

  public Side contra() {
    return this == BUY ? SELL : BUY;
  }

  /** Whether {@code price} locks or crosses {@code other}: for a buy, is at or above it. */
  public boolean reaches(long price, long other) {
    return price != Prices.NONE && other != Prices.NONE && sign * (price - other) >= 0;
  }

  /** Whether {@code price} crosses {@code other}: for a buy, is above it. */
  public boolean crosses(long price, long other) {
    return price != Prices.NONE && other != Prices.NONE && sign * (price - other) > 0;
  }

  /** For a buy the higher price, of those that are present. */
  public long better(long price, long other) {
    return price == Prices.NONE || contra().crosses(price, other) ? other : price;
  }

  /** For a buy the lower price, of those that are present. */
  public long worse(long price, long other) {
    return contra().better(price, other);
  }

  /** For a buy, {@code amount} above {@code price}; kept within the range of prices. */
  public long beyond(long price, long amount) {
    return Math.max(1, Math.min(Prices.MAX, price + sign * amount));
  }

  /** A key that grows as the price gets better for this side. */
  public long rank(long price) {
    return sign * price;
  }
}
