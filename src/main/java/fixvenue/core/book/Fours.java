package fixvenue.core.book;

/**
 * Four characters in a long, the first in the lowest bits. On text as short as a ClOrdID, a loop
 * over the characters costs more than the work in it.
 */
final class Fours {
  private static final long ZEROS = 0x0030_0030_0030_0030L;
  private static final long SIXES = 0x0006_0006_0006_0006L;
  private static final long ABOVE_FIFTEEN = 0xFFF0_FFF0_FFF0_FFF0L;

  /** 1000, 100, 10 and 1: multiplying sums the digits' values in the top 16 bits. */
  private static final long PLACE_VALUES = 0x03E8_0064_000A_0001L;

  private Fours() {}

  /** Those from an index on. Any that lie outside the text are 0. */
  static long at(String text, int index) {
    if (index >= 0 && index + 4 <= text.length()) {
      return text.charAt(index)
          | ((long) text.charAt(index + 1) << 16)
          | ((long) text.charAt(index + 2) << 32)
          | ((long) text.charAt(index + 3) << 48);
    }
    long four = 0;
    for (int i = Math.max(0, index); i < Math.min(index + 4, text.length()); i++) {
      four |= (long) text.charAt(i) << (16 * (i - index));
    }
    return four;
  }

  /** A mask that keeps the first {@code count}: none if that is 0 or less. */
  static long first(int count) {
    return count >= 4 ? -1 : (1L << (16 * Math.max(0, count))) - 1;
  }

  /** The number that the last {@code count} spell, or -1 unless all of those are digits. */
  static long number(long four, int count) {
    long digits = (four ^ ZEROS) & ~first(4 - count);
    boolean belowTen = ((digits | (digits + SIXES)) & ABOVE_FIFTEEN) == 0;
    return belowTen ? (digits * PLACE_VALUES) >>> 48 : -1;
  }
}
