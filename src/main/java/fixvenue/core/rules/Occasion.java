package fixvenue.core.rules;

/** Why an order is being booked. It decides what applies, and how the member is told. */
public enum Occasion {
  /** A new order or a replace, in the step that acknowledges it. */
  ARRIVAL,
  /** Its first booking, once its children are answered. */
  AFTER_ROUTING,
  /** R8: its balance returns. */
  AFTER_RECYCLE,
  /** It is on the book and moves or reloads. */
  MOVE;

  boolean isEntry() {
    return this == ARRIVAL || this == AFTER_ROUTING;
  }
}
