package fixvenue.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time to wait: 500ms, 5s, 2m, or a bare number of seconds. */
final class Wait implements ITypeConverter<Duration> {
  private static final Pattern TIME = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,3})?) ?(ms|s|m)?");

  @Override
  public Duration convert(String text) {
    Matcher time = TIME.matcher(text.toLowerCase(Locale.ROOT));
    long millis = 0;
    if (time.matches()) {
      int unit = "ms".equals(time.group(2)) ? 1 : "m".equals(time.group(2)) ? 60_000 : 1000;
      millis = new BigDecimal(time.group(1)).multiply(BigDecimal.valueOf(unit)).longValue();
    }
    if (millis == 0) {
      throw new TypeConversionException("'" + text + "' is not a time such as 500ms, 5s or 2m");
    }
    return Duration.ofMillis(millis);
  }
}
