package fixvenue.core.market;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An option series, and its compact OSI symbol such as ABC300118C00010000. */
public record Series(String root, LocalDate expiry, boolean call, long strike) {
  private static final Pattern OSI =
      Pattern.compile("([A-Z][A-Z0-9.]{0,5})(\\d\\d)(\\d\\d)(\\d\\d)([CP])(\\d{8})");
  private static final long STRIKE_UNIT = Prices.DOLLAR / 1000;
  private static final int CENTURY = 2000;

  /** The series that a symbol names, or null if it is not an OSI symbol. */
  public static @Nullable Series parse(String symbol) {
    Matcher parts = OSI.matcher(symbol);
    if (!parts.matches()) {
      return null;
    }
    try {
      LocalDate expiry =
          LocalDate.of(
              CENTURY + Integer.parseInt(parts.group(2)),
              Integer.parseInt(parts.group(3)),
              Integer.parseInt(parts.group(4)));
      long strike = Long.parseLong(parts.group(6)) * STRIKE_UNIT;
      return new Series(parts.group(1), expiry, parts.group(5).equals("C"), strike);
    } catch (DateTimeException noSuchDate) {
      return null;
    }
  }

  /** Whether OSI can spell this series: its symbol reads back as the same series. */
  public boolean hasSymbol() {
    return equals(parse(symbol()));
  }

  /** Whether its last day is over at this time. */
  public boolean expiredBy(long time) {
    return expiry.isBefore(Times.inNewYork(time).toLocalDate());
  }

  public String symbol() {
    return String.format(
        Locale.ROOT,
        "%s%02d%02d%02d%c%08d",
        root,
        expiry.getYear() % 100,
        expiry.getMonthValue(),
        expiry.getDayOfMonth(),
        call ? 'C' : 'P',
        strike / STRIKE_UNIT);
  }
}
