package fixvenue.gateway.feed;

import fixvenue.core.market.DepthChanges;
import fixvenue.core.market.Level;
import fixvenue.core.market.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** One side's prices as a subscriber holds them. It tells each difference, best price first. */
final class SentDepth {
  /** Hears that a price is {@link BookWatch#NEW}, has changed its size, or is gone. */
  interface Differences {
    void add(char action, Level level);
  }

  private final Side side;
  private final Comparator<Level> bestFirst;
  private List<Level> levels = new ArrayList<>();

  /** Of the core's depth, when {@link #levels} last matched it. */
  DepthChanges.Version version = DepthChanges.NEVER_READ;

  SentDepth(Side side) {
    this.side = side;
    bestFirst = Comparator.comparingLong(level -> -side.rank(level.price()));
  }

  List<Level> levels() {
    return levels;
  }

  /** Takes on all the prices that there are now, best first. */
  void replace(List<Level> after, Differences differences) {
    int old = 0;
    for (Level level : after) {
      while (old < levels.size() && side.crosses(levels.get(old).price(), level.price())) {
        delete(levels.get(old++), differences);
      }
      if (old == levels.size() || levels.get(old).price() != level.price()) {
        differences.add(BookWatch.NEW, level);
      } else if (levels.get(old++).size() != level.size()) {
        differences.add(BookWatch.CHANGE, level);
      }
    }
    levels.subList(old, levels.size()).forEach(gone -> delete(gone, differences));
    levels = new ArrayList<>(after);
  }

  /** Takes on the sizes at some prices, where 0 is none. The rest stay. */
  void amend(List<Level> changed, Differences differences) {
    for (Level level : changed) {
      int index = Collections.binarySearch(levels, level, bestFirst);
      if (index < 0) {
        if (level.size() > 0) {
          levels.add(~index, level);
          differences.add(BookWatch.NEW, level);
        }
      } else if (level.size() == 0) {
        delete(levels.remove(index), differences);
      } else if (levels.set(index, level).size() != level.size()) {
        differences.add(BookWatch.CHANGE, level);
      }
    }
  }

  private static void delete(Level gone, Differences differences) {
    differences.add(BookWatch.DELETE, new Level(gone.price(), 0));
  }
}
