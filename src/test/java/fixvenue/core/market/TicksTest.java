package fixvenue.core.market;

import static fixvenue.core.market.Side.BUY;
import static fixvenue.core.market.Side.SELL;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Q1, V2 and X5. Prices are in millionths. */
class TicksTest {
  @ParameterizedTest
  @CsvSource({
    "EQUITY, 1000000, 999900, 1010000",
    "EQUITY, 999900, 999800, 1000000",
    "EQUITY, 100, 0, 200",
    "STANDARD, 3000000, 2950000, 3100000",
    "STANDARD, 50000, 0, 100000",
    "PENNY, 3000000, 2990000, 3050000",
    "ALL_PENNY, 3000000, 2990000, 3010000"
  })
  void neighbours(Ticks ticks, long price, long below, long above) {
    assertThat(List.of(ticks.behind(BUY, price), ticks.behind(SELL, price)))
        .containsExactly(below, above);
  }

  @ParameterizedTest
  @CsvSource({
    "EQUITY, BUY, 10000000, 10005000",
    "EQUITY, SELL, 10000000, 9995000",
    "EQUITY, BUY, 1000000, 1005000",
    "EQUITY, SELL, 1000000, 999900",
    "EQUITY, BUY, 500000, 500100",
    "STANDARD, BUY, 3000000, 3100000"
  })
  void stepAheadOfAnInternalLock(Ticks ticks, Side side, long locked, long price) {
    assertThat(ticks.stepAhead(side, locked)).isEqualTo(price);
  }

  @ParameterizedTest
  @CsvSource({
    "10000000, 10.00",
    "10005000, 10.005",
    "999900, 0.9999",
    "-200000, -0.20",
    "1, 0.000001"
  })
  void pricesPrintExactly(long price, String text) {
    assertThat(Prices.format(price)).isEqualTo(text);
  }

  @Test
  void anAverageRoundsHalfUp() {
    assertThat(List.of(Prices.average(5, 2), Prices.average(4, 3), Prices.average(5, 3)))
        .containsExactly(3L, 1L, 2L);
  }
}
