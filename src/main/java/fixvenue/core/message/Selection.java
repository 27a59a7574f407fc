package fixvenue.core.message;

import fixvenue.core.market.Side;
import org.jspecify.annotations.Nullable;

/** Which orders a mass request is about. A null selects all; an option root selects its series. */
public record Selection(@Nullable String symbol, @Nullable Side side) {
  public static final Selection ALL = new Selection(null, null);
}
