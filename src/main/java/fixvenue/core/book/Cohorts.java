package fixvenue.core.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * Orders by a price at which something may happen to them, and by the terms that decide whether it
 * does. A rule asks each {@link Cohort} once, so the cost of orders that stay where they are grows
 * with their kinds, and not their number. Cohorts are collected in no particular order.
 */
final class Cohorts<T> {
  private final ToLongFunction<Order> key;
  private final Function<Order, T> terms;
  private final PriceMap<Map<T, Cohort>> byKey = new PriceMap<>();

  Cohorts(ToLongFunction<Order> key, Function<Order, T> terms) {
    this.key = key;
    this.terms = terms;
  }

  boolean isEmpty() {
    return byKey.isEmpty();
  }

  void update(Order order, boolean present) {
    if (present) {
      add(order);
    } else if (!remove(order)) {
      throw new IllegalStateException("an order changed while an index held it");
    }
  }

  void add(Order order) {
    byKey
        .open(key.applyAsLong(order), HashMap::new)
        .computeIfAbsent(terms.apply(order), absent -> new Cohort())
        .byTimestamp
        .put(order.timestamp, order);
  }

  /** Returns whether it was here. */
  boolean remove(Order order) {
    long at = key.applyAsLong(order);
    Map<T, Cohort> cohorts = byKey.get(at);
    if (cohorts == null) {
      return false;
    }
    T alike = terms.apply(order);
    Cohort cohort = cohorts.get(alike);
    if (cohort == null || cohort.byTimestamp.remove(order.timestamp) == null) {
      return false;
    }
    if (cohort.byTimestamp.isEmpty()) {
      cohorts.remove(alike);
      if (cohorts.isEmpty()) {
        byKey.close(at);
      }
    }
    return true;
  }

  void collectBelow(long bound, List<Cohort> found) {
    if (byKey.anyBelow(bound)) {
      byKey.below(bound).forEach(cohorts -> found.addAll(cohorts.values()));
    }
  }

  void collectAbove(long bound, List<Cohort> found) {
    if (byKey.anyAbove(bound)) {
      byKey.above(bound).forEach(cohorts -> found.addAll(cohorts.values()));
    }
  }
}
