package fixvenue.core.rules;

/** What a check of the book may take. */
public enum Scope {
  EVERYTHING,
  /** O3 at the limit: displayed orders, with their reserve. */
  DISPLAYED_ORDERS,
  /** R6: displayed size alone. */
  DISPLAYED_SIZE
}
