package fixvenue.simulator.flow;

import fixvenue.core.market.Times;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The time in a row of a recording.
 *
 * @param dated whether it counts from the epoch, and not from midnight
 */
record RowTime(long micros, boolean dated) {
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?<year>\\d{4})[-/.]?(?<month>\\d\\d)[-/.]?(?<day>\\d\\d)(?:T|-| +))?"
              + "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<part>\\d{1,9}))?)?"
              + " ?(?<half>[AP]M)? ?(?<offset>Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?");

  /** {@code date} is that of another column, or empty. With no offset, a time is New York's. */
  static RowTime of(Row row, Column column, String date) {
    String text = (date + " " + row.required(column)).strip();
    Matcher parts = TIME.matcher(text.toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      throw row.fault(
          "\"%s\" is not a time such as 09:30:00.250 or, year first, 2030-01-07 09:30:00"
              .formatted(text));
    }
    try {
      LocalTime clock = clock(parts);
      if (parts.group("year") == null) {
        return new RowTime(clock.toNanoOfDay() / 1000, false);
      }
      LocalDate day =
          LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"));
      return new RowTime(Times.of(day.atTime(clock).atZone(zone(parts)).toInstant()), true);
    } catch (DateTimeException outOfRange) {
      throw row.fault("\"%s\" is not a real date and time".formatted(text));
    }
  }

  private static LocalTime clock(Matcher parts) {
    int hour = number(parts, "hour");
    String half = parts.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equals("PM") ? 12 : 0);
    }
    String part = parts.group("part");
    int nanos = part == null ? 0 : Integer.parseInt((part + "00000000").substring(0, 9));
    return LocalTime.of(hour, number(parts, "minute"), number(parts, "second"), nanos);
  }

  private static ZoneId zone(Matcher parts) {
    String offset = parts.group("offset");
    if (offset == null) {
      return Times.NEW_YORK;
    }
    return offset.equals("UTC") ? ZoneOffset.UTC : ZoneOffset.of(offset);
  }

  private static int number(Matcher parts, String name) {
    String digits = parts.group(name);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
