package fixvenue.simulator.flow;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How fast a flow is played, as a multiple of its own time. */
public record Speed(double multiple) {
  public static final Speed REAL_TIME = new Speed(1);
  public static final Speed MAX = new Speed(Double.POSITIVE_INFINITY);

  /** Nothing is played until steps are asked for. */
  public static final Speed STEP = new Speed(0);

  private static final Pattern MULTIPLE = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,6})?)x?");

  /** Reads {@code max}, {@code step}, or a multiple such as {@code 10} or {@code 0.5x}. */
  public static Speed parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    Matcher number = MULTIPLE.matcher(word);
    if (number.matches() && Double.parseDouble(number.group(1)) > 0) {
      return new Speed(Double.parseDouble(number.group(1)));
    }
    return switch (word) {
      case "max" -> MAX;
      case "step" -> STEP;
      default -> throw new IllegalArgumentException("speed must be a number above 0, max or step");
    };
  }
}
