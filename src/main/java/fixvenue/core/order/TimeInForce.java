package fixvenue.core.order;

/** T2: how long an order lasts. */
public enum TimeInForce {
  DAY,
  GTC,
  IOC,
  FOK,
  GTX,
  GTD
}
