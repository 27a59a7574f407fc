package fixvenue.core.book;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/** A list that every request appends to. It is in pages, so that growing never copies the day. */
final class OrderList extends AbstractList<Order> implements RandomAccess {
  private static final int PAGE_BITS = 10;
  private static final int PAGE = 1 << PAGE_BITS;

  private Order[][] pages = new Order[1][];
  private int size;

  @Override
  public int size() {
    return size;
  }

  @Override
  public Order get(int index) {
    return pages[Objects.checkIndex(index, size) >>> PAGE_BITS][index & (PAGE - 1)];
  }

  @Override
  public Order set(int index, Order order) {
    Order was = get(index);
    pages[index >>> PAGE_BITS][index & (PAGE - 1)] = order;
    return was;
  }

  void append(Order order) {
    int page = size >>> PAGE_BITS;
    if ((size & (PAGE - 1)) == 0) {
      pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
      pages[page] = new Order[PAGE];
    }
    pages[page][size++ & (PAGE - 1)] = order;
  }

  void dropLast() {
    size--;
  }

  void sortById() {
    sort(Order.BY_ID);
  }
}
