package fixvenue.engine;

import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import java.util.List;

/**
 * Hears of what the core does, on the engine thread. Recovery is silent. A listener that throws
 * halts the venue and voids the batch, since some of its reports would otherwise be lost.
 */
public interface Listener {
  /** Messages sent from here are durable together with the command. */
  void onEvents(Command command, List<Event> events);

  /** The last chance to add to the batch. */
  default void onBatchEnd() {}

  /** A batch is durable, and its messages are handed to their sockets. */
  default void onCommit(Batch batch) {}

  /**
   * A committed batch.
   *
   * @param syncNanos the time to write and sync it
   * @param latencyNanos from the arrival of its first input to the release of its messages
   */
  record Batch(int commands, long bytes, long syncNanos, long latencyNanos) {}
}
