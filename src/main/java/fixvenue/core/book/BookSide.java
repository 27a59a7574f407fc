package fixvenue.core.book;

import fixvenue.core.market.DepthChanges;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Our bids or our offers in one symbol: a ladder for each tier, and the indexes over them. */
public final class BookSide {
  private static final long STALE = -1;

  final Side side;
  final Listing listing;
  final String symbol;
  final Tickets tickets;
  private final BookSide contra;

  private final Ladder displayed;
  private final Ladder slid;
  private final Ladder hidden;
  private final Ladder pegged;
  private final Ladder midpoint;
  private final Ladder[] ladders;
  private final Watchlist watchlist;
  private final PegIndex pegs;
  private Instrument instrument;
  private int undisplayed;

  /** Kept only once somebody has asked. */
  private @Nullable DisplayLog displayLog;

  /**
   * Entries in the indexes that upkeep reads, counted here so that a plain book never visits them.
   */
  private int waiting;

  private long quote = Prices.NONE;

  // Copies, so that a plain order in a symbol that is not in the cache reads few objects.
  private long awayBest;
  private long awayProtected;
  private int roundLot;

  /** The rank, on this side, of the best protected away quote of the other. */
  private long awayRank = Long.MAX_VALUE;

  /** The bids, which make the offers that face them. */
  BookSide(Listing listing, Instrument instrument, Tickets tickets) {
    this(listing, instrument, tickets, null);
  }

  private BookSide(
      Listing listing, Instrument instrument, Tickets tickets, @Nullable BookSide bids) {
    this.listing = listing;
    this.tickets = tickets;
    symbol = instrument.symbol();
    side = bids == null ? Side.BUY : Side.SELL;
    this.instrument = instrument;
    roundLot = instrument.roundLot();
    displayed = new Ladder(side, tickets);
    slid = new Ladder(side, tickets);
    hidden = new Ladder(side, tickets);
    pegged = new Ladder(side, tickets);
    midpoint = new Ladder(side, tickets);
    ladders = new Ladder[] {displayed, slid, hidden, pegged, midpoint};
    watchlist = new Watchlist(side, tickets);
    pegs = new PegIndex(side);
    contra = bids == null ? new BookSide(listing, instrument, tickets, this) : bids;
  }

  public Watchlist watchlist() {
    return watchlist;
  }

  public PegIndex pegs() {
    return pegs;
  }

  /** Whether every order is displayed where it is ranked, with nothing to wait for. */
  public boolean isPlain() {
    return undisplayed == 0 && waiting == 0;
  }

  /** Whether an order of this side at this price reaches nothing, here or away. */
  public boolean isClear(long price) {
    long rank = side.rank(price);
    return rank < awayRank
        && rank < -contra.displayed.bestRank()
        && (contra.isPlain()
            || (!side.reaches(price, contra.bestRanked()) && !contra.anyDiscretion()));
  }

  public boolean anyDiscretion() {
    return waiting > 0 && watchlist.anyDiscretion();
  }

  /** The best ranked price in a tier. */
  public long best(Tier tier) {
    return ladder(tier).best();
  }

  /** The best ranked price in any tier. */
  public long bestRanked() {
    long best = displayed.best();
    for (int tier = 1; undisplayed > 0 && tier < ladders.length; tier++) {
      best = side.better(best, ladders[tier].best());
    }
    return best;
  }

  /** The next ranked price behind {@code price}, in any tier. */
  public long rankedAfter(long price) {
    long best = displayed.after(price);
    for (int tier = 1; undisplayed > 0 && tier < ladders.length; tier++) {
      best = side.better(best, ladders[tier].after(price));
    }
    return best;
  }

  /** The best display price, odd lots included. */
  public long bestDisplayed() {
    return side.better(displayed.best(), slidDisplay(0));
  }

  /** The oldest order of a tier at a ranked price. */
  public @Nullable Order first(Tier tier, long price) {
    return ladder(tier).first(price);
  }

  /** Collects the orders of a tier that are ranked through a contra price, if there is one. */
  public void collectCrossing(Tier tier, long price, List<Order> found) {
    ladder(tier).collectThrough(price, found);
  }

  /** The first resting orders, in priority. */
  public List<Order> orders(int count) {
    List<Order> orders = new ArrayList<>();
    for (Ladder ladder : ladders) {
      ladder.collectFirst(count, orders);
    }
    orders.sort(Order.priority(side));
    return orders.subList(0, Math.min(count, orders.size()));
  }

  /** Q2: the price of our own quote. */
  public long quote() {
    if (quote == STALE) {
      boolean isTop =
          (undisplayed == 0 || slid.size() == 0)
              && (displayed.size() == 0 || displayed.shown(0) >= roundLot);
      quote = isTop ? displayed.best() : quoteWithSize().price();
    }
    return quote;
  }

  /** Q3: the best protected away quote on this side. */
  public long awayProtected() {
    return awayProtected;
  }

  /** Q2: our own quote. */
  public Level quoteWithSize() {
    return Level.quote(depth(Integer.MAX_VALUE, roundLot), roundLot);
  }

  /** Displayed size by display price, best first, until either bound is met. */
  public List<Level> depth(int maxLevels, long enoughSize) {
    List<Level> levels = new ArrayList<>();
    long total = 0;
    int plainDepth = 0;
    int slidDepth = 0;
    while (levels.size() < maxLevels && total < enoughSize) {
      long plainPrice = plainDepth < displayed.size() ? displayed.price(plainDepth) : Prices.NONE;
      long slidPrice = slidDisplay(slidDepth);
      long price = side.better(plainPrice, slidPrice);
      if (price == Prices.NONE) {
        break;
      }
      long size = price == plainPrice ? displayed.shown(plainDepth++) : 0;
      size += price == slidPrice ? slid.shown(slidDepth++) : 0;
      levels.add(new Level(price, size));
      total += size;
    }
    return levels;
  }

  /** What has changed in {@link #depth} since an earlier answer. */
  public DepthChanges depthSince(DepthChanges.Version version) {
    if (displayLog == null) {
      displayLog = new DisplayLog(side);
    }
    return displayLog.since(
        version,
        price ->
            displayed.shownAt(price)
                + slid.shownAt(instrument.ticks().behind(side.contra(), price)));
  }

  /**
   * The first of three steps that bring what a plain order of this side will read into the cache.
   * Each follows references that the one before has fetched. The results mean nothing.
   */
  public long touchNeighbours() {
    return displayed.bestRank() + contra.awayRank + listing.haltedAt();
  }

  public long touchQueues() {
    return displayed.capacity() + contra.displayed.bestRank();
  }

  public long touchRest() {
    long sides = undisplayed + awayRank + contra.undisplayed;
    long queues = displayed.touch() + contra.displayed.touchBest();
    return sides + queues + symbol.length() + listing.touch();
  }

  /** The first displayed order that one of this side would reach. A guess: no rule is applied. */
  public @Nullable Order likelyMaker(long limit) {
    Ladder facing = contra.displayed;
    return limit == Prices.NONE || side.reaches(limit, facing.best()) ? facing.head() : null;
  }

  BookSide contra() {
    return contra;
  }

  /** Whether it is plain, and no away quote has crossed it (S7). */
  boolean isAtRest() {
    return isPlain() && displayed.bestRank() <= awayRank;
  }

  long nationalBest() {
    return side.better(quote(), awayBest);
  }

  void follow(AwayMarket away) {
    awayBest = away.best(side);
    awayProtected = away.bestProtected(side);
    long facing = away.bestProtected(side.contra());
    awayRank = facing == Prices.NONE ? Long.MAX_VALUE : side.rank(facing);
  }

  void redefine(Instrument changed) {
    instrument = changed;
    roundLot = changed.roundLot();
    quote = STALE;
  }

  void add(Order order) {
    Tier tier = order.tier();
    ladder(tier).add(order);
    undisplayed += tier == Tier.DISPLAYED ? 0 : 1;
    displayChanged(order);
    index(order);
  }

  /** Takes the order off the book, or out of the parked pegs, if it is there. */
  void remove(Order order) {
    if (order.resting()) {
      unindex(order);
      leave(order, order.tier());
    } else if (order.instructions().type().isPeg()) {
      waiting -= pegs.unpark(order) ? 1 : 0;
    }
  }

  /** Takes an order that no index holds off the book. */
  void leave(Order order, Tier tier) {
    ladder(tier).remove(order);
    undisplayed -= tier == Tier.DISPLAYED ? 0 : 1;
    order.asPosted = false;
    displayChanged(order);
  }

  /** M1: keeps an open peg that has no price. */
  void park(Order order) {
    pegs.park(order);
    waiting++;
  }

  void show(Order order, int shown) {
    if (order.resting()) {
      ladder(order.tier()).show(order, shown - order.shown);
      displayChanged(order);
    }
    order.shown = shown;
  }

  /** Changes the open quantity, by which discretion is indexed, to another above 0. */
  void resize(Order order, int leaves) {
    boolean indexed = anyDiscretion() && order.resting() && order.instructions().discretion() > 0;
    if (indexed) {
      unindex(order);
    }
    order.leaves = leaves;
    if (indexed) {
      index(order);
    }
    if (order.shown > leaves) {
      show(order, leaves);
    }
  }

  /** The indexes read the order's fields, so a change to those goes between these two calls. */
  void unindex(Order order) {
    waiting -= update(order, false);
  }

  void index(Order order) {
    waiting += update(order, true);
  }

  private int update(Order order, boolean present) {
    if (order.instructions().type().isPeg()) {
      pegs.update(order, present);
    }
    return Watchlist.concerns(order) ? watchlist.update(order, present) : 0;
  }

  private void displayChanged(Order order) {
    if (displayLog != null && order.display != Prices.NONE) {
      displayLog.add(order.display);
    }
    if (quote == Prices.NONE || side.reaches(order.display, quote)) {
      quote = STALE;
      listing.quotesMayHaveChanged();
    }
  }

  /** A slid order is always displayed one tick behind its ranked price (S1). */
  private long slidDisplay(int depth) {
    return depth < slid.size() ? instrument.ticks().behind(side, slid.price(depth)) : Prices.NONE;
  }

  private Ladder ladder(Tier tier) {
    return switch (tier) {
      case DISPLAYED -> displayed;
      case SLID -> slid;
      case HIDDEN -> hidden;
      case PEG -> pegged;
      case MIDPOINT -> midpoint;
    };
  }
}
