package fixvenue.core.model;

import fixvenue.core.market.Level;
import fixvenue.core.market.Side;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the model knows of an away venue. */
final class ModelAway {
  final String name;
  final Map<Side, List<Level>> depth = new EnumMap<>(Side.class);

  /** R2: when each side's quote last changed its price or size. */
  final Map<Side, Long> changes = new EnumMap<>(Side.class);

  /** R8: the sides whose change RECYCLE has yet to act on. */
  final Set<Side> unseen = EnumSet.noneOf(Side.class);

  private final int roundLot;
  boolean up;
  boolean selfHelp;
  long selfHelpLifted;

  ModelAway(String name, int roundLot) {
    this.name = name;
    this.roundLot = roundLot;
    for (Side side : Side.values()) {
      depth.put(side, List.of());
      changes.put(side, 0L);
    }
  }

  void show(List<Level> bids, List<Level> asks, long stamp) {
    show(Side.BUY, bids, stamp);
    show(Side.SELL, asks, stamp);
  }

  private void show(Side side, List<Level> levels, long stamp) {
    Level before = quote(side);
    depth.put(side, levels);
    if (!quote(side).equals(before)) {
      changes.put(side, stamp);
      unseen.add(side);
    }
  }

  Level quote(Side side) {
    return quoteOf(side, depth.get(side), roundLot);
  }

  /** Q2: the best price at which the size at that price or better makes a round lot. */
  static Level quoteOf(Side side, List<Level> levels, int roundLot) {
    return levels.stream()
        .sorted(Comparator.comparingLong(level -> -side.rank(level.price())))
        .map(level -> new Level(level.price(), sizeAtOrBetter(side, levels, level.price())))
        .filter(level -> level.size() >= roundLot)
        .findFirst()
        .orElse(Level.NONE);
  }

  private static long sizeAtOrBetter(Side side, List<Level> levels, long price) {
    return levels.stream()
        .filter(at -> side.reaches(at.price(), price))
        .mapToLong(Level::size)
        .sum();
  }
}
