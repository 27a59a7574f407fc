package fixvenue.audit.check;

import fixvenue.core.market.Level;
import fixvenue.core.order.OrderState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** One side of our book, rebuilt from the states that the events left their orders in. */
final class Queue {
  /** X2's classes, first to last. */
  enum Kind {
    DISPLAYED,
    HIDDEN_OR_SLID,
    PEG,
    MIDPOINT,
    RESERVE,
    DISCRETION
  }

  /** A part of an order, with its place. */
  record Place(long price, Kind kind, long timestamp, OrderState order) {}

  private final Way way;
  private final NavigableSet<Place> places;
  private final NavigableMap<Long, Long> displayed;

  /** The orders with discretion, by timestamp. */
  private final NavigableMap<Long, OrderState> reaching = new TreeMap<>();

  Queue(Way way) {
    this.way = way;
    places =
        new TreeSet<>(
            Comparator.comparingLong((Place place) -> -way.sign * place.price())
                .thenComparing(Place::kind)
                .thenComparingLong(Place::timestamp));
    displayed = new TreeMap<>(Comparator.comparingLong(price -> -way.sign * price));
  }

  /** The class of an order's displayed size, or of all of a hidden order. */
  static Kind kind(OrderState order) {
    return switch (order.instructions().type()) {
      case MIDPOINT_PEG -> Kind.MIDPOINT;
      case PRIMARY_PEG, MARKET_PEG -> Kind.PEG;
      case LIMIT, MARKET ->
          order.display() == order.ranked() ? Kind.DISPLAYED : Kind.HIDDEN_OR_SLID;
    };
  }

  void add(Standing standing) {
    places.addAll(placesOf(standing));
    show(standing.order(), 1);
    if (standing.order().resting() && standing.order().instructions().discretion() > 0) {
      reaching.put(standing.timestamp(), standing.order());
    }
  }

  void remove(Standing standing) {
    placesOf(standing).forEach(places::remove);
    show(standing.order(), -1);
    reaching.remove(standing.timestamp());
  }

  Stream<Place> aheadOf(Place place) {
    Stream<Place> ranked = places.headSet(place, false).stream();
    return place.kind() == Kind.DISCRETION ? Stream.concat(ranked, olderDiscretion(place)) : ranked;
  }

  private Stream<Place> olderDiscretion(Place place) {
    return reaching.headMap(place.timestamp()).entrySet().stream()
        .map(older -> new Place(place.price(), Kind.DISCRETION, older.getKey(), older.getValue()))
        .filter(
            older ->
                way.sign * (place.price() - older.order().limit())
                    <= older.order().instructions().discretion());
  }

  long bestRanked() {
    return places.isEmpty() ? 0 : places.first().price();
  }

  long bestDisplayed() {
    return displayed.isEmpty() ? 0 : displayed.firstKey();
  }

  /** The size displayed at each price, best first. */
  Stream<Level> depth() {
    return displayed.entrySet().stream().map(level -> new Level(level.getKey(), level.getValue()));
  }

  private void show(OrderState order, int sign) {
    if (order.resting() && order.shown() > 0) {
      displayed.merge(
          order.display(),
          (long) sign * order.shown(),
          (size, change) -> size + change == 0 ? null : size + change);
    }
  }

  private static List<Place> placesOf(Standing standing) {
    OrderState order = standing.order();
    List<Place> parts = new ArrayList<>(2);
    boolean hidden = order.display() == 0;
    if (order.resting() && (hidden || order.shown() > 0)) {
      parts.add(new Place(order.ranked(), kind(order), standing.timestamp(), order));
    }
    if (order.resting() && !hidden && order.leaves() > order.shown()) {
      parts.add(new Place(order.ranked(), Kind.RESERVE, standing.timestamp(), order));
    }
    return parts;
  }
}
