package fixvenue.core.book;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.Prevention;
import fixvenue.core.order.Recycle;
import fixvenue.core.order.Strategy;
import java.util.ArrayList;
import java.util.List;

/** Indexes of one side's resting orders, so that a change visits only the orders that it moves. */
public final class Watchlist {
  private final Side side;
  private final OrderIndex sliding;
  private final OrderIndex slidingShorts;
  private final OrderIndex exposedShorts;
  private final Cohorts<DiscretionTerms> discretionary;
  private final Cohorts<RecycleTerms> recyclable;

  Watchlist(Side side, Tickets tickets) {
    this.side = side;
    sliding = new OrderIndex(tickets, order -> side.rank(order.target));
    slidingShorts = new OrderIndex(tickets, order -> side.rank(order.target));
    exposedShorts = new OrderIndex(tickets, order -> order.ranked);
    discretionary = new Cohorts<>(order -> side.rank(order.reach()), DiscretionTerms::of);
    recyclable = new Cohorts<>(order -> side.rank(order.ranked), RecycleTerms::of);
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

  /** M2: the orders whose discretion reaches a contra price, if there is one. */
  public List<Cohort> reaching(long price) {
    return reaching(discretionary, price);
  }

  boolean anyDiscretion() {
    return !discretionary.isEmpty();
  }

  /** R8: the orders that asked for RECYCLE and are ranked at or through a price, in priority. */
  public Turns recyclable(long price) {
    return new Turns(reaching(recyclable, price), Order.priority(side));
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
      recyclable.update(order, present);
    }
    return changed;
  }

  private List<Cohort> reaching(Cohorts<?> index, long price) {
    List<Cohort> found = new ArrayList<>();
    if (price != Prices.NONE) {
      index.collectAbove(side.rank(price) - 1, found);
    }
    return found;
  }

  /** With its reach, what decides whether an order's discretion comes to anything. */
  private record DiscretionTerms(
      long limit,
      long ranked,
      Tier tier,
      boolean isShort,
      boolean excepted,
      int leaves,
      int minimum,
      Prevention prevention,
      String member) {
    /** M4 acts where a trade would have, so it matters only if it can cost an order its minimum. */
    static DiscretionTerms of(Order order) {
      Prevention prevention =
          order.minimum() > 0 ? order.instructions().prevention() : Prevention.NONE;
      return new DiscretionTerms(
          order.limit(),
          order.ranked,
          order.tier(),
          order.marking() == Marking.SHORT,
          order.exceptedWhenRemoving(),
          order.leaves,
          order.minimum(),
          prevention,
          prevention == Prevention.NONE ? "" : order.owner().member());
    }
  }

  /**
   * With its ranked price, what decides whether an order may leave for a quote that is new to it.
   * The tier is here so that a cohort's priority goes by timestamp.
   */
  private record RecycleTerms(Tier tier, Recycle recycle, Strategy strategy, boolean isShort) {
    static RecycleTerms of(Order order) {
      Instructions instructions = order.instructions();
      return new RecycleTerms(
          order.tier(),
          instructions.recycle(),
          instructions.strategy(),
          order.marking() == Marking.SHORT);
    }
  }
}
