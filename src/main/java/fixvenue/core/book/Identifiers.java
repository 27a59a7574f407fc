package fixvenue.core.book;

import java.util.List;
import java.util.function.ToLongFunction;

/** Identifiers only rise, so a list in order of arrival is its own index. */
final class Identifiers {
  private Identifiers() {}

  /** The part of a sorted list that comes before {@code id}. */
  static <T> List<T> before(List<T> sorted, ToLongFunction<T> idOf, long id) {
    int index = search(sorted, idOf, id);
    return sorted.subList(0, index < 0 ? ~index : index);
  }

  /** The position of {@code id} in a list sorted by it, or the complement of where it would be. */
  static <T> int search(List<T> sorted, ToLongFunction<T> idOf, long id) {
    int low = 0;
    int high = sorted.size() - 1;
    if (high >= 0 && idOf.applyAsLong(sorted.get(high)) <= id) {
      low = high;
    }
    while (low <= high) {
      int middle = (low + high) >>> 1;
      long found = idOf.applyAsLong(sorted.get(middle));
      if (found == id) {
        return middle;
      } else if (found < id) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return ~low;
  }
}
