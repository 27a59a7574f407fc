package fixvenue.core.model;

import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.order.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** R2 to R6: how one pass is spread over our book and the away venues. */
final class ModelPass {
  /** The children sent by the last command, which have yet to learn their identifiers. */
  final List<ModelChild> sent = new ArrayList<>();

  private final ModelMarket market;
  private final ModelBooking booking;

  ModelPass(ModelMarket market, ModelBooking booking) {
    this.market = market;
    this.booking = booking;
  }

  /** Gives whether children left. If none did, the order has had an ordinary check of the book. */
  boolean run(ModelOrder order) {
    order.passVenues.clear();
    Strategy strategy = order.terms.strategy();
    boolean displayedOnly = strategy == Strategy.PARALLEL_T;
    ModelCheck check = new ModelCheck(market, booking, order);
    if (displayedOnly) {
      check.takeWithinLimit(part -> takes(part, true));
    } else {
      check.takeAll(part -> true);
    }
    if (order.leaves == 0 || market.restricts(order) || targets(order).isEmpty()) {
      if (displayedOnly) {
        ModelCheck last = market.restricts(order) ? check : new ModelCheck(market, booking, order);
        last.takeAll(part -> true);
      }
      check.finish();
      return false;
    }
    Map<String, Level> allotted = new LinkedHashMap<>();
    switch (strategy) {
      case CYCLE -> allot(allotted, atBest(order).get(0), bestAway(order), order.leaves);
      case PARALLEL_D -> parallelD(order, allotted);
      case PARALLEL_2D, PARALLEL_T -> walk(order, check, allotted, displayedOnly);
    }
    check.finish();
    long excess = displayedOnly ? 0 : order.leaves - total(allotted);
    order.passPrice = Prices.NONE;
    for (String venue : allotted.keySet()) {
      Level level = allotted.get(venue);
      sendIso(order, venue, (int) (level.size() + excess), level.price());
      excess = 0;
    }
    return !allotted.isEmpty();
  }

  /** R3: goes on to the next venue at the pass's price, if there is one and nothing better. */
  boolean cycleOn(ModelOrder order) {
    if (order.terms.strategy() != Strategy.CYCLE || bestAway(order) != order.passPrice) {
      return false;
    }
    Side side = order.side();
    long ours = market.bestRanked(side.contra(), contra -> true);
    ModelAway next =
        atBest(order).stream()
            .filter(venue -> !order.passVenues.contains(venue.name))
            .findFirst()
            .orElse(null);
    if (next == null || side.crosses(order.passPrice, ours)) {
      return false;
    }
    sendIso(order, next.name, order.leaves, order.passPrice);
    return true;
  }

  /** R4. */
  private void parallelD(ModelOrder order, Map<String, Level> allotted) {
    for (ModelAway venue : atBest(order)) {
      Level quote = venue.quote(order.side().contra());
      allot(allotted, venue, quote.price(), Math.min(quote.size(), order.leaves - total(allotted)));
    }
  }

  /** R5 and R6. */
  private void walk(
      ModelOrder order, ModelCheck check, Map<String, Level> allotted, boolean displayedOnly) {
    Side side = order.side();
    List<ModelAway> venues = table(order);
    Function<ModelAway, List<Level>> levels =
        venue ->
            displayedOnly ? List.of(venue.quote(side.contra())) : venue.depth.get(side.contra());
    long furthest = furthest(order);
    List<Long> prices =
        Stream.concat(
                venues.stream().flatMap(venue -> levels.apply(venue).stream()).map(Level::price),
                Stream.of(furthest))
            .filter(price -> side.reaches(furthest, price))
            .distinct()
            .sorted(Comparator.comparingLong(side::rank))
            .toList();
    for (long price : prices) {
      check.sweep(
          price, (int) (order.leaves - total(allotted)), part -> takes(part, displayedOnly));
      for (ModelAway venue : venues) {
        for (Level level : levels.apply(venue)) {
          if (level.price() == price) {
            allot(allotted, venue, price, Math.min(level.size(), order.leaves - total(allotted)));
          }
        }
      }
    }
  }

  private static boolean takes(Interest part, boolean displayedOnly) {
    return !displayedOnly || part.priorityClass() == Interest.DISPLAYED;
  }

  private static void allot(Map<String, Level> allotted, ModelAway venue, long price, long size) {
    if (size > 0) {
      allotted.merge(
          venue.name, new Level(price, size), (was, more) -> new Level(price, was.size() + size));
    }
  }

  private static long total(Map<String, Level> allotted) {
    return allotted.values().stream().mapToLong(Level::size).sum();
  }

  private long bestAway(ModelOrder order) {
    return market.awayProtected(order.side().contra());
  }

  private List<ModelAway> atBest(ModelOrder order) {
    return targets(order).stream()
        .filter(venue -> venue.quote(order.side().contra()).price() == bestAway(order))
        .toList();
  }

  /** The venues whose protected quotes the order may go for, in table order. */
  List<ModelAway> targets(ModelOrder order) {
    Side side = order.side();
    return table(order).stream()
        .filter(venue -> side.reaches(furthest(order), venue.quote(side.contra()).price()))
        .toList();
  }

  private List<ModelAway> table(ModelOrder order) {
    return market.tables.get(order.terms.strategy()).stream()
        .map(market.away::get)
        .filter(venue -> !venue.selfHelp && open(order, venue))
        .toList();
  }

  /** R2: the limit, or the best protected quote that the order cannot go for. */
  private long furthest(ModelOrder order) {
    return market.protectedVenues().stream()
        .filter(venue -> !open(order, venue))
        .mapToLong(venue -> venue.quote(order.side().contra()).price())
        .reduce(order.reach, order.side()::worse);
  }

  private boolean open(ModelOrder order, ModelAway venue) {
    return market.tables.get(order.terms.strategy()).contains(venue.name)
        && !venue.changes.get(order.side().contra()).equals(order.triedQuotes.get(venue.name));
  }

  private void sendIso(ModelOrder order, String venue, int size, long price) {
    order.passVenues.add(venue);
    order.passPrice = order.side().better(order.passPrice, price);
    send(order, venue, size, price, true);
  }

  void send(ModelOrder order, String venue, int size, long price, boolean iso) {
    ModelChild child = new ModelChild(order, venue, price, size);
    order.triedQuotes.put(venue, market.away.get(venue).changes.get(order.side().contra()));
    order.hasRouted = true;
    order.children.add(child);
    sent.add(child);
    market.outcomes.add(Outcomes.child(order.name, venue, order.marking, size, price, iso));
  }
}
