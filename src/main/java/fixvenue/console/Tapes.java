package fixvenue.console;

import fixvenue.core.market.Quotes;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Fill;
import fixvenue.core.order.Liquidity;
import fixvenue.engine.Listener;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a tape for each symbol that a console has lately asked about. While there is none, it costs
 * the engine one test a command. The engine thread's.
 */
final class Tapes implements Listener {
  static final long LEASE_MILLIS = 60_000;
  static final int MOST_SYMBOLS = 32;

  private final Function<String, @Nullable Quotes> quotes;
  private final LongSupplier clock;

  /** The least recently asked about comes first. */
  private final Map<String, Lease> leases = new LinkedHashMap<>();

  Tapes(Function<String, @Nullable Quotes> quotes, LongSupplier clock) {
    this.quotes = quotes;
    this.clock = clock;
  }

  /** The symbol's tape, which starts now if there was none. */
  Tape watch(String symbol, Quotes current) {
    long now = clock.getAsLong();
    Lease lease = leases.remove(symbol);
    Tape tape = lease == null ? new Tape(now, current.nbb(), current.nbo()) : lease.tape();
    tape.quote(now, current.nbb(), current.nbo());
    leases.put(symbol, new Lease(tape, now + LEASE_MILLIS));
    if (leases.size() > MOST_SYMBOLS) {
      leases.remove(leases.keySet().iterator().next());
    }
    return tape;
  }

  @Override
  public void onEvents(Command command, List<Event> events) {
    if (leases.isEmpty()) {
      return;
    }
    for (Event event : events) {
      if (event instanceof Event.Filled filled && filled.fill().liquidity() != Liquidity.ADDED) {
        Fill fill = filled.fill();
        trade(
            filled.order().symbol(),
            fill.price(),
            fill.size(),
            fill.venue().isEmpty() ? Tape.Place.HERE : Tape.Place.ROUTED);
      } else if (event instanceof Event.AwayTraded print) {
        trade(print.symbol(), print.price(), print.size(), Tape.Place.AWAY);
      } else if (event instanceof Event.WasReset) {
        leases.clear();
      }
    }
  }

  @Override
  public void onBatchEnd() {
    if (leases.isEmpty()) {
      return;
    }
    long now = clock.getAsLong();
    leases.values().removeIf(lease -> lease.end() < now);
    leases.forEach(
        (symbol, lease) -> {
          Quotes current = quotes.apply(symbol);
          if (current != null) {
            lease.tape().quote(now, current.nbb(), current.nbo());
          }
        });
  }

  private void trade(String symbol, long price, int size, Tape.Place place) {
    Lease lease = leases.get(symbol);
    if (lease != null) {
      lease.tape().trade(clock.getAsLong(), price, size, place);
    }
  }

  private record Lease(Tape tape, long end) {}
}
