package fixvenue.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
  private static final long MILLI = 1_000_000;

  @Test
  void allowsASecondsBurstAndThenTheRate() {
    RateLimit limit = new RateLimit(10, 0);
    assertThat(admitted(limit, 0)).isEqualTo(10);
    assertThat(admitted(limit, 99 * MILLI)).isZero();
    assertThat(admitted(limit, 300 * MILLI)).isEqualTo(3);
    assertThat(admitted(limit, 60_000 * MILLI)).isEqualTo(10);
  }

  private static long admitted(RateLimit limit, long now) {
    return IntStream.range(0, 50).filter(any -> limit.admits(now)).count();
  }
}
