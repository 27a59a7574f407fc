package fixvenue.core.market;

import java.util.List;

/**
 * One side of an away venue's displayed book.
 *
 * @param levels best first
 * @param quote what the levels add up to (Q2)
 * @param version the number of the event that last changed the quote's price or size (R2)
 */
public record Depth(List<Level> levels, Level quote, long version) {
  public static final Depth EMPTY = new Depth(List.of(), Level.NONE, 0);
}
