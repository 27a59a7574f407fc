package fixvenue.core.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Orders by ClOrdID, for IDs in no order. An ID that is looked up is almost always new, so the
 * table holds hashes and positions as plain longs: a miss reads one cache line, and follows no
 * pointer.
 */
final class ScatteredIds {
  /** IDs made to collide go to a {@link HashMap}, which bounds their cost. */
  private static final int MAX_PROBES = 32;

  private static final int BLOCK = 16;

  private final List<String> ids = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();
  private final Map<String, Order> overflow = new HashMap<>();

  /** A slot is an ID's mixed hash, then its position plus one; or 0 if it is empty. */
  private long[] slots = new long[MAX_PROBES * BLOCK];

  @Nullable Order find(String id) {
    int hash = hash(id);
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      long slot = slots[index(hash, probe)];
      if (slot == 0) {
        break;
      }
      if ((int) (slot >>> 32) == hash && ids.get((int) slot - 1).equals(id)) {
        return orders.get((int) slot - 1);
      }
    }
    return overflow.isEmpty() ? null : overflow.get(id);
  }

  /** Adds an ID that is not here yet. */
  void add(String id, Order order) {
    if (2 * ids.size() >= slots.length) {
      grow();
    }
    ids.add(id);
    orders.add(order);
    place(((long) hash(id) << 32) | ids.size());
  }

  /** Forgets the ID that was added last, which nothing has been placed behind. */
  void removeLast() {
    int position = ids.size();
    String id = ids.remove(position - 1);
    orders.remove(position - 1);
    overflow.remove(id);
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int index = index(hash(id), probe);
      if ((int) slots[index] == position) {
        slots[index] = 0;
      }
    }
  }

  void forEach(BiConsumer<String, Order> action) {
    for (int i = 0; i < ids.size(); i++) {
      action.accept(ids.get(i), orders.get(i));
    }
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long slot : old) {
      if (slot != 0) {
        place(slot);
      }
    }
  }

  private void place(long slot) {
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int index = index((int) (slot >>> 32), probe);
      if (slots[index] == 0) {
        slots[index] = slot;
        return;
      }
    }
    overflow.put(ids.get((int) slot - 1), orders.get((int) slot - 1));
  }

  /** The hash's top bits choose a block, so that growing walks both tables in order. */
  private int index(int hash, int probe) {
    int block = (hash >>> (Integer.numberOfLeadingZeros(slots.length) + 1)) & -BLOCK;
    return (block + probe * BLOCK + (hash & (BLOCK - 1))) & (slots.length - 1);
  }

  /** Members count their IDs up, so those that differ only at the end share a block. */
  private static int hash(String id) {
    int last = id.isEmpty() ? 0 : id.charAt(id.length() - 1);
    int stem = (id.hashCode() - last) * 0x9E3779B9;
    return (stem & -BLOCK) | (((stem >>> 8) + last) & (BLOCK - 1));
  }
}
