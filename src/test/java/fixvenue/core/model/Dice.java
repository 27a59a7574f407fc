package fixvenue.core.model;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded choices of prices and sizes for one regime. */
final class Dice {
  private final Random random;
  private final Regime regime;
  private final Grid grid;

  Dice(Regime regime, long seed) {
    this.regime = regime;
    random = new Random(seed * 1_000_003 + regime.name().length() * 7919L + regime.centre);
    grid = Grid.of(regime.ticks);
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  <T> T oneOf(T[] choices) {
    return oneOf(List.of(choices));
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return List.copyOf(copy);
  }

  /** For a buy, so many ticks below the centre; never off the end of the prices. */
  long behindCentre(Side side, int ticks) {
    long price = regime.centre;
    for (int i = 0; i < Math.abs(ticks); i++) {
      long next = grid.behind(ticks > 0 ? side : side.contra(), price);
      price = next == Prices.NONE ? price : next;
    }
    return price;
  }

  /** A limit, now and then off the tick. */
  long limit(Side side) {
    return behindCentre(side, between(-3, 4)) + (percent(1) ? 50 : 0);
  }

  /** Round lots, odd lots and mixed lots. */
  int size() {
    if (regime.option()) {
      return between(1, 12);
    }
    return percent(70) ? 100 * between(1, 4) : 10 * between(1, 15);
  }
}
