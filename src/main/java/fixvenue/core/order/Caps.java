package fixvenue.core.order;

/** A session's ceilings. {@code notional} is in the unit of prices. */
public record Caps(int size, long notional, int openOrders) {
  public static final Caps NONE = new Caps(Integer.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE);
}
