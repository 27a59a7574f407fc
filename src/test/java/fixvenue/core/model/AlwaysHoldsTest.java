package fixvenue.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.audit.check.Finding;
import fixvenue.core.market.Side;
import fixvenue.core.order.OrderState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What always holds, on random flow. The audit states those properties, and its own tests show that
 * each of its checks can fail.
 */
class AlwaysHoldsTest {
  @ParameterizedTest
  @EnumSource
  void theAuditFindsNothing(Regime regime) {
    for (long seed : Run.seeds(4).toArray()) {
      Tape tape = new Tape(new Run(regime, seed).advance(600));
      assertThat(tape.findings()).as("seed %d", seed).map(Finding::line).isEmpty();
    }
  }

  /** The audit sees orders' states; this sees the book that the core itself keeps. */
  @ParameterizedTest
  @EnumSource
  void ourRankedBidsNeverCrossOurRankedOffers(Regime regime) {
    for (long seed : Run.seeds(1).toArray()) {
      Run run = new Run(regime, seed);
      for (int i = 0; i < 600; i++) {
        run.next();
        long bid = run.book(Side.BUY).stream().mapToLong(OrderState::ranked).max().orElse(0);
        assertThat(run.book(Side.SELL))
            .as("seed %d", seed)
            .allMatch(offer -> offer.ranked() >= bid);
      }
    }
  }
}
