package fixvenue.core.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrderListTest {
  @Test
  void growsShrinksAndSortsAcrossItsPagesAsAnArrayListWould() {
    OrderList orders = new OrderList();
    List<Order> expected = new ArrayList<>();
    for (long id = 5000; id > 0; id--) {
      orders.append(Specimens.order(0));
      orders.dropLast();
      Order order = Specimens.order(id);
      orders.append(order);
      expected.add(order);
    }
    assertThat(orders).isEqualTo(expected);

    orders.sortById();
    expected.sort(Comparator.comparingLong(Order::id));
    assertThat(orders).isEqualTo(expected);
  }
}
