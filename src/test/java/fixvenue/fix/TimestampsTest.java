package fixvenue.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.core.market.Times;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampsTest {
  @ParameterizedTest
  @CsvSource({
    "20300107-14:30:00,2030-01-07T14:30:00Z",
    "20300107-14:30:00.120,2030-01-07T14:30:00.120Z",
    "20300107-14:30:00.123456,2030-01-07T14:30:00.123456Z",
    "20300107-14:30:00.123456789,2030-01-07T14:30:00.123456Z",
    "20300107-14:30:00.123456789012,2030-01-07T14:30:00.123456Z",
    "20161231-23:59:60,2017-01-01T00:00:00Z"
  })
  void readsEveryStandardPrecision(String text, Instant expected) {
    assertThat(Times.instant(Timestamps.parse(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "20300107", "20300230-10:00:00", "20300107-24:00:00", "20300107-10:00:00."})
  void refusesWhatIsNoTime(String text) {
    assertThatThrownBy(() -> Timestamps.parse(text)).hasMessageStartingWith("is not a");
  }

  @Test
  void writesWhatJavaTimeWould() {
    DateTimeFormatter reference =
        DateTimeFormatter.ofPattern("yyyyMMdd-HH:mm:ss.SSS").withZone(ZoneOffset.UTC);
    Random random = new Random(2);
    for (int round = 0; round < 2000; round++) {
      long time = random.nextLong(4_000_000_000_000_000L);
      assertThat(Timestamps.format(time)).isEqualTo(reference.format(Times.instant(time)));
      assertThat(Timestamps.parse(Timestamps.format(time))).isEqualTo(time / 1000 * 1000);
    }
  }
}
