package fixvenue.audit.check;

import fixvenue.core.market.AwayVenue;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Phase;
import fixvenue.core.message.Event;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.OrderState;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The venue's state before the event that is being checked. */
final class Ledger {
  private final Map<String, AwayVenue> venues = new HashMap<>();
  private final Map<String, Market> markets = new HashMap<>();
  private final Map<Long, Standing> orders = new HashMap<>();
  private Phase phase = Phase.REGULAR;

  Phase phase() {
    return phase;
  }

  Market market(String symbol) {
    Market market = markets.get(symbol);
    if (market == null) {
      throw new IllegalStateException("the records use " + symbol + " before they list it");
    }
    return market;
  }

  /** An order as it last stood; one that is new stands as it is. */
  Standing standing(OrderState order) {
    Standing known = orders.get(order.id());
    return known == null ? new Standing(order, 0, false) : known;
  }

  boolean knows(OrderState order) {
    return orders.containsKey(order.id());
  }

  void apply(Event event) {
    if (event instanceof Event.OrderEvent changed) {
      update(after(changed, changed.order()));
    } else if (event instanceof Event.InstrumentChanged changed) {
      InstrumentState state = changed.state();
      markets.computeIfAbsent(state.instrument().symbol(), absent -> new Market(state, venues))
              .state =
          state;
    } else if (event instanceof Event.AwayQuoted quoted) {
      market(quoted.symbol()).show(quoted.book());
    } else if (event instanceof Event.AwayVenueChanged changed) {
      venues.put(changed.venue().name(), changed.venue());
      if (!changed.venue().up()) {
        markets.values().forEach(market -> market.forget(changed.venue().name()));
      }
    } else if (event instanceof Event.Configured configured) {
      configure(configured.rulebook());
    } else if (event instanceof Event.ClockChanged changed) {
      phase = changed.clock().phase();
    } else if (event instanceof Event.WasReset) {
      markets.clear();
      orders.clear();
      venues.replaceAll((name, was) -> new AwayVenue(name, was.assetClass(), was.up(), false));
    }
  }

  private void configure(Rulebook rulebook) {
    Set<String> names =
        rulebook.venues().stream().map(Rulebook.Venue::name).collect(Collectors.toSet());
    for (String name : Set.copyOf(venues.keySet())) {
      if (!names.contains(name)) {
        venues.remove(name);
        markets.values().forEach(market -> market.forget(name));
      }
    }
  }

  private Standing after(Event event, OrderState order) {
    if (event instanceof Event.OrderRestored) {
      return new Standing(order, order.timestamp(), order.shownAboveBid());
    }
    Standing before = standing(order);
    if (!(event instanceof Event.Booked)) {
      return new Standing(order, before.timestamp(), before.shownAboveBid());
    }
    boolean aboveBid =
        (before.newlyDisplayedBy(order) && before.way() == Way.OFFER)
            ? order.display() > market(order.symbol()).touch().nbb()
            : before.shownAboveBid();
    return new Standing(order, event.cause().number(), aboveBid);
  }

  private void update(Standing now) {
    Queue queue = market(now.order().symbol()).queue(now.way());
    Standing before = orders.put(now.order().id(), now);
    if (before != null) {
      queue.remove(before);
    }
    queue.add(now);
  }
}
