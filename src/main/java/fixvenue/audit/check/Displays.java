package fixvenue.audit.check;

import static fixvenue.audit.Wording.price;

import fixvenue.audit.check.Finding.Check;
import fixvenue.core.order.OrderState;

/** S1, O4 and H3: where an order may stand. */
final class Displays {
  private Displays() {}

  static void checkBooking(Moment moment, OrderState order) {
    Standing before = moment.ledger().standing(order);
    Way way = before.way();
    if (way.past(order.ranked(), order.limit())) {
      moment.find(Check.PRICE, order, "was ranked at", price(order.ranked()), "beyond its limit");
    }
    if (!before.newlyDisplayedBy(order)) {
      return;
    }
    Market market = moment.ledger().market(order.symbol());
    Touch touch = market.touch();
    String displayed = "was displayed at " + price(order.display()) + ",";
    boolean arrivingIso =
        order.instructions().iso() && !before.order().resting() && moment.regularHours();
    long away = touch.away(way.other());
    if (way.meets(order.display(), away) && !arrivingIso) {
      moment.find(
          Check.LOCKED_OR_CROSSED, order, displayed, "against the away protected", price(away));
    }
    long ours = market.queue(way.other()).bestDisplayed();
    if (way.meets(order.display(), ours)) {
      moment.find(Check.LOCKED_OR_CROSSED, order, displayed, "against our own", price(ours));
    }
    if (market.restricts(order.marking()) && order.display() <= touch.nbb()) {
      moment.find(Check.SHORT_SALE, order, displayed, "not above the NBB of", price(touch.nbb()));
    }
  }

  /** Once a command is over, our ranked bids do not cross our ranked offers. */
  static void checkBook(String symbol, Moment lastBooking) {
    Market market = lastBooking.ledger().market(symbol);
    long bid = market.queue(Way.BID).bestRanked();
    long offer = market.queue(Way.OFFER).bestRanked();
    if (Way.BID.past(bid, offer)) {
      String text =
          "our bid ranked at %s crosses our offer ranked at %s".formatted(price(bid), price(offer));
      lastBooking.find(Check.LOCKED_OR_CROSSED, symbol, text);
    }
  }
}
