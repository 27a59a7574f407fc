package fixvenue.simulator;

import fixvenue.core.market.Prices;
import java.util.List;
import java.util.regex.Pattern;

/** Books as tests write them: "200@10.01 100+300@10.02", with hidden size after the plus. */
public final class Books {
  private static final Pattern LEVEL = Pattern.compile("(\\d+)(?:\\+(\\d+))?@([\\d.]+)");

  private Books() {}

  public static SimulatedBook book(String bids, String asks) {
    return new SimulatedBook(levels(bids), levels(asks));
  }

  public static long price(String text) {
    return new java.math.BigDecimal(text).movePointRight(Prices.SCALE).longValueExact();
  }

  private static List<BookLevel> levels(String text) {
    return LEVEL
        .matcher(text)
        .results()
        .map(
            level ->
                new BookLevel(
                    price(level.group(3)),
                    Integer.parseInt(level.group(1)),
                    level.group(2) == null ? 0 : Integer.parseInt(level.group(2))))
        .toList();
  }
}
