package fixvenue.fix;

import fixvenue.core.market.Prices;

/**
 * FIX decimals, read exactly. Zeros may pad either end; nothing is ever rounded. A failure is a
 * {@link NumberFormatException} whose message follows the value: "is not a decimal number".
 */
public final class Decimals {
  private static final long LARGEST_WHOLE = Long.MAX_VALUE / Prices.DOLLAR - 1;

  private Decimals() {}

  /** A price or an amount, in millionths. */
  public static long parse(CharSequence text) {
    return parse(text, 0, text.length());
  }

  /** A quantity or another count, such as 100 or 100.0. */
  public static int parseWhole(CharSequence text) {
    return parseWhole(text, 0, text.length());
  }

  static int parseWhole(CharSequence text, int from, int to) {
    long value = parse(text, from, to);
    if (value % Prices.DOLLAR != 0) {
      throw new NumberFormatException("is not a whole number");
    }
    if (Math.abs(value / Prices.DOLLAR) > Integer.MAX_VALUE) {
      throw new NumberFormatException("is too large");
    }
    return (int) (value / Prices.DOLLAR);
  }

  static long parse(CharSequence text, int from, int to) {
    boolean negative = from < to && text.charAt(from) == '-';
    long whole = 0;
    long fraction = 0;
    long place = Prices.DOLLAR;
    boolean afterPoint = false;
    boolean anyDigit = false;
    for (int i = negative ? from + 1 : from; i < to; i++) {
      int digit = text.charAt(i) - '0';
      if (text.charAt(i) == '.' && !afterPoint) {
        afterPoint = true;
        continue;
      }
      if (digit < 0 || digit > 9) {
        throw notDecimal();
      }
      anyDigit = true;
      if (afterPoint) {
        place /= 10;
        if (place == 0 && digit != 0) {
          throw new NumberFormatException("has more than " + Prices.SCALE + " decimal places");
        }
        fraction += digit * place;
      } else {
        whole = whole * 10 + digit;
        if (whole > LARGEST_WHOLE) {
          throw new NumberFormatException("is too large");
        }
      }
    }
    if (!anyDigit) {
      throw notDecimal();
    }
    long value = whole * Prices.DOLLAR + fraction;
    return negative ? -value : value;
  }

  private static NumberFormatException notDecimal() {
    return new NumberFormatException("is not a decimal number");
  }
}
