package fixvenue.simulator;

import fixvenue.core.market.Side;
import java.util.ArrayList;
import java.util.List;

/**
 * A simulated venue's book in one symbol. Levels may be given in any order: they are kept best
 * first, one to a price, with empty ones left out.
 */
public record SimulatedBook(List<BookLevel> bids, List<BookLevel> asks) {
  public static final SimulatedBook EMPTY = new SimulatedBook(List.of(), List.of());

  /** The most levels on a side, so that a snapshot fits one FIX message of 64 KiB. */
  public static final int MAX_LEVELS = 500;

  public SimulatedBook {
    bids = ranked(Side.BUY, bids);
    asks = ranked(Side.SELL, asks);
  }

  public List<BookLevel> side(Side side) {
    return side == Side.BUY ? bids : asks;
  }

  public SimulatedBook with(Side side, List<BookLevel> levels) {
    return side == Side.BUY ? new SimulatedBook(levels, asks) : new SimulatedBook(bids, levels);
  }

  public boolean isEmpty() {
    return bids.isEmpty() && asks.isEmpty();
  }

  private static List<BookLevel> ranked(Side side, List<BookLevel> levels) {
    List<BookLevel> sorted = new ArrayList<>(levels);
    sorted.removeIf(BookLevel::isEmpty);
    sorted.sort((one, other) -> Long.compare(side.rank(other.price()), side.rank(one.price())));
    List<BookLevel> merged = new ArrayList<>(sorted.size());
    for (BookLevel level : sorted) {
      int last = merged.size() - 1;
      if (last >= 0 && merged.get(last).price() == level.price()) {
        BookLevel same = merged.get(last);
        merged.set(
            last,
            new BookLevel(
                level.price(), same.size() + level.size(), same.hidden() + level.hidden()));
      } else {
        merged.add(level);
      }
    }
    if (merged.size() > MAX_LEVELS) {
      throw new IllegalArgumentException(
          "a side has %d prices; the most is %d".formatted(merged.size(), MAX_LEVELS));
    }
    return List.copyOf(merged);
  }
}
