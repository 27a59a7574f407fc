package fixvenue.core.book;

import java.util.Arrays;

/**
 * The entries of {@link ScatteredIds}, numbered from 1 as they come. Each has a ClOrdID, its hash,
 * its order, and the number of the next in its chain. They are in pages, so that growing never
 * copies the day.
 */
final class IdChains {
  /** The number that ends a chain. */
  static final int END = 0;

  private static final int PAGE_BITS = 10;
  private static final int PAGE = 1 << PAGE_BITS;

  private Page[] pages = {};
  private int size;

  int size() {
    return size;
  }

  /** Gives the new entry's number. */
  int append(String id, int hash, Order order) {
    int number = ++size;
    if (slot(number) == 0) {
      int page = number >>> PAGE_BITS;
      pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page + 1);
      pages[page] = new Page();
    }
    Page page = page(number);
    page.ids[slot(number)] = id;
    page.orders[slot(number)] = order;
    page.hashThenNext[2 * slot(number)] = hash;
    return number;
  }

  void dropLast() {
    size--;
  }

  String id(int number) {
    return page(number).ids[slot(number)];
  }

  Order order(int number) {
    return page(number).orders[slot(number)];
  }

  int hash(int number) {
    return page(number).hashThenNext[2 * slot(number)];
  }

  int next(int number) {
    return page(number).hashThenNext[2 * slot(number) + 1];
  }

  void link(int number, int next) {
    page(number).hashThenNext[2 * slot(number) + 1] = next;
  }

  private Page page(int number) {
    return pages[(number - 1) >>> PAGE_BITS];
  }

  private static int slot(int number) {
    return (number - 1) & (PAGE - 1);
  }

  private static final class Page {
    final String[] ids = new String[PAGE];
    final Order[] orders = new Order[PAGE];
    final int[] hashThenNext = new int[2 * PAGE];
  }
}
