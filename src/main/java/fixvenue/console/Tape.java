package fixvenue.console;

import fixvenue.control.Rows;
import fixvenue.core.market.Prices;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The recent NBBO and trades of one symbol, in slices of real time, so that its size does not
 * depend on how fast the market is. The engine thread's.
 */
final class Tape {
  static final long SLICE_MILLIS = 100;
  static final long KEPT_MILLIS = 300_000;
  private static final int MOST_PRINTS = 16;

  private final Deque<Slice> slices = new ArrayDeque<>();

  /** Where a trade took place. */
  enum Place {
    HERE,
    ROUTED,
    AWAY
  }

  /** The NBBO as a slice ended, and the trades in it. {@code time} is in epoch milliseconds. */
  record Point(long time, @Nullable String bid, @Nullable String ask, List<Print> prints) {}

  /** The size that traded at one price and place. */
  record Print(String price, long size, String place) {}

  Tape(long now, long bid, long ask) {
    slices.add(new Slice(now - now % SLICE_MILLIS, bid, ask));
  }

  void quote(long now, long bid, long ask) {
    if (slices.getLast().bid != bid || slices.getLast().ask != ask) {
      Slice slice = sliceAt(now);
      slice.bid = bid;
      slice.ask = ask;
    }
  }

  void trade(long now, long price, int size, Place place) {
    Map<Mark, Long> sizes = sliceAt(now).sizes;
    Mark mark = new Mark(price, place);
    if (sizes.size() < MOST_PRINTS || sizes.containsKey(mark)) {
      sizes.merge(mark, (long) size, Long::sum);
    }
  }

  long start() {
    return slices.getFirst().time;
  }

  /** Oldest first. The last may still change, so ask again from its time. */
  List<Point> since(long time) {
    Deque<Point> points = new ArrayDeque<>();
    for (var newer = slices.descendingIterator(); newer.hasNext(); ) {
      Slice slice = newer.next();
      if (slice.time < time) {
        break;
      }
      points.addFirst(slice.point());
    }
    return List.copyOf(points);
  }

  private Slice sliceAt(long now) {
    Slice last = slices.getLast();
    if (now < last.time + SLICE_MILLIS) {
      return last;
    }
    Slice next = new Slice(now - now % SLICE_MILLIS, last.bid, last.ask);
    slices.add(next);
    // The newest of the slices that are too old stays: its quote still stood as the window began.
    Slice oldest = slices.removeFirst();
    while (slices.getFirst().time < now - KEPT_MILLIS) {
      oldest = slices.removeFirst();
    }
    slices.addFirst(oldest);
    return next;
  }

  private record Mark(long price, Place place) {}

  private static final class Slice {
    final long time;
    final Map<Mark, Long> sizes = new LinkedHashMap<>();
    long bid;
    long ask;

    Slice(long time, long bid, long ask) {
      this.time = time;
      this.bid = bid;
      this.ask = ask;
    }

    Point point() {
      List<Print> prints = new ArrayList<>();
      sizes.forEach(
          (mark, size) ->
              prints.add(
                  new Print(
                      Prices.format(mark.price()),
                      size,
                      fixvenue.config.Value.word(mark.place()))));
      return new Point(time, Rows.price(bid), Rows.price(ask), prints);
    }
  }
}
