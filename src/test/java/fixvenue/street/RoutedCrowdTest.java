package fixvenue.street;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Marking;
import fixvenue.core.order.Instructions;
import fixvenue.simulator.Books;
import org.junit.jupiter.api.Test;

/** More children at once than a simulated venue means to remember. */
class RoutedCrowdTest {
  private static final int ORDERS = 25_000;

  @Test
  void eachTradesOnceAndTheVenueThenForgetsTheOldest() {
    try (Rig rig = Rig.connected(null)) {
      rig.asks("INET", 100 * ORDERS + 700 + "@10.01");
      for (int i = 0; i < ORDERS; i++) {
        rig.engine.submit(
            Rig.newOrder("b" + i, "ABC", Marking.BUY, 100, "10.01", Instructions.builder()));
      }
      rig.street.settle();
      // The first may end before the venue has read the Heartbeat that lets it forget.
      rig.street.settle();
      assertThat(rig.fills()).hasSize(ORDERS).containsOnly("100@10.01");
      assertThat(rig.street.book("INET", "ABC")).isEqualTo(Books.book("", "700@10.01"));
      assertThat(rig.received("INET")).hasSizeBetween(20_000, 21_000);
    }
  }
}
