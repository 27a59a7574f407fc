package fixvenue.core.book;

import static fixvenue.core.book.IdChains.END;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Orders by ClOrdID, for IDs in no order. An ID that is looked up is new, or else usually recent.
 * So each bucket has a Bloom filter, which turns most new IDs away in one read, and a chain that
 * begins with its newest ID.
 */
final class ScatteredIds {
  /** IDs made to collide go to a {@link HashMap}, which bounds their cost. */
  private static final int MAX_CHAIN = 32;

  private static final int BLOCK = 16;
  private static final int IDS_PER_BUCKET = 2;
  private static final long FILTER = -1L << 32;

  private final IdChains entries = new IdChains();
  private final Map<String, Order> overflow = new HashMap<>();

  /** A bucket is its filter, then the number of its newest entry. */
  private long[] buckets = new long[BLOCK];

  @Nullable Order find(String id) {
    int hash = hash(id);
    long bucket = buckets[index(hash)];
    if ((filterBits(hash) & ~bucket) != 0) {
      return null;
    }
    int steps = 0;
    for (int number = (int) bucket; number != END; number = entries.next(number)) {
      if (entries.hash(number) == hash && entries.id(number).equals(id)) {
        return entries.order(number);
      }
      if (++steps == MAX_CHAIN) {
        overflowAfter(number);
      }
    }
    return overflow.isEmpty() ? null : overflow.get(id);
  }

  /** Adds an ID that is not here yet. */
  void add(String id, Order order) {
    if (entries.size() == IDS_PER_BUCKET * buckets.length) {
      grow();
    }
    int hash = hash(id);
    place(entries.append(id, hash, order), hash);
  }

  /**
   * Forgets the ID that was just added. Its bits stay in the filter, since others may share them.
   */
  void removeLast() {
    int number = entries.size();
    int index = index(entries.hash(number));
    buckets[index] = (buckets[index] & FILTER) | entries.next(number);
    entries.dropLast();
  }

  void forEach(BiConsumer<String, Order> action) {
    for (int number = 1; number <= entries.size(); number++) {
      action.accept(entries.id(number), entries.order(number));
    }
  }

  private void overflowAfter(int last) {
    for (int number = entries.next(last); number != END; number = entries.next(number)) {
      overflow.put(entries.id(number), entries.order(number));
    }
    entries.link(last, END);
  }

  private void grow() {
    buckets = new long[2 * buckets.length];
    overflow.clear();
    for (int number = 1; number <= entries.size(); number++) {
      place(number, entries.hash(number));
    }
  }

  private void place(int number, int hash) {
    int index = index(hash);
    long bucket = buckets[index];
    entries.link(number, (int) bucket);
    buckets[index] = (bucket & FILTER) | filterBits(hash) | number;
  }

  /** The hash's top bits choose a block, and its lowest a bucket there. */
  private int index(int hash) {
    int block = (hash >>> (Integer.numberOfLeadingZeros(buckets.length) + 1)) & -BLOCK;
    return block | (hash & (BLOCK - 1));
  }

  /** They are chosen by the part of the hash that only a huge table's index uses. */
  private static long filterBits(int hash) {
    return (long) ((1 << (hash >>> 4)) | (1 << (hash >>> 9))) << 32;
  }

  /** Members count their IDs up, so those that differ only at the end share a block. */
  private static int hash(String id) {
    int last = id.isEmpty() ? 0 : id.charAt(id.length() - 1);
    int stem = (id.hashCode() - last) * 0x9E3779B9;
    return (stem & -BLOCK) | (((stem >>> 8) + last) & (BLOCK - 1));
  }
}
