package fixvenue.core.book;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.RandomAccess;

/** A list that every request appends to, which costs measurably less here than in an ArrayList. */
final class OrderList extends AbstractList<Order> implements RandomAccess {
  private Order[] orders = new Order[16];
  private int size;

  @Override
  public int size() {
    return size;
  }

  @Override
  public Order get(int index) {
    return orders[Objects.checkIndex(index, size)];
  }

  void append(Order order) {
    if (size == orders.length) {
      orders = Arrays.copyOf(orders, 2 * size);
    }
    orders[size++] = order;
  }

  void dropLast() {
    size--;
  }

  void sortById() {
    Arrays.sort(orders, 0, size, Comparator.comparingLong(Order::id));
  }
}
