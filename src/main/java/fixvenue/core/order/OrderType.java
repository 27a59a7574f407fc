package fixvenue.core.order;

/** How an order is priced. */
public enum OrderType {
  LIMIT,
  MARKET,
  PRIMARY_PEG,
  MARKET_PEG,
  MIDPOINT_PEG;

  public boolean isPeg() {
    return this != LIMIT && this != MARKET;
  }
}
