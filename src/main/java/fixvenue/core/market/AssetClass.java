package fixvenue.core.market;

/** The two markets. Each has its own away venues, routing tables and fees. */
public enum AssetClass {
  EQUITY,
  OPTION
}
