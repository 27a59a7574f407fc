package fixvenue.core.order;

/** S3: what becomes of an order that cannot stand at its limit. */
public enum Sliding {
  SLIDE,
  OPT_OUT,
  /** Slide a lock, but cancel a cross on entry. */
  CANCEL_CROSS
}
