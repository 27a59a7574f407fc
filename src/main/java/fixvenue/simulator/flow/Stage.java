package fixvenue.simulator.flow;

/** Where a flow is played: the simulated venues, and the venue's own book for member orders. */
public interface Stage {

  void play(Move move);

  /** Waits until the venue has taken in what was played. This is a flow's back-pressure. */
  void catchUp();

  /** Waits until all that follows from what was played is over. */
  void settle();
}
