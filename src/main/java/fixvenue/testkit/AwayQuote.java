package fixvenue.testkit;

/**
 * One price level of an away venue's book. {@code hidden} is extra size, traded after the
 * displayed.
 */
public record AwayQuote(boolean isBid, int size, String price, int hidden) {
  public static AwayQuote bid(int size, String price) {
    return new AwayQuote(true, size, price, 0);
  }

  public static AwayQuote ask(int size, String price) {
    return new AwayQuote(false, size, price, 0);
  }

  public AwayQuote plusHidden(int extra) {
    return new AwayQuote(isBid, size, price, extra);
  }
}
