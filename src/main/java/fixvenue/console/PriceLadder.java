package fixvenue.console;

import com.fasterxml.jackson.annotation.JsonInclude;
import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.market.Ticks;
import fixvenue.core.order.OrderState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Lays our book and the away books against one column of prices. One thread builds and reads it.
 */
final class PriceLadder {
  /** How many rungs there are at most on each side of the middle. */
  static final int REACH = 40;

  private static final int LONGEST_EMPTY_RUN = 3;

  private final Ticks ticks;
  private final NavigableMap<Long, Rung> rungs = new TreeMap<>(Comparator.reverseOrder());

  /**
   * One price. Our size is keyed by its kind. A slid order counts twice: as {@code slid} where it
   * is ranked, and as {@code slidShown} where it is displayed.
   */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Rung(
      @Nullable String price,
      Map<String, Long> bid,
      Map<String, Long> ask,
      Map<String, AwaySize> away) {
    /** Stands for a run of prices at which there is nothing. */
    static final Rung GAP = new Rung(null, Map.of(), Map.of(), Map.of());

    static Rung at(long price) {
      return new Rung(Prices.format(price), new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    }
  }

  record AwaySize(String side, long size, long hidden) {}

  /** Highest price first. {@code middle} is the index of the rung to centre on. */
  record Layout(List<Rung> rungs, int middle) {}

  PriceLadder(Ticks ticks) {
    this.ticks = ticks;
  }

  /** {@code depth} is exact however deep the book is; {@code orders} may be only its front. */
  void addOurs(Side side, List<Level> depth, List<OrderState> orders) {
    depth.forEach(level -> add(side, level.price(), "displayed", level.size()));
    for (OrderState order : orders) {
      if (order.display() == Prices.NONE) {
        add(
            side,
            order.ranked(),
            order.instructions().type().isPeg() ? "pegged" : "hidden",
            order.leaves());
        continue;
      }
      add(side, order.ranked(), "reserve", order.leaves() - order.shown());
      if (order.slid()) {
        add(side, order.ranked(), "slid", order.shown());
        add(side, order.display(), "slidShown", order.shown());
        add(side, order.display(), "displayed", -order.shown());
      }
    }
  }

  void addAway(String venue, Side side, long price, long size, long hidden) {
    rungs
        .computeIfAbsent(price, Rung::at)
        .away()
        .put(venue, new AwaySize(side == Side.BUY ? "bid" : "ask", size, hidden));
  }

  /** Centres on the NBBO, or on {@code fallback} where the ladder has neither side of it. */
  Layout layOut(long nbb, long nbo, long fallback) {
    long high = Math.max(nbb, nbo);
    if (high == Prices.NONE) {
      high =
          rungs.isEmpty()
              ? Side.BUY.better(ticks.round(Side.BUY, fallback), ticks.round(Side.SELL, 1))
              : rungs.firstKey();
    }
    long low = Side.BUY.worse(Side.BUY.worse(nbb, nbo), high);
    rungs.computeIfAbsent(high, Rung::at);
    rungs.computeIfAbsent(low, Rung::at);
    pad(Side.SELL, rungs.firstKey());
    pad(Side.BUY, rungs.lastKey());

    List<Rung> column = new ArrayList<>();
    int middle = 0;
    for (Map.Entry<Long, Rung> rung : rungs.entrySet()) {
      long price = rung.getKey();
      middle += column.size() * ((price == high ? 1 : 0) + (price == low ? 1 : 0));
      column.add(rung.getValue());
      Long next = rungs.higherKey(price);
      column.addAll(next == null ? List.of() : between(price, next));
    }
    middle /= 2;
    int first = Math.max(0, middle - REACH);
    return new Layout(
        column.subList(first, Math.min(column.size(), middle + REACH)), middle - first);
  }

  private void add(Side side, long price, String kind, long size) {
    if (size != 0) {
      Rung rung = rungs.computeIfAbsent(price, Rung::at);
      (side == Side.BUY ? rung.bid() : rung.ask())
          .merge(kind, size, (a, b) -> a + b == 0 ? null : a + b);
    }
  }

  /** Adds empty rungs behind the last price of a side, so that a thin book still fills the page. */
  private void pad(Side side, long last) {
    long price = ticks.behind(side, last);
    for (int count = 0; count < REACH && price != Prices.NONE; count++) {
      rungs.put(price, Rung.at(price));
      price = ticks.behind(side, price);
    }
  }

  private List<Rung> between(long upper, long lower) {
    List<Rung> empty = new ArrayList<>();
    for (long price = ticks.behind(Side.BUY, upper);
        price > lower;
        price = ticks.behind(Side.BUY, price)) {
      if (empty.size() == LONGEST_EMPTY_RUN) {
        return List.of(empty.get(0), Rung.GAP, Rung.at(ticks.behind(Side.SELL, lower)));
      }
      empty.add(Rung.at(price));
    }
    return empty;
  }
}
