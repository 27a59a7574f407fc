package fixvenue.core.order;

/** R8: when a booked order is routed again. */
public enum Recycle {
  NEVER,
  LOCKED_OR_CROSSED,
  CROSSED
}
