package fixvenue.core.market;

/** Prices and money are longs, in millionths of a dollar. */
public final class Prices {
  /** Decimal places in a price. */
  public static final int SCALE = 6;

  public static final long DOLLAR = 1_000_000;
  public static final long CENT = 10_000;

  /** No price: an absent quote or limit, or the display price of a hidden order. */
  public static final long NONE = 0;

  /** The highest price. The largest order at this price still fits a long. */
  public static final long MAX = 1_000_000 * DOLLAR - CENT;

  private Prices() {}

  /** The exact decimal, with at least two places: 10.00, 10.005, -0.20. */
  public static String format(long price) {
    StringBuilder text = new StringBuilder(12);
    if (price < 0) {
      text.append('-');
    }
    long fraction = Math.abs(price % DOLLAR);
    text.append(Math.abs(price / DOLLAR)).append('.');
    for (long place = DOLLAR / 10; fraction > 0 || place >= CENT; place /= 10) {
      text.append((char) ('0' + fraction / place));
      fraction %= place;
    }
    return text.toString();
  }

  /** The average price of {@code size} shares, rounded half up; {@link #NONE} for no shares. */
  public static long average(long notional, long size) {
    return size == 0 ? NONE : (notional + size / 2) / size;
  }
}
