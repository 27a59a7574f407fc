package fixvenue.audit.check;

import static fixvenue.audit.Wording.price;

import fixvenue.audit.check.Finding.Check;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Ticks;
import fixvenue.core.message.Event;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Liquidity;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Reason;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** X3, H1, H2, T4 and limits: the price of each trade. */
final class Trades {
  /** X4: the quotes at each step of the present check of the book. One of them began it. */
  private final Set<Touch> sinceCheckBegan = new LinkedHashSet<>();

  /** The quotes before match prevention acted, which it may do ahead of a check's first trade. */
  private final Set<Touch> beforePrevention = new LinkedHashSet<>();

  private final Map<String, Moment> triggers = new LinkedHashMap<>();
  private long takerId;

  static boolean closed(Moment moment, Market market) {
    boolean option = market.state.instrument().ticks() != Ticks.EQUITY;
    return market.state.halted()
        || moment.ledger().phase() == Phase.CLOSED
        || (option && !moment.regularHours());
  }

  void beginCommand() {
    takerId = 0;
    beforePrevention.clear();
  }

  void check(Moment moment) {
    Event event = moment.event();
    if (event instanceof Event.AwayTraded print) {
      watchTrigger(moment, print.symbol(), print.price());
    } else if (event instanceof Event.ErrorFilled error && error.lastTrade()) {
      watchTrigger(moment, error.fill().symbol(), error.fill().price());
    } else if (event instanceof Event.Filled filled) {
      checkLimit(moment, filled);
      watchTrigger(moment, filled.order().symbol(), filled.fill().price());
      if (filled.fill().liquidity() == Liquidity.REMOVED) {
        moment
            .later(Event.Filled.class)
            .findFirst()
            .ifPresent(maker -> checkTrade(moment, filled, maker));
      }
    } else if (event instanceof Event.OrderEvent changed
        && event.cause().reason() == Reason.MATCH_PREVENTED) {
      beforePrevention.add(moment.ledger().market(changed.order().symbol()).touch());
    }
  }

  /** H1. */
  void endCommand() {
    triggers.forEach(
        (symbol, moment) -> {
          if (moment.ledger().market(symbol).state.restrictedDays() == 0) {
            moment.find(
                Check.SHORT_SALE, symbol, "a trade 10% below the prior close restricted nothing");
          }
        });
    triggers.clear();
  }

  private void watchTrigger(Moment moment, String symbol, long price) {
    Instrument instrument = moment.ledger().market(symbol).state.instrument();
    boolean falls = instrument.ticks() == Ticks.EQUITY && price * 10 <= instrument.priorClose() * 9;
    if (falls && moment.regularHours()) {
      triggers.putIfAbsent(symbol, moment);
    }
  }

  private static void checkLimit(Moment moment, Event.Filled filled) {
    OrderState order = filled.order();
    Way way = Way.of(order.marking());
    long price = filled.fill().price();
    if (order.limit() != 0
        && way.sign * (price - order.limit()) > order.instructions().discretion()) {
      moment.find(Check.PRICE, order, "traded at", price(price) + ",", "beyond its limit");
    }
  }

  private void checkTrade(Moment moment, Event.Filled taker, Event.Filled maker) {
    Market market = moment.ledger().market(taker.order().symbol());
    if (takerId != taker.order().id()) {
      takerId = taker.order().id();
      sinceCheckBegan.clear();
    }
    sinceCheckBegan.addAll(beforePrevention);
    beforePrevention.clear();
    sinceCheckBegan.add(market.touch());
    long price = taker.fill().price();
    String traded = "traded at " + price(price) + ",";
    if (closed(moment, market)) {
      moment.find(Check.HOURS, taker.order(), traded, "while the symbol was halted or closed");
    }
    if (tradesThrough(moment, taker.order(), price, market.touch())) {
      String quotes = price(market.touch().awayBid()) + " x " + price(market.touch().awayOffer());
      moment.find(
          Check.TRADE_THROUGH,
          taker.order(),
          traded,
          "outside the away protected",
          quotes,
          "with no exception");
    }
    long nbb = sinceCheckBegan.stream().mapToLong(Touch::nbb).min().orElseThrow();
    for (Event.Filled side : List.of(taker, maker)) {
      if (market.restricts(side.order().marking()) && price <= nbb && !excepted(moment, side)) {
        moment.find(Check.SHORT_SALE, side.order(), traded, "not above the NBB of", price(nbb));
      }
    }
    Priority.checkTrade(moment, taker, maker);
  }

  /** X3. */
  private boolean tradesThrough(Moment moment, OrderState taker, long price, Touch touch) {
    Way way = Way.of(taker.marking());
    boolean pastContra = way.past(price, touch.away(way.other()));
    boolean shortOfOwnSide = way.past(touch.away(way), price);
    if (!moment.regularHours()) {
      return pastContra || shortOfOwnSide;
    }
    boolean iso =
        taker.instructions().iso()
            || taker.instructions().handling() == Handling.MODIFIED_DIRECTED_ISO;
    if ((iso && !taker.resting()) || sinceCheckBegan.stream().anyMatch(Touch::crossed)) {
      return false;
    }
    return shortOfOwnSide || (pastContra && Sweeps.unswept(moment, taker, price).isPresent());
  }

  /** H2: size that was displayed above the NBB, trading at that display price. */
  private static boolean excepted(Moment moment, Event.Filled side) {
    Standing before = moment.ledger().standing(side.order());
    return before.order().resting()
        && before.shownAboveBid()
        && before.order().display() == side.fill().price()
        && before.order().shown() >= side.fill().size();
  }
}
