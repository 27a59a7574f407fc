package fixvenue.simulator;

/** One change to what a simulated venue remembers. */
sealed interface Entry {

  /** A book was replaced. */
  record Booked(String symbol, SimulatedBook book) implements Entry {}

  /** The behaviour changed. */
  record Behaved(Behavior behavior) implements Entry {}

  /** An order arrived, or moved on. */
  record Ticketed(Ticket ticket) implements Entry {}

  /** The FIX session's next numbers. */
  record Numbered(int nextIn, int nextOut) implements Entry {}

  /** The orders so far are forgotten. */
  record Forgot() implements Entry {}
}
