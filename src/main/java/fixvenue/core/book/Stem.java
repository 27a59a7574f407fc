package fixvenue.core.book;

import org.jspecify.annotations.Nullable;

/** What comes before the count in ClOrdIDs such as. It turns those into numbers. */
final class Stem {
  static final long NO_COUNT = 0;
  private static final int MAX_DIGITS = 18;

  private final String text;

  private Stem(String text) {
    this.text = text;
  }

  /** Null unless the ID ends in a digit. */
  static @Nullable Stem of(String id) {
    int end = id.length();
    while (end > 0 && id.length() - end < MAX_DIGITS && isDigit(id.charAt(end - 1))) {
      end--;
    }
    return end < id.length() ? new Stem(id.substring(0, end)) : null;
  }

  /** The digits after this stem, behind a one so that 7 and 07 differ; or {@link #NO_COUNT}. */
  long count(String id) {
    int digits = id.length() - text.length();
    if (digits <= 0 || digits > MAX_DIGITS || !id.startsWith(text)) {
      return NO_COUNT;
    }
    long count = 1;
    for (int i = text.length(); i < id.length(); i++) {
      char digit = id.charAt(i);
      if (!isDigit(digit)) {
        return NO_COUNT;
      }
      count = 10 * count + (digit - '0');
    }
    return count;
  }

  String id(long count) {
    return text + Long.toString(count).substring(1);
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
