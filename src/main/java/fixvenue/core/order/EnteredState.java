package fixvenue.core.order;

import fixvenue.core.market.Prices;

/** An order that has been accepted, and has neither traded, routed nor been booked. */
public record EnteredState(OrderTerms terms) implements OrderState {
  @Override
  public int leaves() {
    return terms.quantity();
  }

  @Override
  public boolean resting() {
    return false;
  }

  @Override
  public int shown() {
    return 0;
  }

  @Override
  public long ranked() {
    return Prices.NONE;
  }

  @Override
  public long display() {
    return Prices.NONE;
  }

  @Override
  public long timestamp() {
    return terms.id();
  }

  @Override
  public boolean shownAboveBid() {
    return false;
  }
}
