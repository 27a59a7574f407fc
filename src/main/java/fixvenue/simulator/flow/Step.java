package fixvenue.simulator.flow;

import java.util.List;

/**
 * Moves that happen together.
 *
 * @param nanos when, from the start of the flow
 */
public record Step(long nanos, List<Move> moves) {}
