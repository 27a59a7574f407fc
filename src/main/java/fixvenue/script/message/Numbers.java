package fixvenue.script.message;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Compares numbers by value, whatever their padding. */
public final class Numbers {
  private static final Pattern DECIMAL = Pattern.compile("-?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})");

  private Numbers() {}

  /** Whether two texts are the same, or spell the same number. */
  public static boolean same(String one, String other) {
    return one.equals(other)
        || (DECIMAL.matcher(one).matches()
            && DECIMAL.matcher(other).matches()
            && new BigDecimal(one).compareTo(new BigDecimal(other)) == 0);
  }

  /** One spelling for a price, with at least two places. Other text is left alone. */
  public static String price(String text) {
    if (!DECIMAL.matcher(text).matches()) {
      return text;
    }
    BigDecimal value = new BigDecimal(text).stripTrailingZeros();
    return value.setScale(Math.max(2, value.scale()), RoundingMode.UNNECESSARY).toPlainString();
  }
}
