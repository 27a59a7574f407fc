package fixvenue.simulator.flow;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A column that a CSV file may have.
 *
 * @param name what the manual calls it
 * @param aliases other names that files use
 */
record Column(String name, List<String> aliases) {
  static final Column SYMBOL = of("symbol", "ticker", "sym");

  private static final Pattern DECORATION = Pattern.compile("\\(.*\\)|[^\\p{L}\\p{N}]");

  static Column of(String name, String... aliases) {
    return new Column(name, List.of(aliases));
  }

  /** Letter case, punctuation and a unit in brackets do not matter: "Bid Size" is bid_size. */
  boolean isHeaded(String heading) {
    String word = bare(heading);
    return word.equals(bare(name)) || aliases.contains(word);
  }

  private static String bare(String heading) {
    return DECORATION.matcher(heading).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
