package fixvenue.core.market;

import java.util.List;

/** Displayed size at a price. */
public record Level(long price, long size) {
  public static final Level NONE = new Level(Prices.NONE, 0);

  /** Q2: the quote that a market's levels, best first, add up to; or {@link #NONE}. */
  public static Level quote(List<Level> depth, int roundLot) {
    long size = 0;
    for (Level level : depth) {
      size += level.size;
      if (size >= roundLot) {
        return new Level(level.price, size);
      }
    }
    return NONE;
  }
}
