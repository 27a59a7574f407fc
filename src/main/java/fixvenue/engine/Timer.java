package fixvenue.engine;

/** A task that is due later. Owned by the engine thread. */
public interface Timer {
  /** Does nothing if the task has run. */
  void cancel();
}
