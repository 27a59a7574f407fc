package fixvenue.core.book;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LadderTest {
  /** The steps are a sub-penny tick, a cent, and one that gives every price the same slot. */
  @ParameterizedTest
  @CsvSource({"BUY,100", "SELL,100", "BUY,10000", "SELL,10000", "BUY,2560000", "SELL,2560000"})
  void keepsPriceThenTimeAsASortedListWould(Side side, long step) {
    SplittableRandom random = new SplittableRandom(3);
    Ladder ladder = new Ladder(side);
    List<Order> expected = new ArrayList<>();
    for (long id = 1; id <= 3000; id++) {
      long price = step * (1 + random.nextInt(40));
      if (random.nextInt(60) < expected.size()) {
        ladder.remove(expected.remove(random.nextInt(expected.size())));
      } else {
        // An undone trial puts older orders back.
        Order order = Specimens.order(random.nextInt(8) == 0 ? -id : id);
        order.ranked = price;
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
}
