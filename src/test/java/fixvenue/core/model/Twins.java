package fixvenue.core.model;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.InstructionsBuilder;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Prevention;
import fixvenue.core.order.Recycle;
import fixvenue.core.order.Request;
import fixvenue.core.order.Strategy;
import fixvenue.core.order.TimeInForce;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Orders that each differ from the last of their kind in a term or two, and contra orders that hold
 * them back. The core lets one order answer for those that are alike, so these show whether it
 * tells them apart by every term that matters.
 */
final class Twins {
  private static final int CHANGE_PERCENT = 20;
  private static final List<Owner> OWNERS =
      List.of(new Owner("ANN", "ANN"), new Owner("BOB", "BOB"));
  private static final List<Integer> SIZES = List.of(100, 200, 300);

  private enum Kind {
    DISCRETION,
    PEG,
    RECYCLE,
    CONTRA
  }

  private final Dice dice;
  private final Side side;
  private final Kind favourite;
  private final Map<String, Integer> lastChoices = new HashMap<>();
  private Kind kind = Kind.CONTRA;

  Twins(Dice dice, Side side) {
    this.dice = dice;
    this.side = side;
    favourite = dice.oneOf(List.of(Kind.DISCRETION, Kind.DISCRETION, Kind.PEG, Kind.RECYCLE));
  }

  Command next(String symbol, Function<Owner, Request> requests) {
    kind = dice.percent(65) ? favourite : Kind.CONTRA;
    Side own = kind == Kind.CONTRA ? side.contra() : side;
    Marking marking =
        own == Side.BUY ? Marking.BUY : choose("marking", List.of(Marking.SELL, Marking.SHORT));
    int size = choose("size", SIZES);
    long limit = dice.behindCentre(own, choose("limit", List.of(-1, 0, 1, 2)));
    InstructionsBuilder terms =
        Instructions.builder().handling(Handling.BOOK_ONLY).timeInForce(TimeInForce.GTX);
    switch (kind) {
      case DISCRETION -> {
        terms.discretion(choose("discretion", List.of(2, 3)) * Prices.CENT);
        dress(terms, size, choose("hidden", List.of(false, true)));
      }
      case PEG -> {
        peg(terms);
        limit = choose("capped", List.of(false, true)) ? limit : Prices.NONE;
      }
      case RECYCLE ->
          terms
              .handling(Handling.ROUTABLE)
              .hidden(choose("hidden", List.of(false, true)))
              .strategy(choose("strategy", List.of(Strategy.CYCLE, Strategy.PARALLEL_D)))
              .recycle(choose("recycle", List.of(Recycle.CROSSED, Recycle.LOCKED_OR_CROSSED)));
      case CONTRA -> dress(terms, size, dice.percent(85));
    }
    Request request = requests.apply(choose("owner", OWNERS));
    return new Command.NewOrder(request, symbol, marking, size, limit, terms.build(), Caps.NONE);
  }

  private void dress(InstructionsBuilder terms, int size, boolean hidden) {
    terms.prevention(
        choose(
            "prevention",
            List.of(Prevention.NONE, Prevention.CANCEL_NEWEST, Prevention.CANCEL_OLDEST)));
    if (hidden) {
      terms.hidden(true).minQuantity(Math.min(size, choose("minimum", List.of(0, 200, 300))));
    } else if (choose("reserve", List.of(false, true))) {
      terms.maxFloor(50);
    }
  }

  private void peg(InstructionsBuilder terms) {
    terms
        .type(choose("type", List.of(OrderType.PRIMARY_PEG, OrderType.MARKET_PEG)))
        .handling(choose("handling", List.of(Handling.BOOK_ONLY, Handling.POST_ONLY)))
        .pegOffset(side.rank(choose("offset", List.of(0, 1, 2, 3))) * Prices.CENT);
  }

  /** Mostly what the last order of this kind had. */
  private <T> T choose(String term, List<T> choices) {
    return choices.get(
        lastChoices.compute(
            kind + term,
            (key, last) ->
                last == null || dice.percent(CHANGE_PERCENT)
                    ? dice.between(0, choices.size() - 1)
                    : last));
  }
}
