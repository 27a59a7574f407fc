package fixvenue.core.book;

import org.jspecify.annotations.Nullable;

/** What comes before the count in ClOrdIDs such as. It turns those into numbers. */
final class Stem {
  static final long NO_COUNT = 0;
  private static final int MAX_DIGITS = 8;

  /** A count has this for each digit, so that 7 and 07 differ. */
  private static final long A_DIGIT = 100_000_000;

  private final String text;
  private final long firstFour;
  private final long secondFour;
  private final long firstMask;
  private final long secondMask;

  private Stem(String text) {
    this.text = text;
    firstFour = Fours.at(text, 0);
    secondFour = Fours.at(text, 4);
    firstMask = Fours.first(text.length());
    secondMask = Fours.first(text.length() - 4);
  }

  /** Null unless the ID ends in a digit. */
  static @Nullable Stem of(String id) {
    int end = id.length();
    while (end > 0 && id.length() - end < MAX_DIGITS && isDigit(id.charAt(end - 1))) {
      end--;
    }
    return end < id.length() ? new Stem(id.substring(0, end)) : null;
  }

  /** A number that rises with the digits after this stem; or {@link #NO_COUNT}. */
  long count(String id) {
    int digits = id.length() - text.length();
    if (digits <= 0 || digits > MAX_DIGITS || !begins(id)) {
      return NO_COUNT;
    }
    long high = Fours.number(Fours.at(id, id.length() - 8), digits - 4);
    long low = Fours.number(Fours.at(id, id.length() - 4), digits);
    return (high | low) < 0 ? NO_COUNT : digits * A_DIGIT + high * 10_000 + low;
  }

  String id(long count) {
    int digits = (int) (count / A_DIGIT);
    return text + Long.toString(count).substring(1 + MAX_DIGITS - digits);
  }

  private boolean begins(String id) {
    return (Fours.at(id, 0) & firstMask) == firstFour
        && (Fours.at(id, 4) & secondMask) == secondFour
        && (text.length() <= 8 || id.regionMatches(8, text, 8, text.length() - 8));
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
