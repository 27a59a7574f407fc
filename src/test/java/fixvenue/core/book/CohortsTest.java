package fixvenue.core.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CohortsTest {
  private final Cohorts<Integer> cohorts = new Cohorts<>(Order::target, Order::leaves);

  @Test
  void sortsOrdersByPriceAndTermsAndEachCohortByAge() {
    add(4, 10, 100);
    add(1, 10, 100);
    add(2, 10, 200);
    add(3, 20, 100);
    assertThat(ids(found -> cohorts.collectBelow(10, found))).isEmpty();
    assertThat(ids(found -> cohorts.collectBelow(20, found)))
        .containsExactlyInAnyOrder(List.of(1L, 4L), List.of(2L));
    assertThat(ids(found -> cohorts.collectAbove(10, found))).containsExactly(List.of(3L));
    assertThat(ids(found -> cohorts.collectAbove(20, found))).isEmpty();
  }

  /** It fills and drains by turns, so that its lowest and highest prices come and go. */
  @ParameterizedTest
  @CsvSource({"1,100", "4,100", "300,100", "5,4"})
  void collectsWhatAFilterWould(int keys, int most) {
    SplittableRandom random = new SplittableRandom(5);
    List<Order> held = new ArrayList<>();
    boolean filling = true;
    for (int id = 1; id <= 2000; id++) {
      filling = held.isEmpty() || (filling && held.size() < most);
      if (held.isEmpty() || (random.nextInt(4) > 0) == filling) {
        held.add(add(id, random.nextInt(keys) - keys / 2, random.nextInt(3)));
      } else {
        cohorts.update(held.remove(random.nextInt(held.size())), false);
      }
      long bound = random.nextInt(keys + 2) - keys / 2 - 1L;
      assertThat(cohorts.isEmpty()).isEqualTo(held.isEmpty());
      assertThat(
              ids(found -> cohorts.collectAbove(bound, found)).stream()
                  .flatMap(List::stream)
                  .sorted()
                  .toList())
          .isEqualTo(held.stream().filter(order -> order.target > bound).map(Order::id).toList());
    }
  }

  @Test
  void keepsNothingOfOrdersThatHaveLeft() {
    Order low = add(1, 10, 100);
    Order other = add(2, 10, 200);
    Order high = add(3, 20, 100);
    cohorts.update(low, false);
    cohorts.update(high, false);
    assertThat(ids(found -> cohorts.collectAbove(0, found))).containsExactly(List.of(2L));
    assertThat(cohorts.remove(low)).isFalse();
    cohorts.update(other, false);
    assertThat(cohorts.isEmpty()).isTrue();
  }

  @Test
  void refusesToLoseAnOrderWhoseTermsChanged() {
    Order order = add(1, 10, 100);
    add(2, 10, 200);
    order.leaves = 200;
    assertThatIllegalStateException().isThrownBy(() -> cohorts.update(order, false));
  }

  @Test
  void aCohortThatIsPassedOverHasOneTurn() {
    addOddAndEven(6);
    assertThat(
            turns(
                (turns, order) -> {
                  if (order.id() == 1) {
                    turns.passOverCohort();
                  }
                }))
        .containsExactly(1L, 2L, 4L, 6L);
  }

  @Test
  void onlyTheYoungerOfItsOrdersAreRecalled() {
    addOddAndEven(7);
    assertThat(
            turns(
                (turns, order) -> {
                  if (order.id() == 1) {
                    turns.passOverCohort();
                  } else if (order.id() >= 4) {
                    turns.recallYounger();
                  }
                }))
        .containsExactly(1L, 2L, 4L, 5L, 6L, 7L);
  }

  @Test
  void anOrderThatIsBookedAgainInItsTurnGetsNoOther() {
    addOddAndEven(4);
    assertThat(
            turns(
                (turns, order) -> {
                  if (order.timestamp < 100) {
                    cohorts.update(order, false);
                    order.timestamp += 100;
                    cohorts.update(order, true);
                  }
                }))
        .containsExactly(1L, 2L, 3L, 4L);
  }

  private List<Long> turns(BiConsumer<Turns, Order> action) {
    List<Cohort> all = new ArrayList<>();
    cohorts.collectAbove(0, all);
    Turns turns = new Turns(all, Order.OLDEST_FIRST);
    List<Long> had = new ArrayList<>();
    for (Order order = turns.next(); order != null; order = turns.next()) {
      had.add(order.id());
      action.accept(turns, order);
    }
    return had;
  }

  private void addOddAndEven(int count) {
    LongStream.rangeClosed(1, count).forEach(id -> add(id, 10, (int) (id % 2)));
  }

  private Order add(long id, long key, int leaves) {
    Order order = Specimens.order(id);
    order.target = key;
    order.leaves = leaves;
    cohorts.update(order, true);
    return order;
  }

  private static List<List<Long>> ids(Consumer<List<Cohort>> collect) {
    List<Cohort> found = new ArrayList<>();
    collect.accept(found);
    return found.stream().map(cohort -> cohort.orders().stream().map(Order::id).toList()).toList();
  }
}
