package fixvenue.core.order;

/** R3 to R6: how a pass is spread over the away venues. */
public enum Strategy {
  CYCLE,
  PARALLEL_D,
  PARALLEL_2D,
  PARALLEL_T
}
