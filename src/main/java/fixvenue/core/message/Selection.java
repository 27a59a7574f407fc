package fixvenue.core.message;

import fixvenue.core.market.Side;
import org.jspecify.annotations.Nullable;

/**
 * Which orders a mass request is about. A null selects all.
 *
 * @param underlying an option root, which selects its series
 */
public record Selection(@Nullable String symbol, @Nullable String underlying, @Nullable Side side) {
  public static final Selection ALL = new Selection(null, null, null);

  public Selection(@Nullable String symbol, @Nullable Side side) {
    this(symbol, null, side);
  }
}
