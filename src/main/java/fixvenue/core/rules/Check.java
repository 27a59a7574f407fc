package fixvenue.core.rules;

import static java.util.Objects.requireNonNull;

import fixvenue.core.book.BookSide;
import fixvenue.core.book.Cohort;
import fixvenue.core.book.Ledger;
import fixvenue.core.book.Order;
import fixvenue.core.book.Tier;
import fixvenue.core.book.Turns;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.market.Ticks;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.Reason;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One check of our book by one incoming order: the walk over prices (X1) and over the classes at
 * each (X2). It judges by the quotes as they stood when it began (X4).
 */
public final class Check {
  private final Order taker;
  private final Side side;
  private final BookSide contra;
  private final Bounds bounds;
  private final Match match;
  private long stoppedBy = Prices.NONE;
  private long stoppedAt = Prices.NONE;
  private boolean awaitsSweep;

  Check(Ledger ledger, Booking booking, Order taker) {
    this.taker = taker;
    side = taker.side();
    contra = taker.contra();
    Instructions instructions = taker.instructions();
    boolean asIso =
        (instructions.iso() && !taker.resting()) || instructions.handling().isDirectedIso();
    bounds = new Bounds(side, taker.listing().quotes(), asIso);
    match = new Match(ledger, booking, taker, bounds);
  }

  /**
   * Trades up to the limit, and then as far as the order's discretion reaches (M2). A check that
   * skips size within the limit (R6) cannot know that it needs any discretion.
   */
  public void take(long limit, Scope scope) {
    takeThrough(limit, scope);
    if (taker.instructions().discretion() > 0 && scope == Scope.EVERYTHING) {
      takeBeyond(limit, taker.reach());
    }
  }

  /** R6: an ordinary check, by the present quotes (X4), before anything has reloaded (X6). */
  public void takeAfresh(long limit) {
    // H1: a bid that awaits its reload is in no quote, yet still binds the sale that hit it.
    if (!taker.restrictedShort()) {
      bounds.begin(taker.listing().quotes());
    }
    stoppedBy = Prices.NONE;
    take(limit, Scope.EVERYTHING);
  }

  /** R5: trades up to a price, with every better away quote being swept at the same moment. */
  public void takeWhileSweeping(long price, Scope scope) {
    bounds.sweptTo(price);
    takeThrough(price, scope);
  }

  /** Sets shares aside for a child. */
  public void withhold(int size) {
    match.withhold(size);
  }

  /** The shares that are neither traded nor set aside. */
  public int open() {
    return match.open();
  }

  /** M4: whether the order met one of its member's, and is to be cancelled. */
  public boolean prevented() {
    return match.prevented();
  }

  /** H5: whether the next trade here would restrict this short sale before its children left. */
  public boolean awaitsSweep() {
    return awaitsSweep;
  }

  /** X6: the incoming order has finished matching. */
  public void finish() {
    match.reload();
  }

  /** M3: whether enough has traded for the order's minimum, or all of a FOK. */
  boolean meetsMinimum() {
    return match.meetsMinimum();
  }

  Quotes quotes() {
    return bounds.quotes();
  }

  /** The away quote that stopped the walk, or none. */
  long stoppedBy() {
    return stoppedBy;
  }

  /** O3: trades with what is priced better than the limit. False if it had to stop short. */
  boolean takeBetterThan(long limit) {
    walk(limit - side.rank(1), Scope.EVERYTHING, Reason.TRADED);
    return stoppedAt == Prices.NONE;
  }

  /** O3: trades with the displayed orders at the limit. */
  void takeAt(long limit) {
    takeLevel(limit, limit, Scope.DISPLAYED_ORDERS, Reason.TRADED_AT_LIMIT);
  }

  private void takeThrough(long limit, Scope scope) {
    walk(limit, scope, Reason.TRADED);
    if (scope == Scope.EVERYTHING && meetsDiscretion()) {
      takeDiscretion(limit);
    }
  }

  /** M2: the ranked prices first, and then resting discretion, nearest to the limit first. */
  private void takeBeyond(long limit, long reach) {
    walk(reach, Scope.EVERYTHING, Reason.TRADED_WITH_DISCRETION);
    if (meetsDiscretion()) {
      for (long price : openings(reach)) {
        if (side.crosses(price, limit) && side.reaches(reach, price) && open() > 0) {
          takeDiscretion(price);
        }
      }
    }
  }

  private boolean meetsDiscretion() {
    return contra.anyDiscretion() && !taker.resting() && open() > 0;
  }

  /**
   * The prices from which some resting discretion may first be met, best first: the end of an
   * order's range, or the first that X3, H2 or a displayed order on the incoming side allows.
   */
  private Set<Long> openings(long reach) {
    Ticks ticks = taker.listing().ticks();
    Set<Long> prices = new TreeSet<>(Comparator.comparingLong(side::rank));
    for (Cohort cohort : contra.watchlist().reaching(reach)) {
      prices.add(ticks.round(side.contra(), cohort.oldest().reach()));
    }
    prices.add(quotes().away(side));
    prices.add(ticks.behind(Side.SELL, quotes().nbb()));
    prices.add(ticks.behind(side.contra(), taker.own().bestDisplayed()));
    return prices;
  }

  private void walk(long limit, Scope scope, Reason reason) {
    stoppedAt = Prices.NONE;
    if (open() == 0) {
      return;
    }
    for (long ranked = contra.bestRanked();
        side.reaches(limit, ranked);
        ranked = contra.rankedAfter(ranked)) {
      if (!offers(ranked, scope)) {
        continue;
      }
      boolean locked = isLocked(ranked);
      long price = locked ? taker.listing().ticks().stepAhead(side, ranked) : ranked;
      if (!side.reaches(limit, price)) {
        return;
      }
      takeLevel(ranked, price, scope, locked ? Reason.TRADED_INSIDE_LOCK : reason);
      if (stoppedAt != Prices.NONE || open() == 0) {
        return;
      }
    }
  }

  /** Whether a ranked price that has orders has any for this check. */
  private boolean offers(long ranked, Scope scope) {
    if (scope != Scope.EVERYTHING) {
      return contra.first(Tier.DISPLAYED, ranked) != null;
    }
    return contra.isPlain()
        || !midpointsSitOut()
        || Arrays.stream(Tier.values())
            .anyMatch(tier -> tier != Tier.MIDPOINT && contra.first(tier, ranked) != null);
  }

  /** M1. They can still be on the book, since RECYCLE comes before they move (S8). */
  private boolean midpointsSitOut() {
    return quotes().crossed();
  }

  /** X5: whether another order on the incoming order's side is displayed at this price. */
  private boolean isLocked(long ranked) {
    BookSide own = taker.own();
    return own.best(Tier.DISPLAYED) == ranked && !taker.equals(own.first(Tier.DISPLAYED, ranked));
  }

  private void takeLevel(long ranked, long price, Scope scope, Reason reason) {
    if (!allows(price)) {
      stoppedAt = ranked;
      return;
    }
    takeQueues(contra.first(Tier.DISPLAYED, ranked), null, price, reason);
    if (scope == Scope.EVERYTHING && open() > 0 && !contra.isPlain()) {
      takeQueues(contra.first(Tier.SLID, ranked), contra.first(Tier.HIDDEN, ranked), price, reason);
      takeQueues(contra.first(Tier.PEG, ranked), null, price, reason);
      if (!midpointsSitOut()) {
        takeQueues(contra.first(Tier.MIDPOINT, ranked), null, price, reason);
      }
    }
    if (scope != Scope.DISPLAYED_SIZE) {
      match.meetReserve(ranked, price, reason);
    }
  }

  /** Takes from two queues of one class, by timestamp. */
  private void takeQueues(
      @Nullable Order first, @Nullable Order second, long price, Reason reason) {
    Order one = first;
    Order other = second;
    while ((one != null || other != null) && match.mayTrade(price)) {
      if (one == null || (other != null && other.timestamp() < one.timestamp())) {
        Order older = other;
        other = one;
        one = older;
      }
      Order maker = requireNonNull(one);
      one = maker.next();
      match.meet(maker, price, reason);
    }
  }

  /** M2: resting orders use the least discretion that meets the incoming order. */
  private void takeDiscretion(long limit) {
    Turns makers = new Turns(contra.watchlist().reaching(furthest(limit)), Order.OLDEST_FIRST);
    for (Order maker = makers.next(); maker != null && open() > 0; maker = makers.next()) {
      long price = furthest(limit);
      // Discretion is the last class at its price, so it passes no order that X4 stopped at.
      boolean stepsAhead =
          side.reaches(price, stoppedAt) || side.reaches(taker.own().bestDisplayed(), price);
      if (side.crosses(maker.ranked(), price)
          && side.reaches(price, maker.reach())
          && !stepsAhead
          && allows(price)
          && match.meetDiscretion(maker, price)) {
        makers.recallYounger();
      } else {
        makers.passOverCohort();
      }
    }
  }

  /** The furthest price up to a limit that X3 and H2 let the incoming order trade at. */
  private long furthest(long limit) {
    long price = bounds.furthest(limit);
    return ShortSales.bars(taker, price, quotes())
        ? ShortSales.lowestPrice(taker, quotes())
        : price;
  }

  private boolean allows(long price) {
    if (match.isWithholding() && taker.marking() == Marking.SHORT && taker.listing().trips(price)) {
      awaitsSweep = true;
      return false;
    }
    long through = bounds.tradedThrough(price);
    if (through != Prices.NONE) {
      stoppedBy = through;
    }
    return through == Prices.NONE && match.mayTrade(price);
  }
}
