package fixvenue.core.market;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;

/**
 * T1: the hours, in New York time, and the holidays.
 *
 * @param alwaysOpen on the real clock, stay in regular hours and end each day at midnight
 */
public record Schedule(
    boolean alwaysOpen,
    LocalTime preOpening,
    LocalTime open,
    LocalTime close,
    LocalTime end,
    List<LocalDate> holidays) {

  public static final Schedule DEFAULT =
      new Schedule(
          true,
          LocalTime.of(8, 0),
          LocalTime.of(9, 30),
          LocalTime.of(16, 0),
          LocalTime.of(17, 0),
          List.of());

  public boolean isTradingDay(LocalDate date) {
    DayOfWeek day = date.getDayOfWeek();
    return day != DayOfWeek.SATURDAY && day != DayOfWeek.SUNDAY && !holidays.contains(date);
  }

  /** The phase at a time, by the hours. */
  public Phase phaseAt(long time) {
    OffsetDateTime local = Times.inNewYork(time);
    LocalTime clock = local.toLocalTime();
    if (!isTradingDay(local.toLocalDate()) || clock.isBefore(preOpening) || !clock.isBefore(end)) {
      return Phase.CLOSED;
    }
    if (clock.isBefore(open)) {
      return Phase.PRE_OPENING;
    }
    return clock.isBefore(close) ? Phase.REGULAR : Phase.AFTER_HOURS;
  }

  /** The first change of phase after a time, by the hours. */
  public long nextChange(long time) {
    for (LocalDate date = Times.inNewYork(time).toLocalDate(); ; date = date.plusDays(1)) {
      if (isTradingDay(date)) {
        for (LocalTime change : List.of(preOpening, open, close, end)) {
          if (Times.of(date, change) > time) {
            return Times.of(date, change);
          }
        }
      }
    }
  }
}
