package fixvenue.core.market;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;

/** Times are longs, in microseconds since the epoch. */
public final class Times {
  public static final ZoneId NEW_YORK = ZoneId.of("America/New_York");
  public static final long NEVER = Long.MAX_VALUE;

  private static final long SECOND = 1_000_000;

  private Times() {}

  public static long of(Instant instant) {
    return instant.getEpochSecond() * SECOND + instant.get(ChronoField.MICRO_OF_SECOND);
  }

  public static long of(LocalDate date, LocalTime time) {
    return of(date.atTime(time).atZone(NEW_YORK).toInstant());
  }

  public static Instant instant(long time) {
    return Instant.EPOCH.plus(time, ChronoUnit.MICROS);
  }

  public static OffsetDateTime inNewYork(long time) {
    return instant(time).atZone(NEW_YORK).toOffsetDateTime();
  }
}
