package fixvenue.core.model;

import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.order.Child;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Away venues that quote at random, and answer children late, in pieces, twice or never. */
final class AwayFlow {
  private final Regime regime;
  private final Dice dice;
  private final String symbol;
  private final Set<String> down = new HashSet<>();

  /** The children that their venue has yet to finish with, those written off included. */
  private final List<Child> working = new ArrayList<>();

  private final List<Command> reported = new ArrayList<>();

  AwayFlow(Regime regime, Dice dice, String symbol) {
    this.regime = regime;
    this.dice = dice;
    this.symbol = symbol;
  }

  void receive(Child child) {
    working.add(child);
  }

  boolean busy() {
    return !working.isEmpty();
  }

  Command quote() {
    String venue = dice.oneOf(regime.venues());
    if (down.remove(venue)) {
      return new Command.AwayLink(venue, true);
    }
    if (dice.percent(4)) {
      down.add(venue);
      return new Command.AwayLink(venue, false);
    }
    int bid = dice.percent(70) ? dice.between(1, 5) : dice.between(-2, 1);
    int ask = Math.max(1 - bid, dice.percent(70) ? dice.between(1, 5) : dice.between(-2, 1));
    return new Command.AwayQuote(venue, symbol, depth(Side.BUY, bid), depth(Side.SELL, ask));
  }

  private List<Level> depth(Side side, int ticks) {
    return IntStream.range(ticks, ticks + dice.between(0, 3))
        .mapToObj(at -> dice.behindCentre(side, at))
        .distinct()
        .map(price -> new Level(price, dice.size()))
        .toList();
  }

  /** The next word on a random child. */
  Command answer() {
    if (!reported.isEmpty() && dice.percent(8)) {
      return reported.get(Math.max(0, reported.size() - dice.between(1, 4)));
    }
    Child child = dice.oneOf(working);
    if (dice.percent(down.contains(child.venue()) ? 30 : 4)) {
      return new Command.WriteOff(child.id());
    }
    if (down.remove(child.venue())) {
      return new Command.AwayLink(child.venue(), true);
    }
    int left = child.size() - child.filled();
    int size = dice.percent(35) ? 0 : Math.min(left, dice.size());
    long better = Grid.of(regime.ticks).behind(child.marking().side(), child.price());
    long price = better != Prices.NONE && dice.percent(10) ? better : child.price();
    String execId = "e" + reported.size();
    Child after = child.withFill(execId, size, price);
    boolean done = size == 0 || size == left || dice.percent(30);
    working.remove(child);
    if (!done) {
      working.add(after);
    }
    Command report =
        new Command.ChildReport(
            child.venue(),
            child.id(),
            execId,
            size,
            size == 0 ? Prices.NONE : price,
            after.filled(),
            Prices.average(after.notional(), after.filled()),
            done);
    reported.add(report);
    return report;
  }
}
