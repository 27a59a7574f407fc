package fixvenue.control;

import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Liquidity;
import fixvenue.core.order.Reason;
import fixvenue.engine.Listener;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts what the core does, in plain numbers, so that trading pays next to nothing. Engine thread.
 */
final class Tally implements Listener {
  final long[] rejects = new long[Reason.values().length];
  final long[] cancels = new long[Reason.values().length];
  final long[] fills = new long[Liquidity.values().length];
  final long[] shares = new long[Liquidity.values().length];
  final Durations latency = new Durations();
  final Durations sync = new Durations();
  long orders;
  long replaces;
  long amendmentRejects;
  long errorFills;

  @Override
  public void onEvents(Command command, List<Event> events) {
    for (int i = 0; i < events.size(); i++) {
      count(events.get(i));
    }
  }

  @Override
  public void onCommit(Batch batch) {
    sync.add(batch.syncNanos(), 1);
    latency.add(batch.latencyNanos(), batch.commands());
  }

  @SuppressWarnings("EnumOrdinal") // The arrays are sized from the same enums, and never stored.
  private void count(Event event) {
    if (event instanceof Event.Acceptance) {
      orders++;
    } else if (event instanceof Event.Filled filled) {
      fills[filled.fill().liquidity().ordinal()]++;
      shares[filled.fill().liquidity().ordinal()] += filled.fill().size();
    } else if (event instanceof Event.Cancelled) {
      cancels[event.cause().reason().ordinal()]++;
    } else if (event instanceof Event.Replaced) {
      replaces++;
    } else if (event instanceof Event.Rejected rejected && !rejected.repeated()) {
      rejects[event.cause().reason().ordinal()]++;
    } else if (event instanceof Event.AmendmentRejected) {
      amendmentRejects++;
    } else if (event instanceof Event.ErrorFilled) {
      errorFills++;
    }
  }

  /** A histogram whose bounds run from 50 microseconds to 5 seconds. */
  static final class Durations {
    static final double NANOS_A_SECOND = 1e9;

    private static final long[] BOUNDS_MICROS = {
      50, 100, 250, 500, 1_000, 2_500, 5_000, 10_000, 25_000, 50_000, 100_000, 250_000, 1_000_000,
      5_000_000
    };

    private final long[] counts = new long[BOUNDS_MICROS.length + 1];
    private double seconds;

    void add(long nanos, int times) {
      int bucket = 0;
      while (bucket < BOUNDS_MICROS.length && nanos > BOUNDS_MICROS[bucket] * 1000) {
        bucket++;
      }
      counts[bucket] += times;
      seconds += nanos / NANOS_A_SECOND * times;
    }

    /** In seconds, one for each of {@link #counts}. */
    static double[] upperBounds() {
      return IntStream.rangeClosed(0, BOUNDS_MICROS.length)
          .mapToDouble(
              i -> i < BOUNDS_MICROS.length ? BOUNDS_MICROS[i] / 1e6 : Double.POSITIVE_INFINITY)
          .toArray();
    }

    long[] counts() {
      return counts.clone();
    }

    double seconds() {
      return seconds;
    }
  }
}
