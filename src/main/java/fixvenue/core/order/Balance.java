package fixvenue.core.order;

/** R7: what follows a pass that has been answered. */
public enum Balance {
  POST,
  REPEAT,
  REPEAT_THEN_POST,
  NO_RESCRAPE
}
