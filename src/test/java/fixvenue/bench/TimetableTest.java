package fixvenue.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A load that warms up for one second and is measured for two. */
class TimetableTest {
  private static final long START = -7;
  private static final long MILLI = 1_000_000;

  @ParameterizedTest
  @CsvSource({
    // On time.
    "1000,  999,  999, false, false, 2001",
    "1000, 1000,  999, true,  false, 2000",
    "1000, 3000, 2999, true,  true,     0",
    "   3,    8, 2333, true,  false,    1",
    "   3,    9, 2666, true,  true,     0",
    // Behind, it is measured all the same, and has a second to catch up.
    "1000,  200, 1000, true,  false, 2800",
    "1000, 2999, 3999, true,  false,    1",
    "1000,  800, 4000, true,  true,  2200",
    // With no rate, a request is due when it is sent.
    "   0, 5000,  999, false, false,    0",
    "   0,    1, 3000, true,  true,     0"
  })
  void judgesTheNextRequest(
      int rate, long sent, long millis, boolean measured, boolean over, long stillDue) {
    Load load = Load.local(1, 1, 1, "ioc=1", rate, Duration.ofSeconds(1), Duration.ofSeconds(2));
    Timetable timetable = new Timetable(load, START);
    long now = START + millis * MILLI;
    long due = timetable.due(sent, now);
    assertThat(timetable.measures(due, now)).isEqualTo(measured);
    assertThat(timetable.isOver(due, now)).isEqualTo(over);
    assertThat(timetable.stillDue(sent)).isEqualTo(stillDue);
  }
}
