package fixvenue.core.order;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OrderStateTest {
  private static final long ID = 7;
  private static final int QUANTITY = 300;
  private static final long LIMIT = 10 * Prices.DOLLAR;

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void aShortFormSaysAllThatTheFullOneWould() {
    Set<Class<?>> forms = new HashSet<>();
    for (int i = 0; i < 200_000; i++) {
      FullState full = anyState();
      OrderState state =
          OrderState.of(
              full.terms(),
              full.filled(),
              full.notional(),
              full.leaves(),
              full.resting(),
              full.shown(),
              full.ranked(),
              full.display(),
              full.target(),
              full.timestamp(),
              full.shownAboveBid(),
              full.route());
      assertThat(FullState.of(state)).isEqualTo(full);
      forms.add(state.getClass());
    }
    assertThat(forms)
        .containsExactlyInAnyOrder(EnteredState.class, PostedState.class, FullState.class);
  }

  /** Each part takes the values that the short forms stand for, and another. */
  private FullState anyState() {
    OrderTerms terms =
        new OrderTerms(
            ID,
            new Owner("S", "S"),
            "a",
            "",
            "ABC",
            Marking.BUY,
            Instructions.builder().build(),
            QUANTITY,
            oneOf(LIMIT, Prices.NONE));
    return new FullState(
        terms,
        (int) oneOf(0, 0, 0, 100),
        oneOf(0, 0, 0, LIMIT),
        (int) oneOf(0, QUANTITY, 100),
        random.nextBoolean(),
        (int) oneOf(0, QUANTITY, 100),
        oneOf(Prices.NONE, LIMIT, LIMIT - Prices.CENT),
        oneOf(Prices.NONE, LIMIT, LIMIT - Prices.CENT),
        oneOf(Prices.NONE, Prices.NONE, Prices.NONE, LIMIT),
        oneOf(ID, ID + 1, ID + 2),
        random.nextBoolean(),
        random.nextInt(4) == 0 ? new Route(null, 1, Map.of(), null, null) : null);
  }

  private long oneOf(long... values) {
    return values[random.nextInt(values.length)];
  }
}
