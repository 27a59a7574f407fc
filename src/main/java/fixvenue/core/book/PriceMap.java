package fixvenue.core.book;

import java.util.Collection;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Values by price. It knows its ends, so finding nothing beyond a bound takes no search. */
final class PriceMap<V> {
  private final NavigableMap<Long, V> values = new TreeMap<>();
  private long lowest = Long.MAX_VALUE;
  private long highest = Long.MIN_VALUE;

  boolean isEmpty() {
    return values.isEmpty();
  }

  @Nullable V get(long price) {
    return values.get(price);
  }

  /** The value at a price, which is made if there is none. */
  V open(long price, Supplier<V> empty) {
    lowest = Math.min(lowest, price);
    highest = Math.max(highest, price);
    return values.computeIfAbsent(price, absent -> empty.get());
  }

  void close(long price) {
    values.remove(price);
    lowest = isEmpty() ? Long.MAX_VALUE : values.firstKey();
    highest = isEmpty() ? Long.MIN_VALUE : values.lastKey();
  }

  boolean anyBelow(long bound) {
    return lowest < bound;
  }

  boolean anyAbove(long bound) {
    return highest > bound;
  }

  Collection<V> below(long bound) {
    return values.headMap(bound, false).values();
  }

  Collection<V> above(long bound) {
    return values.tailMap(bound, false).values();
  }
}
