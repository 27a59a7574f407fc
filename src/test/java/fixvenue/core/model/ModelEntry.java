package fixvenue.core.model;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Command;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderType;
import java.util.List;
import java.util.Objects;

/** Q1, T1 to T4, V2, X7 and the entry side of H3 and R12: members' requests. */
final class ModelEntry {
  private final ModelMarket market;
  private final ModelClock clock;
  private final ModelPegs pegs;
  private final ModelArrival arrival;
  private final ModelRouter router;

  ModelEntry(
      ModelMarket market,
      ModelClock clock,
      ModelPegs pegs,
      ModelArrival arrival,
      ModelRouter router) {
    this.market = market;
    this.clock = clock;
    this.pegs = pegs;
    this.arrival = arrival;
    this.router = router;
  }

  void enter(Command.NewOrder request) {
    ModelOrder order = new ModelOrder(request);
    char refusal = refusal(order);
    if (refusal != 0) {
      market.outcomes.add(Outcomes.reject(order.name, refusal));
      return;
    }
    market.open.add(order);
    arrive(order);
    List<String> onlyCancelled = List.of(Outcomes.cancel(order.name, order.quantity, 'S'));
    if (!order.immediate() && market.outcomes.equals(onlyCancelled)) {
      market.outcomes.set(0, Outcomes.reject(order.name, 'S'));
    }
  }

  private char refusal(ModelOrder order) {
    Instructions terms = order.terms;
    boolean isMarket = terms.type() == OrderType.MARKET;
    boolean shortSide = order.marking == Marking.SHORT || order.marking == Marking.SHORT_EXEMPT;
    if ((order.limit != Prices.NONE && !market.grid.valid(order.limit))
        || (order.postsOnly() && order.immediate())
        || (market.option
            && (shortSide || order.hidden() || order.is(Handling.MODIFIED_DIRECTED_ISO)))
        || market.phase == Phase.CLOSED
        || (market.phase != Phase.REGULAR && market.option)) {
      return 'A';
    }
    if (market.halted) {
      return 'H';
    }
    if (isMarket ? market.phase != Phase.REGULAR : clock.expired(order)) {
      return 'A';
    }
    return reachable(order, order.marking) ? 0 : 'R';
  }

  /** R11 and R12. Under H5 a short sale needs no venue. */
  private boolean reachable(ModelOrder order, Marking marking) {
    if (order.terms.destination().isEmpty() || market.restricts(marking)) {
      return true;
    }
    ModelAway venue = market.away.get(order.terms.destination());
    boolean quoting = !venue.selfHelp && venue.quote(order.side().contra()).size() > 0;
    return venue.up && (quoting || !order.is(Handling.MODIFIED_DIRECTED_ISO));
  }

  private void arrive(ModelOrder order) {
    order.resting = false;
    order.shown = 0;
    order.timestamp = market.stamp();
    boolean isMarket = order.terms.type() == OrderType.MARKET;
    order.reach = isMarket ? arrival.collar(order.side()) : order.limit;
    if (order.peg()) {
      pegs.arrive(order, true);
    } else if (order.reach == Prices.NONE) {
      market.cancel(order, 'N');
    } else if (order.is(Handling.ROUTABLE) || !order.terms.destination().isEmpty()) {
      router.start(order);
    } else {
      arrival.bookOnly(order, true);
    }
  }

  void cancel(Command.Cancel request) {
    String name = request.request().clOrdId();
    ModelOrder order = find(request.origClOrdId());
    if (order == null || order.cancelPending) {
      market.outcomes.add(Outcomes.reject(name, order == null ? 'O' : 'P'));
    } else if (order.children.isEmpty()) {
      market.cancel(order, 'U');
    } else {
      order.cancelPending = true;
      order.pendingName = name;
      order.ending = 'U';
    }
  }

  /** X7. */
  void replace(Command.Replace request) {
    String name = request.request().clOrdId();
    ModelOrder order = find(request.origClOrdId());
    if (order == null || !order.children.isEmpty()) {
      market.outcomes.add(Outcomes.reject(name, order == null ? 'O' : 'P'));
      return;
    }
    long limit = Objects.requireNonNullElse(request.limit(), order.limit);
    int change = Objects.requireNonNullElse(request.quantity(), order.quantity) - order.quantity;
    Marking marking = Objects.requireNonNullElse(request.marking(), order.marking);
    if (market.halted || (limit != Prices.NONE && !market.grid.valid(limit))) {
      market.outcomes.add(Outcomes.reject(name, market.halted ? 'H' : 'A'));
      return;
    }
    if (order.leaves + change <= 0) {
      market.cancel(order, 'U');
      return;
    }
    boolean arrives =
        limit != order.limit || change > 0 || market.restricts(order) != market.restricts(marking);
    if (arrives && !reachable(order, marking)) {
      market.outcomes.add(Outcomes.reject(name, 'R'));
      return;
    }
    order.name = name;
    order.limit = limit;
    order.marking = marking;
    order.quantity += change;
    market.reduce(order, -change);
    if (arrives) {
      arrive(order);
    }
  }

  private ModelOrder find(String name) {
    return market.open.stream().filter(order -> order.name.equals(name)).findAny().orElse(null);
  }
}
