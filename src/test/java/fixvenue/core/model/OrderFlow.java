package fixvenue.core.model;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.order.Balance;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.InstructionsBuilder;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Prevention;
import fixvenue.core.order.Recycle;
import fixvenue.core.order.Request;
import fixvenue.core.order.Sliding;
import fixvenue.core.order.Strategy;
import fixvenue.core.order.TimeInForce;
import java.util.List;
import java.util.Optional;

/** Members' random requests. */
final class OrderFlow {
  private static final List<Owner> OWNERS =
      List.of(new Owner("ANN", "ANN"), new Owner("BOB", "BOB"));
  private static final List<Handling> AT_HOME =
      List.of(
          Handling.BOOK_ONLY,
          Handling.BOOK_ONLY,
          Handling.BOOK_ONLY,
          Handling.POST_ONLY,
          Handling.PARTIAL_POST_ONLY);
  private static final List<Handling> DIRECTED =
      List.of(Handling.DESTINATION_SPECIFIC, Handling.DIRECTED_ISO, Handling.MODIFIED_DIRECTED_ISO);

  private final Regime regime;
  private final Dice dice;
  private final String symbol;
  private final Optional<Twins> twins;
  private int requests;

  OrderFlow(Regime regime, Dice dice, String symbol) {
    this.regime = regime;
    this.dice = dice;
    this.symbol = symbol;
    Side side = dice.oneOf(Side.values());
    twins = regime == Regime.TWINS ? Optional.of(new Twins(dice, side)) : Optional.empty();
  }

  Command order(long now) {
    if (twins.isPresent() && dice.percent(90)) {
      return twins.get().next(symbol, this::request);
    }
    Marking marking = dice.percent(50) ? Marking.BUY : sale(1);
    Handling handling = dice.oneOf(AT_HOME);
    if (regime.routes && dice.percent(55)) {
      handling = dice.percent(80) ? Handling.ROUTABLE : dice.oneOf(DIRECTED);
    }
    InstructionsBuilder terms = Instructions.builder().handling(handling);
    if (handling.isDirected()) {
      terms.destination(dice.oneOf(regime.venues()));
    } else if (handling == Handling.ROUTABLE) {
      terms.strategy(dice.oneOf(Strategy.values())).balance(dice.oneOf(Balance.values()));
      terms.recycle(dice.oneOf(Recycle.values()));
    } else if (handling == Handling.PARTIAL_POST_ONLY) {
      terms.maxRemovePercent(dice.oneOf(List.of(0, 25, 50, 75, 100, 100)));
    }
    int size = dice.size();
    long limit = dice.limit(marking.side());
    if (!handling.isDirectedIso()) {
      duration(terms, handling, now);
      limit = style(terms, size) ? limit : Prices.NONE;
    }
    Request request = request(dice.oneOf(OWNERS));
    return new Command.NewOrder(request, symbol, marking, size, limit, terms.build(), Caps.NONE);
  }

  private void duration(InstructionsBuilder terms, Handling handling, long now) {
    if (dice.percent(handling.posts() ? 2 : 15)) {
      terms.timeInForce(TimeInForce.IOC);
    } else if (dice.percent(10)) {
      terms.timeInForce(TimeInForce.GTD).expireTime(now + dice.between(0, 90) * Flow.MINUTE);
    } else {
      terms.timeInForce(
          dice.oneOf(List.of(TimeInForce.DAY, TimeInForce.GTC, TimeInForce.GTX, TimeInForce.GTX)));
    }
  }

  /** Chooses among instructions that do not contradict each other. Gives whether it has a limit. */
  private boolean style(InstructionsBuilder terms, int size) {
    Instructions so = terms.build();
    Handling handling = so.handling();
    boolean bookOnly = handling == Handling.BOOK_ONLY;
    boolean sweeps = so.strategy() == Strategy.PARALLEL_2D || so.strategy() == Strategy.PARALLEL_T;
    if (regime.furtherTypes && (!sweeps || regime == Regime.BEYOND_THE_MODEL) && dice.percent(25)) {
      terms.prevention(dice.oneOf(Prevention.values()));
    }
    if (dice.percent(4)) {
      terms.type(OrderType.MARKET).timeInForce(TimeInForce.IOC).expireTime(0);
      return false;
    }
    if (regime.furtherTypes
        && (bookOnly || handling == Handling.POST_ONLY)
        && dice.percent(regime == Regime.MANY_PEGS ? 70 : 25)) {
      return peg(terms);
    }
    terms.iso(!handling.routes() && dice.percent(10));
    terms.sliding(dice.percent(80) ? Sliding.SLIDE : dice.oneOf(Sliding.values()));
    boolean further = regime.furtherTypes && bookOnly;
    boolean hidden = dice.percent(regime.option() ? 1 : 20);
    if (hidden) {
      terms.hidden(true).sliding(dice.percent(85) ? Sliding.SLIDE : Sliding.OPT_OUT);
    } else if (!so.immediate() && size > 3 && dice.percent(25)) {
      terms.maxFloor(size > 100 && dice.percent(70) ? 100 : size / 3);
    }
    if (further && (hidden || so.immediate()) && dice.percent(30)) {
      terms.minQuantity(Math.min(size, dice.size()));
    } else if (further && so.immediate() && dice.percent(40)) {
      terms.timeInForce(TimeInForce.FOK);
    }
    if (!handling.posts() && dice.percent(percentWithDiscretion())) {
      terms.discretion(dice.between(1, 4) * regime.ticks.at(regime.centre));
    }
    return true;
  }

  private int percentWithDiscretion() {
    if (regime == Regime.MUCH_DISCRETION) {
      return 75;
    }
    return regime.furtherTypes || regime.option() ? 15 : 0;
  }

  private boolean peg(InstructionsBuilder terms) {
    OrderType type =
        dice.oneOf(List.of(OrderType.PRIMARY_PEG, OrderType.MARKET_PEG, OrderType.MIDPOINT_PEG));
    terms.type(type);
    if (type != OrderType.MIDPOINT_PEG) {
      terms.pegOffset(dice.between(-2, 2) * Prices.CENT);
    }
    return dice.percent(50);
  }

  Command cancel(OrderState order) {
    return new Command.Cancel(request(order.owner()), order.clOrdId());
  }

  Command replace(OrderState order) {
    boolean remarks = order.side() == Side.SELL && !regime.option() && dice.percent(30);
    boolean reprices = order.limit() != Prices.NONE && dice.percent(40);
    return new Command.Replace(
        request(order.owner()),
        order.clOrdId(),
        null,
        remarks ? sale(0) : null,
        null,
        dice.percent(70) ? Integer.valueOf(dice.size()) : null,
        reprices ? Long.valueOf(dice.limit(order.side())) : null,
        false,
        Caps.NONE);
  }

  private Marking sale(int percentShortInOptions) {
    if (!dice.percent(regime.option() ? percentShortInOptions : 65)) {
      return Marking.SELL;
    }
    return dice.percent(85) ? Marking.SHORT : Marking.SHORT_EXEMPT;
  }

  private Request request(Owner owner) {
    return new Request(owner, "o" + ++requests, "", false);
  }
}
