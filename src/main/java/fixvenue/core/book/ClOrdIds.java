package fixvenue.core.book;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Orders by every ClOrdID that a session has used today. Most members count their IDs up, and those
 * need no hash table: a day's worth would fill far more than the processor's cache.
 */
final class ClOrdIds {
  private final CountedIds counted = new CountedIds();

  /** None of these has a count above the highest in {@link #counted}. */
  private final ScatteredIds scattered = new ScatteredIds();

  /** That of the day's first ID to end in a digit. */
  private @Nullable Stem stem;

  /** The ID that its count last showed to be new. It is usually the next to be added. */
  private @Nullable String fresh;

  private long freshCount;

  @Nullable Order find(String id) {
    long count = count(id);
    if (count > counted.highest()) {
      fresh = id;
      freshCount = count;
      return null;
    }
    Order order = count == Stem.NO_COUNT ? null : counted.find(count);
    return order != null ? order : scattered.find(id);
  }

  /** Adds an ID that is not here yet. */
  void add(String id, Order order) {
    if (stem == null) {
      stem = Stem.of(id);
    }
    long count = id.equals(fresh) ? freshCount : count(id);
    if (count > counted.highest()) {
      counted.add(count, order);
    } else {
      scattered.add(id, order);
    }
  }

  /** Forgets the ID that was added last. */
  void withdraw(String id) {
    long count = count(id);
    if (count != Stem.NO_COUNT && count == counted.highest()) {
      counted.removeLast();
    } else {
      scattered.removeLast();
    }
  }

  void forEach(BiConsumer<String, Order> action) {
    counted.forEach((order, count) -> action.accept(requireNonNull(stem).id(count), order));
    scattered.forEach(action);
  }

  private long count(String id) {
    return stem == null ? Stem.NO_COUNT : stem.count(id);
  }
}
