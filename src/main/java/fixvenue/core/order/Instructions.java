package fixvenue.core.order;

/**
 * What a replace inherits (X7). A number that was not sent is 0. Orders may share one instance.
 *
 * @param iso O4's mark, on an order for our book; a directed ISO is a {@link Handling}
 * @param destination the away venue of a directed order, or empty
 * @param hidden whether the member asked for it; a peg is hidden regardless
 */
public record Instructions(
    OrderType type,
    TimeInForce timeInForce,
    long expireTime,
    Handling handling,
    boolean iso,
    String destination,
    Strategy strategy,
    Balance balance,
    Recycle recycle,
    boolean hidden,
    Sliding sliding,
    int maxRemovePercent,
    int maxFloor,
    int minQuantity,
    long discretion,
    long pegOffset,
    Prevention prevention) {

  /** Starts from a displayed, routable Day limit order. */
  public static InstructionsBuilder builder() {
    return new InstructionsBuilder();
  }

  public boolean displayed() {
    return !hidden && !type.isPeg();
  }

  /** Whether the order is cancelled wherever another would be booked. */
  public boolean immediate() {
    return timeInForce == TimeInForce.IOC
        || timeInForce == TimeInForce.FOK
        || type == OrderType.MARKET
        || handling.isDirectedIso();
  }
}
