package fixvenue.core.order;

/**
 * An order that was displayed whole at its limit as soon as it was accepted, and has not traded. It
 * rests there, or was cancelled there.
 */
record PostedState(OrderTerms terms, boolean resting, boolean shownAboveBid) implements OrderState {
  @Override
  public int leaves() {
    return resting ? terms.quantity() : 0;
  }

  @Override
  public int shown() {
    return leaves();
  }

  @Override
  public long ranked() {
    return terms.limit();
  }

  @Override
  public long display() {
    return terms.limit();
  }

  @Override
  public long timestamp() {
    return terms.id() + 1;
  }
}
