package fixvenue.core.routing;

import fixvenue.core.book.Order;
import fixvenue.core.market.Depth;
import fixvenue.core.market.Level;
import fixvenue.core.market.Side;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Strategy;
import fixvenue.core.rules.Check;
import fixvenue.core.rules.Scope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** R3 to R6: how one pass shares out what our book has left. */
final class Strategies {
  private Strategies() {}

  static Scope scope(Strategy strategy) {
    return strategy == Strategy.PARALLEL_T ? Scope.DISPLAYED_SIZE : Scope.EVERYTHING;
  }

  static Reason reason(Strategy strategy) {
    return switch (strategy) {
      case CYCLE -> Reason.ROUTED_CYCLE;
      case PARALLEL_D -> Reason.ROUTED_PARALLEL_D;
      case PARALLEL_2D -> Reason.ROUTED_PARALLEL_2D;
      case PARALLEL_T -> Reason.ROUTED_PARALLEL_T;
    };
  }

  /** The pass's children, the first child first. None if it has nowhere to go. */
  static List<Allotment> allot(Order order, long limit, Street street, Check check) {
    List<String> atBest = street.quoting(street.best());
    if (atBest.isEmpty()) {
      return List.of();
    }
    return switch (order.instructions().strategy()) {
      case CYCLE -> List.of(new Allotment(atBest.get(0), street.best(), check.open()));
      case PARALLEL_D -> withExcess(atOnePrice(atBest, street, check), check);
      case PARALLEL_2D -> withExcess(sweep(order, limit, street, check), check);
      case PARALLEL_T -> sweep(order, limit, street, check);
    };
  }

  /** R4: each venue gets up to its quoted size, in table order. */
  private static List<Allotment> atOnePrice(List<String> venues, Street street, Check check) {
    List<Allotment> children = new ArrayList<>();
    for (String venue : venues) {
      if (check.open() > 0) {
        children.add(allot(venue, street.open(venue).quote(), check));
      }
    }
    return children;
  }

  /** R5 and R6: walks every price, best first, with our book first at each. */
  private static List<Allotment> sweep(Order order, long limit, Street street, Check check) {
    Side side = order.side();
    Strategy strategy = order.instructions().strategy();
    long bound = street.bound(limit);
    Map<String, Allotment> byVenue = new LinkedHashMap<>();
    for (Slice slice : slices(side, strategy, street, bound)) {
      check.takeWhileSweeping(slice.level.price(), scope(strategy));
      if (check.open() == 0 || check.awaitsSweep()) {
        break;
      }
      byVenue.merge(
          slice.venue,
          allot(slice.venue, slice.level, check),
          (earlier, worse) -> worse.plus(earlier.size()));
    }
    if (!check.awaitsSweep()) {
      check.takeWhileSweeping(bound, scope(strategy));
    }
    return List.copyOf(byVenue.values());
  }

  /** What the venues display within the bound, by price and then table order. */
  private static List<Slice> slices(Side side, Strategy strategy, Street street, long bound) {
    List<Slice> slices = new ArrayList<>();
    for (String venue : street.table()) {
      Depth depth = street.open(venue);
      for (Level level :
          strategy == Strategy.PARALLEL_T ? List.of(depth.quote()) : depth.levels()) {
        if (side.reaches(bound, level.price())) {
          slices.add(new Slice(venue, level));
        }
      }
    }
    slices.sort(Comparator.comparingLong(slice -> side.rank(slice.level.price())));
    return slices;
  }

  private static Allotment allot(String venue, Level level, Check check) {
    int size = (int) Math.min(check.open(), level.size());
    check.withhold(size);
    return new Allotment(venue, level.price(), size);
  }

  private static List<Allotment> withExcess(List<Allotment> allotted, Check check) {
    List<Allotment> children = new ArrayList<>(allotted);
    if (!children.isEmpty()) {
      children.set(0, children.get(0).plus(check.open()));
    }
    return children;
  }

  private record Slice(String venue, Level level) {}
}
