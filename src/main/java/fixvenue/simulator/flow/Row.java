package fixvenue.simulator.flow;

import fixvenue.core.market.Prices;
import fixvenue.text.BadFileException;
import fixvenue.text.TextFile;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One row of a {@link Sheet}. Numbers may be written either way round, as 1,234.5 or 1.234,5; one
 * that could be read both ways is refused.
 *
 * @param semicolons whether the file is from a spreadsheet that may write decimal commas
 */
record Row(
    TextFile file,
    int line,
    boolean semicolons,
    Map<Column, Integer> positions,
    List<String> cells) {
  private static final Pattern PADDING =
      Pattern.compile("^\\+|^\\$ ?| ?\\$$|(?<=\\d)[ '’](?=\\d{3})");
  private static final Pattern SCIENTIFIC =
      Pattern.compile("\\d(?:[.,]\\d{1,18})?[eE][-+]?\\d\\d?");
  private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern POINTED =
      Pattern.compile("(\\d{0,19}|[1-9]\\d{0,2}(,\\d{3}){1,5})(\\.\\d{0,18})?(?<=\\d|\\d\\.)");
  private static final Pattern WITH_COMMA =
      Pattern.compile("(\\d{1,19}|[1-9]\\d{0,2}(\\.\\d{3}){1,5})(,\\d{1,18})?");

  /** The cell, or empty if it is blank or its column is not in the file. */
  String text(Column column) {
    Integer position = positions.get(column);
    return position == null || position >= cells.size() ? "" : cells.get(position);
  }

  boolean has(Column column) {
    return !text(column).isEmpty();
  }

  long price(Column column) {
    return scaled(column, Prices.SCALE, Prices.MAX, "a price with at most six decimal places");
  }

  int whole(Column column, int most) {
    return (int) scaled(column, 0, most, "a whole number from 0 to " + most);
  }

  /** A number times ten to the power {@code places}. */
  long scaled(Column column, int places, long most, String expected) {
    BigDecimal value = number(column, places == 0).movePointRight(places);
    if (value.stripTrailingZeros().scale() > 0 || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw fault(column, "is not " + expected);
    }
    return value.longValueExact();
  }

  BadFileException fault(Column column, String problem) {
    return fault("%s \"%s\" %s".formatted(column.name(), text(column), problem));
  }

  BadFileException fault(String problem) {
    return file.fault(line, problem);
  }

  String required(Column column) {
    if (!has(column)) {
      throw fault(column.name() + " is missing");
    }
    return text(column);
  }

  private BigDecimal number(Column column, boolean whole) {
    String text = PADDING.matcher(required(column)).replaceAll("");
    // Where commas separate the cells, 1,000 shares and a price of 1.005 can mean one thing only.
    boolean usual = !semicolons && text.contains(whole ? "," : ".");
    if (ONE_GROUP.matcher(text).matches() && !usual) {
      throw fault(
          column,
          "is ambiguous: write %s for thousands, or add a 0 for a decimal"
              .formatted(text.replaceAll("[.,]", "")));
    }
    if (SCIENTIFIC.matcher(text).matches()) {
      return new BigDecimal(text.replace(',', '.'));
    }
    if (POINTED.matcher(text).matches()) {
      return new BigDecimal(text.replace(",", ""));
    }
    if (WITH_COMMA.matcher(text).matches()) {
      return new BigDecimal(text.replace(".", "").replace(',', '.'));
    }
    throw fault(column, "is not a number of 0 or more");
  }
}
