package fixvenue.core.order;

/** M4: match trade prevention. */
public enum Prevention {
  NONE,
  CANCEL_NEWEST,
  CANCEL_OLDEST,
  CANCEL_BOTH,
  DECREMENT
}
