package fixvenue.simulator;

import fixvenue.core.market.Prices;

/**
 * What a simulated venue has at one price.
 *
 * @param size displayed
 * @param hidden extra size, traded after the displayed
 */
public record BookLevel(long price, int size, int hidden) {
  /** The most that a level may display, and the most that it may hide. */
  public static final int MAX_SIZE = 999_999_999;

  public BookLevel {
    if (price <= 0 || price > Prices.MAX) {
      throw new IllegalArgumentException(
          "price %s is not above 0 and at most %s"
              .formatted(Prices.format(price), Prices.format(Prices.MAX)));
    }
    if (Math.min(size, hidden) < 0 || Math.max(size, hidden) > MAX_SIZE) {
      throw new IllegalArgumentException(
          "size and hidden at %s must be from 0 to %d".formatted(Prices.format(price), MAX_SIZE));
    }
  }

  boolean isEmpty() {
    return size == 0 && hidden == 0;
  }
}
