package fixvenue.console;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.message.Cause;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Reason;
import java.util.List;
import org.junit.jupiter.api.Test;

class TapesTest {
  private static final long CENT = Prices.CENT;

  private long now = 1_000_000;
  private long bid = 1000 * CENT;
  private int looks;
  private final Tapes tapes = new Tapes(symbol -> look(), () -> now);

  @Test
  void aSliceHoldsItsLastQuoteAndTheSumOfItsTrades() {
    Tape tape = tapes.watch("ABC", look());
    for (int step = 0; step < 150; step++, now++) {
      bid = (800 + step) * CENT;
      tapes.onEvents(new Command.Reset(), List.of(print("ABC"), print("XYZ")));
      tapes.onBatchEnd();
    }
    assertThat(tape.since(0))
        .containsExactly(
            new Tape.Point(
                1_000_000, "8.99", null, List.of(new Tape.Print("9.00", 10_000, "away"))),
            new Tape.Point(1_000_100, "9.49", null, List.of(new Tape.Print("9.00", 5000, "away"))));
    assertThat(tape.since(1_000_100)).hasSize(1);
  }

  @Test
  void aTapeKeepsFiveMinutesAndTheQuoteThatStoodAsTheyBegan() {
    Tape tape = new Tape(0, CENT, Prices.NONE);
    for (long second = 1; second <= 1000; second++) {
      tape.quote(second * 1000, (1 + second) * CENT, Prices.NONE);
    }
    assertThat(tape.start()).isEqualTo(699_000);
    assertThat(tape.since(0)).hasSize(302);
  }

  @Test
  void theMarketIsLookedAtOnlyWhileSomebodyWatches() {
    tapes.onBatchEnd();
    assertThat(looks).isZero();
    tapes.watch("ABC", look());
    looks = 0;
    now += Tapes.LEASE_MILLIS;
    tapes.onBatchEnd();
    now++;
    tapes.onBatchEnd();
    assertThat(looks).isEqualTo(1);
  }

  @Test
  void onlySoManySymbolsAreWatched() {
    for (int symbol = 0; symbol < 100; symbol++) {
      tapes.watch("S" + symbol, look());
    }
    looks = 0;
    tapes.onBatchEnd();
    assertThat(looks).isEqualTo(Tapes.MOST_SYMBOLS);
  }

  private Quotes look() {
    looks++;
    return new Quotes(
        bid, Prices.NONE, Prices.NONE, Prices.NONE, bid, Prices.NONE, Phase.REGULAR, false);
  }

  private static Event print(String symbol) {
    return new Event.AwayTraded(
        new Cause(1, 0, Reason.OPERATOR, null, 0, ""), "ARCA", symbol, 900 * CENT, 100);
  }
}
