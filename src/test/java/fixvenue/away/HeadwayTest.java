package fixvenue.away;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeadwayTest {
  private final Headway headway = new Headway(7);

  @Test
  void aVenueThatHasReadAllAndSaysNothingMakesNone() {
    assertThat(headway.wasMade(7, 0)).isFalse();
  }

  @Test
  void reportsCountOnlyWhileTheyKeepComing() {
    assertThat(headway.wasMade(8, 0)).isTrue();
    assertThat(headway.wasMade(9, 0)).isTrue();
    assertThat(headway.wasMade(9, 0)).isFalse();
  }

  @Test
  void aBacklogCountsOnlyWhileItShrinks() {
    assertThat(headway.wasMade(7, 9000)).isTrue();
    assertThat(headway.wasMade(7, 5000)).isTrue();
    assertThat(headway.wasMade(7, 5000)).isFalse();
    assertThat(headway.wasMade(7, 5080)).isFalse();
  }
}
