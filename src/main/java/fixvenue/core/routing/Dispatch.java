package fixvenue.core.routing;

import fixvenue.core.book.Ledger;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.message.Cause;
import fixvenue.core.order.Child;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sends children, and keeps the parent's record of them. */
final class Dispatch {
  private final Ledger ledger;

  Dispatch(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Sends the children as part of {@code pass}. */
  void send(Order order, Route.Pass pass, List<Allotment> children, Reason reason) {
    Listing listing = order.listing();
    boolean iso = order.instructions().handling() != Handling.DESTINATION_SPECIFIC;
    Map<String, Long> tried =
        new HashMap<>(order.route() == null ? Map.of() : order.route().tried());
    List<String> venues = new ArrayList<>(pass.venues());
    long furthest = pass.price();
    int out = 0;
    for (Allotment allotment : children) {
      String venue = allotment.venue();
      tried.put(venue, listing.away().depth(venue, order.side().contra()).version());
      venues.add(venue);
      furthest = order.side().better(furthest, allotment.price());
      Cause cause = ledger.log().cause(reason, listing.quotes(), allotment.price(), venue);
      Child child =
          new Child(
              cause.number(),
              order.id(),
              venue,
              listing.symbol(),
              order.marking(),
              allotment.price(),
              allotment.size(),
              iso,
              cause.time(),
              Child.State.OUT,
              0,
              0,
              List.of());
      Route.Pass extended =
          new Route.Pass(pass.limit(), furthest, List.copyOf(venues), pass.recycled());
      ledger.route(order, new Route(extended, ++out, Map.copyOf(tried), null, null), child, cause);
    }
  }
}
