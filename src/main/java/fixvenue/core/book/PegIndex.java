package fixvenue.core.book;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.order.OrderType;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One side's pegs, by the reference price that their ranked price implies. A peg can be due to move
 * only if the real reference is another, so pegs held at their limits cost a quote change nothing.
 */
public final class PegIndex {
  private final Side side;
  private final Tickets tickets;
  private final Map<OrderType, Group> groups = new EnumMap<>(OrderType.class);

  PegIndex(Side side, Tickets tickets) {
    this.side = side;
    this.tickets = tickets;
  }

  /** Whether this side has ever held a peg of the type. */
  public boolean has(OrderType type) {
    return groups.containsKey(type);
  }

  /** Collects the pegs of a type that may be due to move, given their reference price or none. */
  public void collectAdrift(OrderType type, long reference, List<Order> found) {
    Group group = group(type);
    long rank = reference == Prices.NONE ? Long.MIN_VALUE : side.rank(reference);
    group.following.collectBelow(rank, found);
    group.following.collectAbove(rank, found);
    group.capped.collectAbove(rank, found);
    if (reference != Prices.NONE) {
      found.addAll(group.parked);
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
                new OrderIndex(tickets, this::implied),
                new OrderIndex(tickets, this::implied),
                new LinkedHashSet<>()));
  }

  private long implied(Order order) {
    return side.rank(order.ranked - order.instructions().pegOffset());
  }

  private record Group(OrderIndex following, OrderIndex capped, Set<Order> parked) {}
}
