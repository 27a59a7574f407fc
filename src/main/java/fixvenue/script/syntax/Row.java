package fixvenue.script.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.script.message.Captures;
import fixvenue.script.message.FixText;
import fixvenue.script.message.Numbers;
import fixvenue.script.message.StepFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.MatchResult;

/**
 * A row that a check expects in a list.
 *
 * @param text as the script has it
 */
record Row(String text, BiPredicate<JsonNode, Captures> fits) {

  /** Reads rows that are separated by commas. */
  static List<Row> list(Words words, Function<Words, BiPredicate<JsonNode, Captures>> reader) {
    List<Row> rows = new ArrayList<>();
    do {
      String before = words.peekRest();
      BiPredicate<JsonNode, Captures> fits = reader.apply(words);
      rows.add(
          new Row(before.substring(0, before.length() - words.peekRest().length()).strip(), fits));
    } while (words.accept(','));
    return rows;
  }

  /** Fails unless the lists agree, showing them side by side. */
  static void compare(
      String what,
      List<Row> expected,
      List<JsonNode> found,
      Function<JsonNode, String> spelling,
      Captures captures) {
    int width = expected.stream().mapToInt(row -> row.text().length()).reduce(8, Math::max);
    String format = "\n%s %-" + width + "s  %s";
    StringBuilder table = new StringBuilder(format.formatted(" ", "expected", "found"));
    boolean agree = true;
    for (int i = 0; i < Math.max(expected.size(), found.size()); i++) {
      boolean same =
          i < expected.size()
              && i < found.size()
              && expected.get(i).fits().test(found.get(i), captures);
      agree &= same;
      table.append(
          format.formatted(
              same ? " " : "!",
              i < expected.size() ? expected.get(i).text() : "(none)",
              i < found.size() ? FixText.printable(spelling.apply(found.get(i))) : "(none)"));
    }
    if (!agree) {
      throw new StepFailure(what + " differ:" + table);
    }
  }

  static List<JsonNode> of(JsonNode array) {
    List<JsonNode> rows = new ArrayList<>();
    array.forEach(rows::add);
    return rows;
  }

  /** "100@10.01", from a row's keys. */
  static String sizeAtPrice(JsonNode row, String size, String price) {
    return row.path(size).asText() + "@" + Numbers.price(row.path(price).asText());
  }

  /** Takes "100@10.01" and gives it as {@link #sizeAtPrice} would. */
  static String readSizeAtPrice(Words words) {
    MatchResult terms =
        words.require(MarketSteps.SIZE_AT_PRICE, "a size and price such as 100@10.01");
    return Integer.parseInt(terms.group(1)) + "@" + Numbers.price(terms.group(2));
  }
}
