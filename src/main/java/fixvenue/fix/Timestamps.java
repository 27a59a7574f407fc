package fixvenue.fix;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** FIX's UTC timestamps, to and from microseconds since the epoch. */
public final class Timestamps {
  private static final Pattern FORM =
      Pattern.compile(
          "(\\d{4})(\\d\\d)(\\d\\d)-([01]\\d|2[0-3]):([0-5]\\d):([0-5]\\d|60)(?:\\.(\\d{1,12}))?");
  private static final long MILLIS_A_DAY = 86_400_000;

  private Timestamps() {}

  /**
   * Reads any precision from seconds to picoseconds. Digits past the microsecond are dropped.
   *
   * @throws DateTimeException whose message follows the value: "is not ..."
   */
  public static long parse(CharSequence text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new DateTimeException("is not a UTC timestamp of the form YYYYMMDD-HH:MM:SS[.sss]");
    }
    long day;
    try {
      day = LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3)).toEpochDay();
    } catch (DateTimeException noSuchDate) {
      throw new DateTimeException("is not a date of the calendar", noSuchDate);
    }
    long seconds = ((day * 24 + number(parts, 4)) * 60 + number(parts, 5)) * 60 + number(parts, 6);
    String fraction = Objects.requireNonNullElse(parts.group(7), "") + "000000";
    return seconds * 1_000_000 + Integer.parseInt(fraction, 0, 6, 10);
  }

  /** To the millisecond, which every version of FIX allows. */
  public static String format(long time) {
    StringBuilder text = new StringBuilder(21);
    append(text, time);
    return text.toString();
  }

  static void append(StringBuilder text, long time) {
    long millis = Math.floorDiv(time, 1000);
    int ofDay = (int) Math.floorMod(millis, MILLIS_A_DAY);
    appendDate(text, LocalDate.ofEpochDay(Math.floorDiv(millis, MILLIS_A_DAY)));
    pair(text.append('-'), ofDay / 3_600_000);
    pair(text.append(':'), ofDay / 60_000 % 60);
    pair(text.append(':'), ofDay / 1000 % 60);
    pair(text.append('.').append((char) ('0' + ofDay / 100 % 10)), ofDay % 100);
  }

  static void appendDate(StringBuilder text, LocalDate date) {
    pair(text, date.getYear() / 100 % 100);
    pair(text, date.getYear() % 100);
    pair(text, date.getMonthValue());
    pair(text, date.getDayOfMonth());
  }

  private static void pair(StringBuilder text, int value) {
    text.append((char) ('0' + value / 10)).append((char) ('0' + value % 10));
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}
