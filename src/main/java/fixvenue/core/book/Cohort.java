package fixvenue.core.book;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Orders that are alike in all that one rule reads, so that one of them answers for the rest. */
public final class Cohort {
  final NavigableMap<Long, Order> byTimestamp = new TreeMap<>();

  Cohort() {}

  public Order oldest() {
    return requireNonNull(byTimestamp.firstEntry()).getValue();
  }

  /** Oldest first. */
  public Collection<Order> orders() {
    return byTimestamp.values();
  }

  /** The oldest with a later timestamp. */
  @Nullable Order after(long timestamp) {
    Map.Entry<Long, Order> next = byTimestamp.higherEntry(timestamp);
    return next == null ? null : next.getValue();
  }
}
