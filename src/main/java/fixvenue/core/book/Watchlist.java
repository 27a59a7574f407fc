package fixvenue.core.book;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.order.Recycle;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Indexes of one side's resting orders, so that a change visits only the orders that it moves. */
public final class Watchlist {
  private final Side side;
  private final OrderIndex sliding;
  private final OrderIndex slidingShorts;
  private final OrderIndex exposedShorts;
  private final OrderIndex discretionary;
  private final NavigableSet<Order> recyclable;

  Watchlist(Side side, Tickets tickets) {
    this.side = side;
    sliding = new OrderIndex(tickets, order -> side.rank(order.target));
    slidingShorts = new OrderIndex(tickets, order -> side.rank(order.target));
    exposedShorts = new OrderIndex(tickets, order -> order.ranked);
    discretionary = new OrderIndex(tickets, order -> side.rank(order.reach()));
    recyclable = new TreeSet<>(Order.priority(side));
  }

  /** S4: collects the orders whose locking price is clear of the best displayed contra price. */
  public void collectUnlocked(long displayed, boolean shortsToo, List<Order> found) {
    long bound = displayed == Prices.NONE ? Long.MAX_VALUE : side.rank(displayed);
    sliding.collectBelow(bound, found);
    if (shortsToo) {
      slidingShorts.collectBelow(bound, found);
    }
  }

  /** H4: collects the short sales at or below the NBB that are outside H2's exception. */
  public void collectExposedShorts(long nbb, List<Order> found) {
    exposedShorts.collectBelow(nbb + 1, found);
  }

  /** M2: collects the orders whose discretion reaches a contra price, if there is one. */
  public void collectReaching(long price, List<Order> found) {
    if (price != Prices.NONE) {
      discretionary.collectAbove(side.rank(price) - 1, found);
    }
  }

  boolean anyDiscretion() {
    return !discretionary.isEmpty();
  }

  /** R8: the orders that asked for RECYCLE, in priority. */
  public Iterable<Order> recyclable() {
    return recyclable;
  }

  /** Whether an order might be in any of the indexes. Most are in none. */
  static boolean concerns(Order order) {
    return order.target != Prices.NONE
        || order.marking() == Marking.SHORT
        || order.instructions().discretion() > 0
        || order.instructions().recycle() != Recycle.NEVER;
  }

  /** Returns how many of upkeep's indexes that changed. RECYCLE waits on away quotes alone. */
  int update(Order order, boolean present) {
    int changed = 0;
    boolean isShort = order.marking() == Marking.SHORT;
    if (order.target != Prices.NONE && order.display != Prices.NONE) {
      (isShort ? slidingShorts : sliding).update(order, present);
      changed++;
    }
    if (isShort && !order.exceptedFromPriceTest()) {
      exposedShorts.update(order, present);
      changed++;
    }
    if (order.instructions().discretion() > 0) {
      discretionary.update(order, present);
      changed++;
    }
    if (order.instructions().recycle() != Recycle.NEVER) {
      if (present) {
        recyclable.add(order);
      } else {
        recyclable.remove(order);
      }
    }
    return changed;
  }
}
