package fixvenue.core.market;

/** T1: the parts of a day. */
public enum Phase {
  CLOSED,
  PRE_OPENING,
  REGULAR,
  AFTER_HOURS
}
