package fixvenue.testkit;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A symbol's book at one moment. Each side is in priority; a quote is null if there is none. */
public record BookView(
    @Nullable BigDecimal nbb,
    @Nullable BigDecimal nbo,
    boolean shortSaleRestriction,
    List<BookView.Order> bids,
    List<BookView.Order> asks) {

  /** A resting order. {@code displayPrice} is null if it is hidden. */
  public record Order(
      String clOrdId, int leaves, BigDecimal rankedPrice, @Nullable BigDecimal displayPrice) {}
}
