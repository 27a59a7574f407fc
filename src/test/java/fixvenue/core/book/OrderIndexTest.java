package fixvenue.core.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderIndexTest {
  private final Tickets tickets = new Tickets();
  private final OrderIndex index = new OrderIndex(tickets, Order::target);
  private final SplittableRandom random = new SplittableRandom(5);

  /** It fills and drains by turns, so that tickets are used again and crowded keys shrink. */
  @ParameterizedTest
  @CsvSource({"1,600", "4,600", "300,600", "5,4"})
  void collectsWhatAFilterWould(int keys, int most) {
    List<Order> held = new ArrayList<>();
    boolean filling = true;
    for (int id = 1; id <= 5000; id++) {
      filling = held.isEmpty() || (filling && held.size() < most);
      if (held.isEmpty() || (random.nextInt(4) > 0) == filling) {
        held.add(add(id, random.nextInt(keys) - keys / 2));
      } else {
        Order order = held.remove(random.nextInt(held.size()));
        index.update(order, false);
        tickets.takeBack(order.ticket);
      }
      long bound = random.nextInt(keys + 2) - keys / 2 - 1L;
      assertThat(oldestFirst(found -> index.collectBelow(bound, found)))
          .isEqualTo(held.stream().filter(order -> order.target < bound).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {20, 30})
  void refusesToLoseAnOrderWhoseKeyChanged(long changed) {
    Order order = add(1, 10);
    add(2, 20);
    order.target = changed;
    assertThatIllegalStateException().isThrownBy(() -> index.update(order, false));
  }

  private Order add(long id, long key) {
    Order order = Specimens.order(id);
    order.target = key;
    order.ticket = tickets.issue(order);
    index.update(order, true);
    return order;
  }

  private static List<Order> oldestFirst(Consumer<List<Order>> collect) {
    List<Order> found = new ArrayList<>();
    collect.accept(found);
    found.sort(Order.OLDEST_FIRST);
    return found;
  }
}
