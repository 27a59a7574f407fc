package fixvenue.core.book;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.order.Handling;
import fixvenue.core.order.OrderType;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * One side's pegs, by the reference price that their ranked price implies. A peg can be due to move
 * only if the real reference is another, so pegs held at their limits cost a quote change nothing.
 * Those that the market holds back cost it one look for each cohort.
 */
public final class PegIndex {
  private final Side side;
  private final Map<OrderType, Group> groups = new EnumMap<>(OrderType.class);

  PegIndex(Side side) {
    this.side = side;
  }

  /** Whether this side has ever held a peg of the type. */
  public boolean has(OrderType type) {
    return groups.containsKey(type);
  }

  /**
   * Collects the pegs of a type that may be due to move, given their reference price or none. In
   * each cohort, either all are due or none is.
   */
  public void collectAdrift(OrderType type, long reference, List<Cohort> found) {
    Group group = group(type);
    long rank = reference == Prices.NONE ? Long.MIN_VALUE : side.rank(reference);
    group.following.collectBelow(rank, found);
    group.following.collectAbove(rank, found);
    group.capped.collectAbove(rank, found);
    if (reference != Prices.NONE) {
      group.parked.collectBelow(Long.MAX_VALUE, found);
    }
  }

  void park(Order order) {
    group(order.instructions().type()).parked.add(order);
  }

  /** Returns whether it was parked. */
  boolean unpark(Order order) {
    return group(order.instructions().type()).parked.remove(order);
  }

  void update(Order order, boolean present) {
    Group group = group(order.instructions().type());
    (order.ranked == order.limit() ? group.capped : group.following).update(order, present);
  }

  private Group group(OrderType type) {
    return groups.computeIfAbsent(
        type,
        absent ->
            new Group(
                new Cohorts<>(this::implied, this::terms),
                new Cohorts<>(this::implied, this::terms),
                new Cohorts<>(order -> Prices.NONE, order -> order.instructions().pegOffset())));
  }

  /** No reference gives a primary or market peg the half cent at which a midpoint peg holds it. */
  private long implied(Order order) {
    boolean heldOffTick =
        order.instructions().type() != OrderType.MIDPOINT_PEG
            && !order.listing().ticks().allows(order.ranked);
    return side.rank(order.ranked - order.instructions().pegOffset()) + (heldOffTick ? 1 : 0);
  }

  /**
   * A limit beyond the peg's aim may decide where it moves to, but never whether it moves. Under H3
   * that holds because limits are on the tick.
   */
  private Terms terms(Order order) {
    return new Terms(
        order.ranked,
        order.target,
        side.crosses(order.limit(), order.target) ? Prices.NONE : order.limit(),
        order.marking() == Marking.SHORT,
        order.instructions().handling() == Handling.POST_ONLY);
  }

  /** With the implied price, {@code ranked} gives the offset. */
  private record Terms(long ranked, long aim, long limit, boolean isShort, boolean postOnly) {}

  /** Whether a parked peg has a price depends on its offset alone. */
  private record Group(Cohorts<Terms> following, Cohorts<Terms> capped, Cohorts<Long> parked) {}
}
