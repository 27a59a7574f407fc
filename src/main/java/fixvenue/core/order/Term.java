package fixvenue.core.order;

/** The part of a request that a rejection is about, so that an edge can name its own field. */
public enum Term {
  CL_ORD_ID,
  ORIG_CL_ORD_ID,
  SYMBOL,
  SIDE,
  QUANTITY,
  TYPE,
  LIMIT,
  TIME_IN_FORCE,
  EXPIRE_TIME,
  HANDLING,
  ISO,
  HIDDEN,
  MAX_REMOVE_PERCENT,
  MAX_FLOOR,
  MIN_QUANTITY,
  DISCRETION,
  PEG_OFFSET
}
