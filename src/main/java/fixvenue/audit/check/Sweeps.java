package fixvenue.audit.check;

import static fixvenue.audit.Wording.price;

import fixvenue.audit.check.Finding.Check;
import fixvenue.core.market.Level;
import fixvenue.core.message.Event;
import fixvenue.core.order.Child;
import fixvenue.core.order.Handling;
import fixvenue.core.order.OrderState;
import java.util.Optional;

/** X3, R1, H5 and T4: children, and the protected quotes that they sweep. */
final class Sweeps {
  private Sweeps() {}

  static void checkChild(Moment moment, Event.Routed routed) {
    OrderState order = routed.order();
    Child child = routed.child();
    Market market = moment.ledger().market(order.symbol());
    String sent = "was routed to " + child.venue() + " at " + price(child.price()) + ",";
    if (market.restricts(order.marking())) {
      moment.find(Check.SHORT_SALE, order, sent, "though short sales were restricted");
    }
    if (Trades.closed(moment, market)) {
      moment.find(Check.HOURS, order, sent, "while the symbol was halted or closed");
    }
    if (Way.of(order.marking()).past(child.price(), order.limit())) {
      moment.find(Check.PRICE, order, sent, "beyond its limit");
    }
    Handling handling = order.instructions().handling();
    boolean memberSweeps =
        handling == Handling.DIRECTED_ISO || handling == Handling.MODIFIED_DIRECTED_ISO;
    if (!memberSweeps) {
      unswept(moment, order, child.price())
          .ifPresent(quote -> moment.find(Check.TRADE_THROUGH, order, sent, "through", quote));
    }
  }

  /** A protected quote better than {@code price} that this command's ISOs do not take whole. */
  static Optional<String> unswept(Moment moment, OrderState order, long price) {
    Way way = Way.of(order.marking());
    return moment.ledger().market(order.symbol()).protectedQuotes(way.other()).entrySet().stream()
        .filter(quote -> way.past(price, quote.getValue().price()))
        .filter(quote -> !swept(moment, order, quote.getKey(), quote.getValue()))
        .map(quote -> quote.getKey() + "'s protected " + price(quote.getValue().price()))
        .findFirst();
  }

  private static boolean swept(Moment moment, OrderState order, String venue, Level quote) {
    return moment.events().stream()
        .filter(Event.Routed.class::isInstance)
        .map(event -> ((Event.Routed) event).child())
        .filter(
            child -> child.orderId() == order.id() && child.iso() && child.venue().equals(venue))
        .filter(child -> Way.of(order.marking()).meets(child.price(), quote.price()))
        .anyMatch(child -> child.size() >= quote.size());
  }
}
