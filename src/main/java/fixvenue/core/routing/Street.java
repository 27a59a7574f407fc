package fixvenue.core.routing;

import fixvenue.core.book.AwayMarket;
import fixvenue.core.book.AwayVenues;
import fixvenue.core.book.Order;
import fixvenue.core.market.AwayBook;
import fixvenue.core.market.Depth;
import fixvenue.core.market.Side;
import fixvenue.core.order.Route;
import java.util.List;

/** R2: the away quotes as one order sees them. */
final class Street {
  private final Order order;
  private final Side side;
  private final AwayMarket market;
  private final List<String> table;

  Street(Order order, AwayVenues venues) {
    this.order = order;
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
    Route route = order.route();
    Long tried = route == null ? null : route.tried().get(venue);
    return table.contains(venue) && (tried == null || tried != depth.version())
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

  /** The venues that the order may go to whose quotes are at a price, in table order. */
  List<String> quoting(long price) {
    return table.stream().filter(venue -> open(venue).quote().price() == price).toList();
  }
}
