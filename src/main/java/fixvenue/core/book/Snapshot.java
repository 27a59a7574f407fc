package fixvenue.core.book;

import fixvenue.core.market.AwayVenue;
import fixvenue.core.market.ClockState;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Cause;
import fixvenue.core.message.Event;
import fixvenue.core.order.Reason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes the state as the shortest run of events that rebuilds it. */
public final class Snapshot {
  private final State state;
  private final Consumer<Event> out;
  private final Cause cause;

  private Snapshot(State state, Consumer<Event> out) {
    this.state = state;
    this.out = out;
    cause = numbered(state.number);
  }

  public static void write(State state, Consumer<Event> out) {
    Snapshot snapshot = new Snapshot(state, out);
    snapshot.market();
    snapshot.orders();
    snapshot.executions();
    // Last, because it also restores the time of the latest event.
    ClockState clock = state.clock();
    if (clock != null) {
      out.accept(
          new Event.ClockChanged(
              snapshot.cause, new ClockState(state.time, clock.manual(), clock.phase())));
    }
  }

  private void market() {
    out.accept(new Event.Configured(cause, state.rulebook()));
    for (AwayVenue venue : state.venues().all()) {
      Cause changed = numbered(state.venues().changedAt(venue.name()));
      out.accept(new Event.AwayVenueChanged(changed, venue));
    }
    state
        .venues()
        .changedTables()
        .forEach(table -> out.accept(new Event.TableChanged(cause, table)));
    for (Listing listing : state.listings()) {
      Cause changed = listing.halted() ? numbered(listing.haltedAt()) : cause;
      out.accept(new Event.InstrumentChanged(changed, listing.state()));
      listing
          .away()
          .books()
          .forEach(book -> out.accept(new Event.AwayQuoted(cause, listing.symbol(), book)));
    }
  }

  /** A halt and a venue's last change keep their own numbers, which R8 compares. */
  private Cause numbered(long number) {
    return new Cause(number, state.time, Reason.RECORDED, null, Prices.NONE, "");
  }

  private void orders() {
    Map<Order, List<String>> aliases = new HashMap<>();
    List<Event> rejections = new ArrayList<>();
    for (Blotter blotter : state.orders().blotters()) {
      rejections.addAll(blotter.rejections.values());
      blotter.orders.forEach(
          (clOrdId, order) -> {
            if (!clOrdId.equals(order.clOrdId())) {
              aliases.computeIfAbsent(order, absent -> new ArrayList<>()).add(clOrdId);
            }
          });
    }
    aliases.values().forEach(Collections::sort);
    state.orders().all().stream()
        .sorted(Order.OLDEST_FIRST)
        .forEachOrdered(
            order ->
                out.accept(
                    new Event.OrderRestored(
                        cause, order.state(), aliases.getOrDefault(order, List.of()))));
    rejections.sort(Comparator.comparingLong(rejection -> rejection.cause().number()));
    rejections.forEach(out);
  }

  private void executions() {
    Executions executions = state.executions();
    executions.fills().forEach(fill -> out.accept(new Event.FillRestored(cause, fill)));
    executions
        .children()
        .values()
        .forEach(child -> out.accept(new Event.ChildUpdated(cause, child)));
    executions
        .errorAccount()
        .forEach(fill -> out.accept(new Event.ErrorFilled(cause, fill, false)));
  }
}
