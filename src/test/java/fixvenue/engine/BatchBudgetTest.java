package fixvenue.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchBudgetTest {
  private static final long MICRO = 1000;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "half is taken: four syncs,            1000,   1, 500, 500,  4000",
    "most still waits: eight commits,      1000,   1, 499, 500,  8200",
    "each release adds to a commit's cost, 1000,  40, 499, 500, 16000",
    "but not once half is taken,           1000,  40, 500, 500,  4000",
    "never under 2 ms,                        0,   1, 500,   1,  2000",
    "never over 20 ms,                    30000,   1, 500,   1, 20000",
    "nor with many sessions,               1000, 900,   1, 500, 20000"
  })
  void aBatchRunsFor(
      String rule, long syncMicros, int releases, int taken, int waiting, long micros) {
    BatchBudget budget = new BatchBudget();
    budget.committed(syncMicros * MICRO, releases);

    assertThat(budget.isSpent(micros * MICRO, taken, waiting)).as(rule).isFalse();
    assertThat(budget.isSpent(micros * MICRO + 1, taken, waiting)).as(rule).isTrue();
  }
}
