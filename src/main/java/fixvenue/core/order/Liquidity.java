package fixvenue.core.order;

/** An order's part in a trade. */
public enum Liquidity {
  ADDED,
  REMOVED,
  ROUTED
}
