package fixvenue.core.model;

import java.util.Comparator;
import java.util.stream.Stream;

/** X2: a part of a resting order that has its own place in priority. */
record Interest(ModelOrder order, long price, int priorityClass, int size) {
  static final int DISPLAYED = 0;
  static final int HIDDEN_OR_SLID = 1;
  static final int PEG = 2;
  static final int MIDPOINT = 3;
  static final int RESERVE = 4;
  static final int DISCRETION = 5;

  static final Comparator<Interest> PRIORITY =
      Comparator.comparingLong((Interest part) -> -part.order.side().rank(part.price))
          .thenComparingInt(Interest::priorityClass)
          .thenComparingLong(part -> part.order.timestamp);

  static Interest first(ModelOrder order) {
    return new Interest(order, order.ranked, order.priorityClass(), order.leaves - order.reserve());
  }

  static Stream<Interest> of(ModelOrder order) {
    return Stream.of(first(order), new Interest(order, order.ranked, RESERVE, order.reserve()))
        .filter(part -> part.size > 0);
  }
}
