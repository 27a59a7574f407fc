package fixvenue.core.model;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Level;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.market.Ticks;
import fixvenue.core.order.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One symbol's state in the model, and what the last command did to it. */
final class ModelMarket {
  final Grid grid;
  final boolean option;
  final int roundLot;

  /** The open orders, on the book or not, in order of arrival. */
  final List<ModelOrder> open = new ArrayList<>();

  final Map<String, ModelAway> away = new LinkedHashMap<>();
  final Map<Strategy, List<String>> tables = new EnumMap<>(Strategy.class);
  final List<String> outcomes = new ArrayList<>();
  Phase phase = Phase.REGULAR;
  boolean halted;
  int restrictedDays;
  long priorClose;
  long lastTrade;
  private long stamps;

  ModelMarket(Instrument instrument, List<String> venues) {
    grid = Grid.of(instrument.ticks());
    option = instrument.ticks() != Ticks.EQUITY;
    roundLot = instrument.roundLot();
    priorClose = instrument.priorClose();
    venues.forEach(name -> away.put(name, new ModelAway(name, roundLot)));
    for (Strategy strategy : Strategy.values()) {
      tables.put(strategy, venues);
    }
  }

  long stamp() {
    return ++stamps;
  }

  /** One side's resting orders, in X2 priority. */
  List<ModelOrder> book(Side side) {
    return resting(side)
        .map(Interest::first)
        .sorted(Interest.PRIORITY)
        .map(Interest::order)
        .toList();
  }

  private Stream<ModelOrder> resting(Side side) {
    return open.stream().filter(order -> order.resting && order.side() == side);
  }

  List<ModelOrder> oldestFirst(Predicate<ModelOrder> kind) {
    return open.stream()
        .filter(kind)
        .sorted(Comparator.comparingLong(order -> order.timestamp))
        .toList();
  }

  List<Level> displayed(Side side) {
    return resting(side)
        .filter(order -> order.shown > 0)
        .map(order -> new Level(order.display, order.shown))
        .toList();
  }

  /** The best ranked price among one side's orders of some kind, or none. */
  long bestRanked(Side side, Predicate<ModelOrder> kind) {
    return best(side, resting(side).filter(kind).mapToLong(order -> order.ranked));
  }

  long bestDisplayed(Side side) {
    return best(side, displayed(side).stream().mapToLong(Level::price));
  }

  /** Q3. */
  List<ModelAway> protectedVenues() {
    return away.values().stream().filter(venue -> !venue.selfHelp).toList();
  }

  long awayProtected(Side side) {
    return best(side, protectedVenues().stream().mapToLong(venue -> venue.quote(side).price()));
  }

  long ownQuote(Side side) {
    return ModelAway.quoteOf(side, displayed(side), roundLot).price();
  }

  /** Q4. */
  long national(Side side) {
    long abroad = best(side, away.values().stream().mapToLong(venue -> venue.quote(side).price()));
    return side.better(abroad, ownQuote(side));
  }

  Quotes quotes() {
    return new Quotes(
        awayProtected(Side.BUY),
        awayProtected(Side.SELL),
        ownQuote(Side.BUY),
        ownQuote(Side.SELL),
        national(Side.BUY),
        national(Side.SELL),
        phase,
        restrictedDays > 0);
  }

  /** Whether H2 to H5 bind the order now. */
  boolean restricts(ModelOrder order) {
    return restricts(order.marking);
  }

  boolean restricts(Marking marking) {
    return restrictedDays > 0 && marking == Marking.SHORT;
  }

  /** T4 and V1. */
  boolean trading() {
    return !halted && phase != Phase.CLOSED && (!option || phase == Phase.REGULAR);
  }

  /** H1: any trade, ours or away. */
  void print(long price) {
    if (phase == Phase.REGULAR && !option) {
      lastTrade = price;
    }
    if (triggers(price)) {
      restrictedDays = 2;
    }
  }

  boolean triggers(long price) {
    return phase == Phase.REGULAR && price * 10 <= priorClose * 9;
  }

  void fill(ModelOrder order, int size, long price, String where) {
    outcomes.add(Outcomes.fill(order.name, size, price, where));
    order.filled += size;
    reduce(order, size);
  }

  void cancel(ModelOrder order, char letter) {
    outcomes.add(Outcomes.cancel(order.name, order.leaves, letter));
    reduce(order, order.leaves);
  }

  void reduce(ModelOrder order, int size) {
    order.leaves -= size;
    order.shown = Math.min(order.shown, order.leaves);
    if (order.leaves == 0) {
      order.resting = false;
      open.remove(order);
    }
  }

  static long best(Side side, LongStream prices) {
    return prices.reduce(Prices.NONE, side::better);
  }
}
