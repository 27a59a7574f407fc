package fixvenue.simulator.flow;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import fixvenue.text.BadFileException;
import fixvenue.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A CSV file as people save it: with commas, semicolons, tabs or bars, with titles above the
 * header, blank rows, comments, and columns in any order, some of them of no use here.
 */
final class Sheet {
  private static final CsvFactory CSV = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int MAX_TITLE_LINES = 50;

  private final TextFile file;
  private final char separator;
  private final int headerLine;
  private final List<String> headings;
  private final Map<Column, Integer> positions = new HashMap<>();

  private Sheet(TextFile file, char separator, int headerLine, List<String> headings) {
    this.file = file;
    this.separator = separator;
    this.headerLine = headerLine;
    this.headings = headings;
  }

  /** The header is the first line that names the symbol column and another of {@code columns}. */
  static Sheet of(TextFile file, List<Column> columns) {
    List<String> lines = file.text().lines().limit(MAX_TITLE_LINES).toList();
    for (int i = 0; i < lines.size(); i++) {
      for (char separator : SEPARATORS) {
        List<String> headings = cells(lines.get(i), separator);
        List<Column> named =
            columns.stream().filter(each -> headings.stream().anyMatch(each::isHeaded)).toList();
        if (named.contains(Column.SYMBOL) && named.size() > 1) {
          Sheet sheet = new Sheet(file, separator, i + 1, headings);
          named.forEach(sheet::locate);
          return sheet;
        }
      }
    }
    throw file.fault(
        0,
        columns.stream()
            .map(Column::name)
            .collect(
                Collectors.joining(
                    ", ", "no header row; it must name symbol and more of these columns: ", "")));
  }

  boolean has(Column column) {
    return positions.containsKey(column);
  }

  BadFileException headerFault(String problem) {
    return file.fault(headerLine, problem);
  }

  /** Hands over each row of data. There must be at least one. */
  void read(Consumer<Row> rows) {
    int start = 0;
    for (int i = 0; i < headerLine; i++) {
      int end = file.text().indexOf('\n', start);
      start = end < 0 ? file.text().length() : end + 1;
    }
    int line = headerLine + 1;
    boolean any = false;
    try (JsonParser parser = parser(file.text().substring(start), separator)) {
      while (parser.nextToken() != null) {
        List<String> cells = new ArrayList<>();
        int breaks = readRow(parser, cells);
        if (isData(cells, line)) {
          any = true;
          rows.accept(new Row(file, line, separator == ';', positions, cells));
        }
        line += 1 + breaks;
      }
    } catch (IOException unreadable) {
      throw file.fault(line, "a quotation mark is not closed, or has text after it");
    }
    if (!any) {
      throw headerFault("there are no rows below this header");
    }
  }

  private void locate(Column column) {
    for (int i = 0; i < headings.size(); i++) {
      Integer earlier = column.isHeaded(headings.get(i)) ? positions.put(column, i) : null;
      if (earlier != null) {
        throw headerFault(
            "\"%s\" and \"%s\" both name the column %s; remove or rename one"
                .formatted(headings.get(earlier), headings.get(i), column.name()));
      }
    }
  }

  private boolean isData(List<String> cells, int line) {
    if (cells.stream().allMatch(String::isEmpty)
        || cells.get(0).startsWith("#")
        || cells.equals(headings)) {
      return false;
    }
    for (int i = 0; i < cells.size(); i++) {
      if (i >= headings.size() && !cells.get(i).isEmpty()) {
        throw file.fault(
            line,
            "\"%s\" is beyond the header's %d columns; put quotation marks around a value that holds '%c'"
                .formatted(cells.get(i), headings.size(), separator));
      }
    }
    return true;
  }

  private static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    try (JsonParser parser = parser(line, separator)) {
      if (parser.nextToken() != null) {
        readRow(parser, cells);
      }
      return cells;
    } catch (IOException notThisSeparator) {
      return List.of();
    }
  }

  /** Adds a row's cells, and says how many line breaks were inside them. */
  private static int readRow(JsonParser parser, List<String> cells) throws IOException {
    int breaks = 0;
    while (parser.nextToken() == JsonToken.VALUE_STRING) {
      String cell = parser.getText();
      breaks += cell.length() - cell.replace("\n", "").length();
      cells.add(cell.strip());
    }
    return breaks;
  }

  private static JsonParser parser(String text, char separator) throws IOException {
    CsvParser parser = CSV.createParser(text);
    parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
    return parser;
  }
}
