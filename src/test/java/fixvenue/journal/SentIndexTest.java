package fixvenue.journal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SentIndexTest {
  private final SentIndex index = new SentIndex();

  @Test
  void skippedNumbersTakeNoRoom() {
    for (int i = 1; i <= 2000; i++) {
      index.add(i * 1_000_000, i);
    }

    assertThat(index.position(2_000_000_000)).isEqualTo(2000);
    assertThat(index.position(1_000_001)).isZero();
    assertThat(index.position(1)).isZero();
    assertThat(index.runs().stream().mapToInt(run -> run.positions.length).sum())
        .isLessThan(20_000);
  }

  @Test
  void agingKeepsEveryLaterMessage() {
    for (int number = 1; number <= 40_000; number++) {
      index.add(number, 10L * number);
    }

    SentIndex kept = index.from(20_000);

    for (int number = 1; number <= 40_000; number++) {
      assertThat(kept.position(number)).isEqualTo(number < 20_000 ? 0 : 10L * number);
    }
    assertThat(kept.position(40_001)).isZero();
  }
}
