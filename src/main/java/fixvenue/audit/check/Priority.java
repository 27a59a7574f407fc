package fixvenue.audit.check;

import static fixvenue.audit.Wording.price;

import fixvenue.audit.Wording;
import fixvenue.audit.check.Finding.Check;
import fixvenue.audit.check.Queue.Kind;
import fixvenue.audit.check.Queue.Place;
import fixvenue.core.market.Ticks;
import fixvenue.core.message.Event;
import fixvenue.core.order.Fill;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.Liquidity;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Strategy;

/** X1, X2, X5 and X7: who trades first. */
final class Priority {
  private Priority() {}

  static void checkTrade(Moment moment, Event.Filled taker, Event.Filled maker) {
    Standing resting = moment.ledger().standing(maker.order());
    OrderState order = resting.order();
    Market market = moment.ledger().market(order.symbol());
    Way way = resting.way();
    long price = maker.fill().price();
    String traded = "traded at " + price(price) + ",";
    if (!order.resting()) {
      moment.find(Check.PRIORITY, order, traded, "though it was not on the book");
      return;
    }
    OrderState incoming = moment.ledger().standing(taker.order()).order();
    long displayedAgainst = market.queue(way.other()).bestDisplayed();
    if (price != order.ranked() && !mayTradeAway(market, order, price, displayedAgainst)) {
      moment.find(Check.PRICE, order, traded, "not at its ranked price of", price(order.ranked()));
    }
    if (price == displayedAgainst && !incoming.resting()) {
      moment.find(
          Check.PRIORITY, incoming, traded, "ahead of an order displayed there on its own side");
    }
    market
        .queue(way)
        .aheadOf(place(resting, maker.fill()))
        .filter(
            ahead -> ahead.order().id() != order.id() && !mayPass(moment, incoming, ahead, price))
        .findFirst()
        .ifPresent(
            ahead ->
                moment.find(
                    Check.PRIORITY, order, traded, "ahead of", Wording.name(ahead.order())));
  }

  /** X7. */
  static void checkReplace(Moment moment, OrderState order) {
    OrderState before = moment.ledger().standing(order).order();
    if (order.resting()
        && (order.limit() != before.limit() || order.quantity() > before.quantity())) {
      moment.find(Check.PRIORITY, order, "kept its place with a new limit or a larger quantity");
    }
  }

  /** M2 and X5: with discretion, or one step inside a lock. */
  private static boolean mayTradeAway(
      Market market, OrderState order, long price, long displayedAgainst) {
    if (Way.of(order.marking()).past(price, order.ranked())) {
      return order.instructions().discretion() > 0;
    }
    Ticks ticks = market.state.instrument().ticks();
    return displayedAgainst == order.ranked()
        && price == ticks.stepAhead(order.marking().side().contra(), order.ranked());
  }

  /** The place of the last share that the fill took. */
  private static Place place(Standing resting, Fill fill) {
    OrderState order = resting.order();
    if (resting.way().past(fill.price(), order.ranked())) {
      return new Place(fill.price(), Kind.DISCRETION, resting.timestamp(), order);
    }
    boolean reserve = order.display() != 0 && fill.size() > order.shown();
    return new Place(
        order.ranked(), reserve ? Kind.RESERVE : Queue.kind(order), resting.timestamp(), order);
  }

  /** The size that the rules let an incoming order pass over. */
  private static boolean mayPass(Moment moment, OrderState incoming, Place ahead, long price) {
    Instructions terms = incoming.instructions();
    OrderState passed = ahead.order();
    boolean displayedOnly =
        (terms.handling() == Handling.ROUTABLE && terms.strategy() == Strategy.PARALLEL_T)
            || (terms.handling() == Handling.PARTIAL_POST_ONLY
                && price == incoming.limit()
                && passed.display() != passed.ranked());
    boolean underMinimum =
        incoming.leaves() - allotted(moment, incoming)
            < Math.min(passed.instructions().minQuantity(), passed.leaves());
    boolean priceTested =
        ahead.kind() == Kind.DISCRETION
            && moment.ledger().market(passed.symbol()).restricts(passed.marking());
    return (displayedOnly && ahead.kind() != Kind.DISPLAYED)
        || underMinimum
        || priceTested
        || leaving(moment, ahead);
  }

  /** R5: shares that are set aside for children, whose events follow the trades here. */
  private static int allotted(Moment moment, OrderState incoming) {
    return moment
        .later(Event.Routed.class)
        .filter(routed -> routed.order().id() == incoming.id())
        .mapToInt(routed -> routed.child().size())
        .sum();
  }

  /** M1: a peg that is due to move has left the book, though its event is still to come. */
  private static boolean leaving(Moment moment, Place ahead) {
    return (ahead.kind() == Kind.PEG || ahead.kind() == Kind.MIDPOINT)
        && moment
            .later(Event.OrderEvent.class)
            .filter(event -> event.order().id() == ahead.order().id())
            .findFirst()
            .filter(
                event ->
                    !(event instanceof Event.Filled filled
                        && filled.fill().liquidity() == Liquidity.ADDED))
            .isPresent();
  }
}
