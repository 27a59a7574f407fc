package fixvenue.core.routing;

import fixvenue.core.book.AwayMarket;
import fixvenue.core.book.AwayVenues;
import fixvenue.core.book.Order;
import fixvenue.core.market.AwayBook;
import fixvenue.core.market.Depth;
import fixvenue.core.market.Side;
import java.util.List;
import java.util.Map;

/** R2: the away quotes as one order sees them. */
final class Street {
  private final Side side;
  private final AwayMarket market;
  private final List<String> table;
  private final Map<String, Long> tried;

  Street(Order order, AwayVenues venues) {
    this(order, venues, order.route() == null ? Map.of() : order.route().tried());
  }

  /** As it would see them, had it gone for just these versions of the venues' quotes. */
  Street(Order order, AwayVenues venues, Map<String, Long> tried) {
    this.tried = tried;
    side = order.side();
    market = order.listing().away();
    table =
        venues.table(order.listing().instrument().assetClass(), order.instructions().strategy());
  }

  List<String> table() {
    return table;
  }

  /** The best away protected quote, whether or not the order can go for it. */
  long best() {
    return market.bestProtected(side.contra());
  }

  /** What the order may go for at a venue: nothing if it is off the table or already tried. */
  Depth open(String venue) {
    Depth depth = market.protectedDepth(venue, side.contra());
    Long version = tried.get(venue);
    return table.contains(venue) && (version == null || version != depth.version())
        ? depth
        : Depth.EMPTY;
  }

  /** The limit, or sooner the best protected quote that the order cannot go for. */
  long bound(long limit) {
    long bound = limit;
    for (AwayBook book : market.books()) {
      if (open(book.venue()).levels().isEmpty()) {
        bound =
            side.worse(bound, market.protectedDepth(book.venue(), side.contra()).quote().price());
      }
    }
    return bound;
  }

  /** Whether an order with this limit could be routed to a venue's quote at a price. */
  boolean leadsTo(String venue, long price, long limit) {
    return open(venue).quote().price() == price && side.reaches(bound(limit), price);
  }

  /** The venues that the order may go to whose quotes are at a price, in table order. */
  List<String> quoting(long price) {
    return table.stream().filter(venue -> open(venue).quote().price() == price).toList();
  }
}
