package fixvenue.core.book;

import static java.util.Objects.requireNonNull;

import fixvenue.core.message.Event;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** One command's events, read-only to others. Most commands have one or two, and need no array. */
final class Events extends AbstractList<Event> implements RandomAccess {
  private static final int INLINE = 2;

  private @Nullable Event first;
  private @Nullable Event second;
  private Event @Nullable [] others;
  private int size;

  @Override
  public int size() {
    return size;
  }

  @Override
  public Event get(int index) {
    Objects.checkIndex(index, size);
    return requireNonNull(
        index >= INLINE ? requireNonNull(others)[index - INLINE] : index == 0 ? first : second);
  }

  void append(Event event) {
    if (size == 0) {
      first = event;
    } else if (size == 1) {
      second = event;
    } else {
      appendOther(event);
    }
    size++;
  }

  void removeLast(int count) {
    size -= count;
  }

  private void appendOther(Event event) {
    int index = size - INLINE;
    if (others == null) {
      others = new Event[4];
    } else if (index == others.length) {
      others = Arrays.copyOf(others, 2 * index);
    }
    others[index] = event;
  }
}
