package fixvenue.audit.check;

import fixvenue.audit.RecordedDay;
import fixvenue.core.message.Event;
import fixvenue.core.order.Liquidity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Checks a recorded day, an event at a time, against the state that the earlier events left. */
public final class Audit {
  private final Ledger ledger = new Ledger();
  private final Quantities quantities = new Quantities();
  private final Trades trades = new Trades();
  private final Consumer<Finding> findings;
  private long orderCount;
  private long tradeCount;

  private Audit(Consumer<Finding> findings) {
    this.findings = findings;
  }

  /** Gives each finding as it is met. */
  public static Audit of(RecordedDay day, Consumer<Finding> findings) {
    Audit audit = new Audit(findings);
    day.read(audit::open, entry -> audit.check(entry.events()));
    return audit;
  }

  /** How many orders were accepted. */
  public long orders() {
    return orderCount;
  }

  /** How many trades were made, here and away. */
  public long trades() {
    return tradeCount;
  }

  private void open(Event event) {
    quantities.open(event);
    ledger.apply(event);
  }

  private void check(List<Event> events) {
    Map<String, Moment> lastBookings = new LinkedHashMap<>();
    trades.beginCommand();
    for (int i = 0; i < events.size(); i++) {
      Moment moment = new Moment(events, i, ledger, findings);
      Event event = moment.event();
      quantities.check(moment);
      trades.check(moment);
      if (event instanceof Event.Accepted) {
        orderCount++;
      } else if (event instanceof Event.Filled filled
          && filled.fill().liquidity() != Liquidity.ADDED) {
        tradeCount++;
      } else if (event instanceof Event.Booked booked) {
        Displays.checkBooking(moment, booked.order());
        lastBookings.put(booked.order().symbol(), moment);
      } else if (event instanceof Event.Replaced replaced) {
        Priority.checkReplace(moment, replaced.order());
      } else if (event instanceof Event.Routed routed) {
        Sweeps.checkChild(moment, routed);
      }
      ledger.apply(event);
    }
    lastBookings.forEach(Displays::checkBook);
    quantities.endCommand();
    trades.endCommand();
  }
}
