package fixvenue.core.market;

/** An order's side as the member marked it (Rule 11.19). */
public enum Marking {
  BUY,
  SELL,
  SHORT,
  SHORT_EXEMPT;

  public Side side() {
    return this == BUY ? Side.BUY : Side.SELL;
  }
}
