package fixvenue.journal;

import fixvenue.core.message.Event;

/**
 * When a snapshot is worth its pause. The core keeps a day's finished orders, so under plain order
 * flow a snapshot is nearly as slow to read as the journal that it replaces. A large one is taken
 * only when it would shorten a restart severalfold, which keeps restarts in proportion to the
 * state.
 */
final class SnapshotPolicy {
  private static final int GAIN = 4;

  /** Up to here, the pause is too short to matter. */
  private static final long SMALL_STATE_EVENTS = 100_000;

  /** Reading past this much of commands and messages takes about as long as applying an event. */
  private static final long BYTES_AN_EVENT = 1000;

  private static final long AT_STOP_BYTES = 16 << 20;

  private final long everyBytes;
  private long snapshotBytes;
  private long bytes;
  private long restartEvents;
  private long stateEvents;

  SnapshotPolicy(long everyBytes) {
    this.everyBytes = everyBytes;
  }

  /** An event that a restart would read, in the snapshot or after it. */
  void count(Event event) {
    restartEvents++;
    if (event instanceof Event.OrderRestored restored) {
      restartEvents += restored.aliases().size();
      stateEvents += 1 + restored.aliases().size();
    } else if (event instanceof Event.Acceptance
        || addsClOrdId(event)
        || event instanceof Event.Filled
        || event instanceof Event.Routed
        || event instanceof Event.Rejected
        || event instanceof Event.FillRestored) {
      stateEvents++;
    } else if (event instanceof Event.WasReset) {
      stateEvents = 0;
    }
  }

  /** Each is kept for the day, and takes a snapshot about as long as an order does. */
  private static boolean addsClOrdId(Event event) {
    return event instanceof Event.Replaced
        || (event instanceof Event.Cancelled cancelled && cancelled.request() != null);
  }

  void countJournal(long more) {
    bytes += more;
  }

  void countSnapshot(long size) {
    snapshotBytes = size;
  }

  /** A new snapshot is about to be counted. */
  void clear() {
    bytes = 0;
    restartEvents = 0;
    stateEvents = 0;
  }

  boolean hasGrown() {
    return bytes > Math.max(everyBytes, GAIN * snapshotBytes);
  }

  boolean isWorthAPause() {
    return stateEvents < SMALL_STATE_EVENTS
        || restartEvents + bytes / BYTES_AN_EVENT > GAIN * stateEvents;
  }

  boolean isDueAtStop() {
    return bytes > AT_STOP_BYTES;
  }
}
