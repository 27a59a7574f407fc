package fixvenue.fix;

import java.time.DateTimeException;
import java.time.LocalDate;

/** FIX's UTC timestamps, to and from microseconds since the epoch. */
public final class Timestamps {
  /** The longest form, with a 0 for each digit. */
  private static final String FORM = "00000000-00:00:00.000000000000";

  private static final int POINT = FORM.indexOf('.');
  private static final int SECONDS_A_DAY = 86_400;

  /** The latest timestamp written. Any thread may replace it: a stale one is only a miss. */
  private static Stamp latest = Stamp.of(0);

  private Timestamps() {}

  /**
   * Reads any precision from seconds to picoseconds. Digits past the microsecond are dropped.
   *
   * @throws DateTimeException whose message follows the value: "is not ..."
   */
  public static long parse(CharSequence text) {
    if (!hasForm(text)) {
      throw new DateTimeException("is not a UTC timestamp of the form YYYYMMDD-HH:MM:SS[.sss]");
    }
    int hour = number(text, 9, 11);
    int minute = number(text, 12, 14);
    int second = number(text, 15, 17);
    if (hour > 23 || minute > 59 || second > 60) {
      throw new DateTimeException("is not a time of day");
    }
    long day;
    try {
      day = LocalDate.of(number(text, 0, 4), number(text, 4, 6), number(text, 6, 8)).toEpochDay();
    } catch (DateTimeException noSuchDate) {
      throw new DateTimeException("is not a date of the calendar", noSuchDate);
    }
    long seconds = ((day * 24 + hour) * 60 + minute) * 60 + second;
    return seconds * 1_000_000 + number(text, POINT + 1, POINT + 7);
  }

  private static boolean hasForm(CharSequence text) {
    int length = text.length();
    boolean fits = length == POINT || (length > POINT + 1 && length <= FORM.length());
    for (int i = 0; fits && i < length; i++) {
      char c = text.charAt(i);
      fits = FORM.charAt(i) == '0' ? c >= '0' && c <= '9' : c == FORM.charAt(i);
    }
    return fits;
  }

  /** To the millisecond, which every version of FIX allows. */
  public static String format(long time) {
    long millis = Math.floorDiv(time, 1000);
    Stamp stamp = latest;
    if (stamp.millis != millis) {
      stamp = Stamp.of(millis);
      latest = stamp;
    }
    return stamp.text;
  }

  static String date(LocalDate date) {
    StringBuilder text = new StringBuilder();
    appendDate(text, date);
    return text.toString();
  }

  private static void appendDate(StringBuilder text, LocalDate date) {
    pair(text, date.getYear() / 100 % 100);
    pair(text, date.getYear() % 100);
    pair(text, date.getMonthValue());
    pair(text, date.getDayOfMonth());
  }

  private static void pair(StringBuilder text, int value) {
    text.append((char) ('0' + value / 10)).append((char) ('0' + value % 10));
  }

  /** Digits past the end of the text are zeros. */
  private static int number(CharSequence text, int from, int to) {
    int value = 0;
    for (int i = from; i < to; i++) {
      value = value * 10 + (i < text.length() ? text.charAt(i) - '0' : 0);
    }
    return value;
  }

  private record Stamp(long millis, String text) {
    static Stamp of(long millis) {
      long seconds = Math.floorDiv(millis, 1000);
      int ofDay = Math.floorMod(seconds, SECONDS_A_DAY);
      int fraction = Math.floorMod(millis, 1000);
      StringBuilder text = new StringBuilder(21);
      appendDate(text, LocalDate.ofEpochDay(Math.floorDiv(seconds, SECONDS_A_DAY)));
      pair(text.append('-'), ofDay / 3600);
      pair(text.append(':'), ofDay / 60 % 60);
      pair(text.append(':'), ofDay % 60);
      pair(text.append('.').append(fraction / 100), fraction % 100);
      return new Stamp(millis, text.toString());
    }
  }
}
