package fixvenue.simulator.flow;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Side;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.InstructionsBuilder;
import fixvenue.core.order.TimeInForce;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The generated member. It keeps a few orders resting in each instrument, and takes at times. */
final class Member {
  private static final int RESTING_ORDERS = 12;

  /** A kind of order, and how many in a hundred are of it. */
  private enum Style {
    DISPLAYED(40),
    RESERVE(8),
    HIDDEN(10),
    /** Priced at the away contra quote and never routed, so that it trades here or slides. */
    LOCKING(17),
    /** A routable IOC at the away contra quote. */
    TAKING(25);

    private final int percent;

    Style(int percent) {
      this.percent = percent;
    }
  }

  private final Random random;
  private final Regime regime;
  private final Map<String, Deque<Long>> resting = new HashMap<>();
  private long orders;

  Member(Random random, Regime regime) {
    this.random = random;
    this.regime = regime;
  }

  void trade(Walk walk, List<Move> moves) {
    Style style = style(walk);
    Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
    long limit =
        style == Style.LOCKING || style == Style.TAKING
            ? walk.best(side.contra())
            : walk.behind(side, walk.best(side), random.nextInt(3));
    int size = walk.lots(5);
    InstructionsBuilder instructions = Instructions.builder().hidden(style == Style.HIDDEN);
    if (style == Style.RESERVE && size > walk.instrument().roundLot()) {
      instructions.maxFloor(walk.instrument().roundLot());
    }
    String symbol = walk.instrument().symbol();
    orders++;
    if (style == Style.TAKING) {
      instructions.timeInForce(TimeInForce.IOC);
    } else {
      instructions.handling(Handling.BOOK_ONLY);
      Deque<Long> open = resting.computeIfAbsent(symbol, unseen -> new ArrayDeque<>());
      open.add(orders);
      if (open.size() > RESTING_ORDERS) {
        moves.add(new Move.Cancel(open.remove()));
      }
    }
    moves.add(
        new Move.Order(orders, symbol, marking(walk, side), size, limit, instructions.build()));
  }

  private Style style(Walk walk) {
    int roll = random.nextInt(100);
    for (Style style : Style.values()) {
      roll -= style.percent;
      if (roll < 0 && (style != Style.HIDDEN || walk.isEquity())) {
        return style;
      }
    }
    return Style.DISPLAYED;
  }

  private Marking marking(Walk walk, Side side) {
    if (side == Side.BUY) {
      return Marking.BUY;
    }
    boolean sellsShort = random.nextInt(100) < (regime == Regime.FALL ? 60 : 10);
    return sellsShort && walk.isEquity() ? Marking.SHORT : Marking.SELL;
  }
}
