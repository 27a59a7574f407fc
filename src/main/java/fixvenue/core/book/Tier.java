package fixvenue.core.book;

/** X2's classes of resting orders. Slid and hidden orders share a class, but not a ladder. */
public enum Tier {
  DISPLAYED(0),
  SLID(1),
  HIDDEN(1),
  PEG(2),
  MIDPOINT(3);

  private final int precedence;

  Tier(int precedence) {
    this.precedence = precedence;
  }

  int precedence() {
    return precedence;
  }
}
