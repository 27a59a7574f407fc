package fixvenue.simulator.flow;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.simulator.BookLevel;
import fixvenue.simulator.SimulatedBook;
import fixvenue.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads recorded quotes and trades from CSV. The whole file is checked before any is played. */
public final class Recording {
  private static final Column TIME = Column.of("time", "timestamp", "datetime");
  private static final Column DATE = Column.of("date");
  private static final Column SECONDS = Column.of("seconds");
  private static final Column VENUE = Column.of("venue", "exchange");
  private static final Column LEVEL = Column.of("level");
  private static final Column PRICE = Column.of("price", "tradeprice", "last", "lastprice");
  private static final Column SIZE = Column.of("size", "tradesize", "lastsize", "quantity", "qty");
  private static final List<Quoted> SIDES =
      List.of(Quoted.of(Side.BUY, "bid", "bid"), Quoted.of(Side.SELL, "ask", "offer"));
  private static final long MAX_MICROS = Long.MAX_VALUE / 1000;

  /** The columns of one side of a quote. */
  private record Quoted(Side side, Column price, Column size, Column hidden) {
    static Quoted of(Side side, String name, String alias) {
      return new Quoted(
          side,
          Column.of(name, alias, name + "price", alias + "price", name + "px"),
          Column.of(name + "_size", alias + "size", name + "qty", name + "sz"),
          Column.of(name + "_hidden", alias + "hidden"));
    }
  }

  private final Sheet sheet;
  private final Listing listing;
  private final List<Step> steps = new ArrayList<>();
  private @Nullable RowTime first;
  private long latest;

  private Recording(TextFile file, Listing listing) {
    List<Column> columns =
        new ArrayList<>(List.of(TIME, DATE, SECONDS, Column.SYMBOL, VENUE, LEVEL, PRICE, SIZE));
    SIDES.forEach(side -> columns.addAll(List.of(side.price, side.size, side.hidden)));
    this.sheet = Sheet.of(file, columns);
    this.listing = listing;
  }

  /**
   * The file's steps: one for each row, with the deeper levels of a quote joined to its first.
   *
   * @throws BadFileException at the first fault
   */
  public static List<Step> read(TextFile file, Listing listing) {
    Recording recording = new Recording(file, listing);
    recording.checkHeader();
    recording.sheet.read(recording::add);
    return recording.steps;
  }

  private void checkHeader() {
    if (sheet.has(TIME) == sheet.has(SECONDS)) {
      throw sheet.headerFault("the header needs one of the columns time and seconds");
    }
    checkPair(PRICE, SIZE);
    SIDES.forEach(side -> checkPair(side.price, side.size));
    checkPair(SIDES.get(0).price, SIDES.get(1).price);
    if (!sheet.has(PRICE) && !hasQuotes()) {
      throw sheet.headerFault(
          "the header needs bid, bid_size, ask and ask_size, or price and size");
    }
  }

  private void checkPair(Column one, Column other) {
    if (sheet.has(one) != sheet.has(other)) {
      throw sheet.headerFault(
          "the columns %s and %s go together, and one is missing"
              .formatted(one.name(), other.name()));
    }
  }

  private boolean hasQuotes() {
    return sheet.has(SIDES.get(0).price);
  }

  private void add(Row row) {
    long nanos = nanos(row);
    Instrument instrument = listing.find(row.required(Column.SYMBOL));
    if (instrument == null) {
      throw row.fault(Column.SYMBOL, "is not listed; load the instruments first");
    }
    String venue = venue(row, instrument);
    boolean trades = row.has(PRICE) || row.has(SIZE) || !hasQuotes();
    List<Move> moves = new ArrayList<>(2);
    SimulatedBook book = SimulatedBook.EMPTY;
    if (row.has(LEVEL) && row.whole(LEVEL, SimulatedBook.MAX_LEVELS) > 1) {
      Step top = steps.isEmpty() ? null : steps.remove(steps.size() - 1);
      if (top == null
          || !(top.moves().get(top.moves().size() - 1) instanceof Move.Quote quote)
          || !quote.venue().equals(venue)
          || !quote.symbol().equals(instrument.symbol())) {
        throw row.fault(LEVEL, "does not follow a quote of the same venue and symbol");
      }
      book = quote.book();
      moves.addAll(top.moves().subList(0, top.moves().size() - 1));
    }
    boolean quotes = SIDES.stream().anyMatch(side -> row.has(side.price) || row.has(side.size));
    // H1: the print binds the short sales that the quote then moves.
    if (trades) {
      moves.add(print(row, venue, instrument));
    }
    if (quotes || !trades || !book.isEmpty()) {
      moves.add(new Move.Quote(venue, instrument.symbol(), deepen(book, row, instrument)));
    }
    steps.add(new Step(nanos, List.copyOf(moves)));
  }

  private long nanos(Row row) {
    RowTime time =
        sheet.has(TIME)
            ? RowTime.of(row, TIME, row.text(DATE))
            : new RowTime(
                row.scaled(SECONDS, 6, MAX_MICROS, "seconds, to six places at most"), false);
    Column column = sheet.has(TIME) ? TIME : SECONDS;
    if (first == null) {
      first = time;
    } else if (time.dated() != first.dated()) {
      throw row.fault(column, "must have a date if the first row's has, and only then");
    } else if (time.micros() < latest) {
      throw row.fault(column, "is before the row above; sort the file by time");
    }
    latest = time.micros();
    return Math.min(latest - first.micros(), MAX_MICROS) * 1000;
  }

  private String venue(Row row, Instrument instrument) {
    List<String> venues = listing.venuesOf(instrument);
    if (venues.isEmpty()) {
      throw row.fault(Column.SYMBOL, "is traded by no simulated venue");
    }
    String name = sheet.has(VENUE) ? row.required(VENUE) : venues.get(0);
    return venues.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> row.fault(VENUE, "is not one of " + String.join(", ", venues)));
  }

  private static SimulatedBook deepen(SimulatedBook top, Row row, Instrument instrument) {
    SimulatedBook book = top;
    for (Quoted side : SIDES) {
      long price = row.has(side.price) ? row.price(side.price) : Prices.NONE;
      if (price == Prices.NONE) {
        if (size(row, side.size) + size(row, side.hidden) > 0) {
          throw row.fault(side.price.name() + " is missing or 0, but its size is not");
        }
      } else if (instrument.ticks().allows(price)) {
        List<BookLevel> levels = new ArrayList<>(book.side(side.side));
        int size = row.whole(side.size, BookLevel.MAX_SIZE);
        levels.add(new BookLevel(price, size, size(row, side.hidden)));
        try {
          book = book.with(side.side, levels);
        } catch (IllegalArgumentException tooMuch) {
          throw row.fault(String.valueOf(tooMuch.getMessage()));
        }
      } else {
        throw row.fault(
            side.price, "is off the tick of " + Prices.format(instrument.ticks().at(price)));
      }
    }
    return book;
  }

  private static int size(Row row, Column column) {
    return row.has(column) ? row.whole(column, BookLevel.MAX_SIZE) : 0;
  }

  private static Move print(Row row, String venue, Instrument instrument) {
    long price = row.price(PRICE);
    int size = row.whole(SIZE, BookLevel.MAX_SIZE);
    if (price == 0 || size == 0) {
      throw row.fault("a trade's price and size must be above 0");
    }
    return new Move.Print(venue, instrument.symbol(), price, size);
  }
}
