package fixvenue.core.book;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LadderTest {
  private final Tickets tickets = new Tickets();
  private final Ladder bids = new Ladder(Side.BUY, tickets);

  /** The steps are a sub-penny tick, a cent, and one that gives every price the same slot. */
  @ParameterizedTest
  @CsvSource({"BUY,100", "SELL,100", "BUY,10000", "SELL,10000", "BUY,2560000", "SELL,2560000"})
  void keepsPriceThenTimeAsASortedListWould(Side side, long step) {
    SplittableRandom random = new SplittableRandom(3);
    Ladder ladder = new Ladder(side, tickets);
    List<Order> expected = new ArrayList<>();
    for (long id = 1; id <= 6000; id++) {
      long price = step * (1 + random.nextInt(40));
      if (random.nextInt(60) < expected.size()) {
        ladder.remove(expected.remove(random.nextInt(expected.size())));
      } else if (!expected.isEmpty() && random.nextInt(4) == 0) {
        Order order = expected.get(random.nextInt(expected.size()));
        ladder.show(order, 7);
        order.shown += 7;
      } else {
        // An undone trial puts older orders back.
        Order order = Specimens.order(random.nextInt(8) == 0 ? -id : id);
        order.ranked = price;
        order.shown = random.nextInt(500);
        ladder.add(order);
        expected.add(order);
      }
      expected.sort(
          Comparator.<Order>comparingLong(order -> -side.rank(order.ranked))
              .thenComparing(Order.OLDEST_FIRST));

      List<Order> found = new ArrayList<>();
      ladder.collectFirst(Integer.MAX_VALUE, found);
      assertThat(found).isEqualTo(expected);
      assertThat(ladder.best()).isEqualTo(expected.isEmpty() ? Prices.NONE : found.get(0).ranked);
      assertThat(levels(ladder))
          .isEqualTo(
              expected.stream().collect(toMap(Order::ranked, o -> (long) o.shown, Long::sum)));
      assertThat(ladder.first(price))
          .isSameAs(
              expected.stream().filter(order -> order.ranked == price).findFirst().orElse(null));
      assertThat(ladder.after(price))
          .isEqualTo(
              expected.stream()
                  .mapToLong(Order::ranked)
                  .filter(ranked -> side.crosses(price, ranked))
                  .findFirst()
                  .orElse(Prices.NONE));
    }
  }

  @Test
  void usesNoMoreTicketsThanHaveRestedAtOnce() {
    for (int round = 0; round < 3; round++) {
      List<Order> orders = List.of(rest(3 * round + 1), rest(3 * round + 2), rest(3 * round + 3));
      assertThat(orders).extracting(order -> order.ticket).containsExactlyInAnyOrder(1, 2, 3);
      orders.forEach(bids::remove);
    }
  }

  /** Reading a queue closes its gaps, so this reads seldom. */
  @ParameterizedTest
  @ValueSource(ints = {2, 20, 300})
  void keepsTimePriorityThoughManyLeaveBetweenReadings(int steps) {
    crowdTheOtherSide();
    SplittableRandom random = new SplittableRandom(steps);
    List<Order> expected = new ArrayList<>();
    for (long id = 1; id <= 30_000; id++) {
      if (random.nextInt(4 * steps) < expected.size()) {
        bids.remove(expected.remove(random.nextInt(expected.size())));
      } else {
        expected.add(rest(random.nextInt(100) == 0 ? -id : id));
        expected.sort(Order.OLDEST_FIRST);
      }
      if (id % steps == 0) {
        assertThat(queue()).isEqualTo(expected);
      }
    }
  }

  @Test
  void usesTicketsAgainThoughNobodyReadsTheQueue() {
    crowdTheOtherSide();
    rest(1);
    Order last = rest(2);
    for (int id = 3; id < 1000; id++) {
      Order middle = last;
      last = rest(id);
      bids.remove(middle);
      assertThat(last.ticket).isLessThanOrEqualTo(Tickets.FEW + 2 + Tickets.MOST_GAPS);
    }
  }

  @Test
  void anOrderThatHasLeftHasNobodyBehindIt() {
    Order first = rest(1);
    rest(2);
    rest(3);
    bids.remove(first);
    assertThat(first.resting()).isFalse();
    assertThat(tickets.next(first.ticket)).isNull();
  }

  @Test
  void anOrderThatComesBackDisplacesNobodyWhoHasItsOldTicket() {
    Order returning = rest(1);
    bids.remove(returning);
    Order early = rest(2);
    returning.timestamp = 3;
    bids.add(returning);
    Order late = rest(4);
    assertThat(queue()).containsExactly(early, returning, late);
  }

  @Test
  void keepsItsQueuesAsTheTicketsGrow() {
    List<Order> orders = IntStream.rangeClosed(1, 5000).mapToObj(this::rest).toList();
    assertThat(queue()).isEqualTo(orders);
  }

  /** Only with many resting does an order leave a gap. */
  private void crowdTheOtherSide() {
    Ladder offers = new Ladder(Side.SELL, tickets);
    for (int id = 1; id <= Tickets.FEW; id++) {
      Order order = Specimens.order(id);
      order.ranked = 2 * Prices.DOLLAR;
      offers.add(order);
    }
  }

  private Order rest(long id) {
    Order order = Specimens.order(id);
    order.ranked = Prices.DOLLAR;
    bids.add(order);
    return order;
  }

  private List<Order> queue() {
    List<Order> found = new ArrayList<>();
    bids.collectFirst(Integer.MAX_VALUE, found);
    return found;
  }

  private static Map<Long, Long> levels(Ladder ladder) {
    return IntStream.range(0, ladder.size()).boxed().collect(toMap(ladder::price, ladder::shown));
  }
}
