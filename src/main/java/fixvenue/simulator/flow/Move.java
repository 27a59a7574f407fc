package fixvenue.simulator.flow;

import fixvenue.core.market.Marking;
import fixvenue.core.order.Instructions;
import fixvenue.simulator.SimulatedBook;

/** One thing that happens in a flow. */
public sealed interface Move {

  /** An away venue's book is replaced. */
  record Quote(String venue, String symbol, SimulatedBook book) implements Move {}

  /** An away venue prints a trade. */
  record Print(String venue, String symbol, long price, int size) implements Move {}

  /** A generated member sends an order. {@code number} is unique in the flow. */
  record Order(
      long number, String symbol, Marking marking, int size, long limit, Instructions instructions)
      implements Move {}

  /** That member cancels the order with this number, if it is still open. */
  record Cancel(long number) implements Move {}
}
