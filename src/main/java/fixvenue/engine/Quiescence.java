package fixvenue.engine;

import java.util.function.BooleanSupplier;

/** Something that may still be in flight when the venue is asked to settle. */
public interface Quiescence {
  /**
   * Called on the engine thread for each settling, once the quiescences added earlier hold.
   *
   * @return whether all is quiet; polled on the engine thread after each batch, and every few
   *     milliseconds
   */
  BooleanSupplier begin();
}
