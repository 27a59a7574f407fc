package fixvenue.console;

import fixvenue.config.Value;
import fixvenue.control.Call;
import fixvenue.control.Desk;
import fixvenue.control.Refusal;
import fixvenue.control.Rows;
import fixvenue.core.ExchangeView;
import fixvenue.core.market.AwayBook;
import fixvenue.core.market.AwayVenue;
import fixvenue.core.market.Depth;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.order.OrderState;
import fixvenue.simulator.BookLevel;
import fixvenue.simulator.SimulatedBook;
import fixvenue.street.Street;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One symbol's market, for the ladder and the chart. The engine thread only copies the front of the
 * book; the HTTP thread does the rest.
 */
final class MarketWatch {
  /** The orders of a side that are looked into for slid, hidden and reserve size. */
  static final int MOST_ORDERS = 2000;

  private final Desk desk;
  private final Tapes tapes;
  private final Street street;

  /** {@code partial}: a side has more than {@link #MOST_ORDERS}. Times are epoch milliseconds. */
  record Market(
      Rows.InstrumentRow instrument,
      Best bid,
      Best ask,
      List<AwayColumn> venues,
      PriceLadder.Layout ladder,
      boolean partial,
      long now,
      long tapeStart,
      List<Tape.Point> tape) {}

  record Best(@Nullable String price, long size) {}

  /** {@code bid} and {@code ask} are its quote (Q2). */
  record AwayColumn(
      String name, boolean up, boolean selfHelp, @Nullable String bid, @Nullable String ask) {}

  private record Front(Level best, List<Level> depth, List<OrderState> orders) {
    static Front of(ExchangeView view, String symbol, Side side) {
      return new Front(
          view.nationalBest(symbol, side),
          view.depth(symbol, side, PriceLadder.REACH),
          view.book(symbol, side, MOST_ORDERS + 1));
    }

    Best row() {
      return new Best(Rows.price(best.price()), best.size());
    }
  }

  private record Copy(
      InstrumentState state,
      Front bids,
      Front asks,
      List<AwayVenue> venues,
      List<AwayBook> books,
      long tapeStart,
      List<Tape.Point> tape) {}

  MarketWatch(Desk desk, Tapes tapes, Street street) {
    this.desk = desk;
    this.tapes = tapes;
    this.street = street;
  }

  Market look(Call call) {
    String symbol = call.query("symbol").text();
    long since = call.query("since").or(0L, (Value time) -> time.whole(0, Long.MAX_VALUE));
    Copy copy = desk.read(view -> copy(view, symbol, since));
    Instrument instrument = copy.state().instrument();

    PriceLadder ladder = new PriceLadder(instrument.ticks());
    ladder.addOurs(Side.BUY, copy.bids().depth(), copy.bids().orders());
    ladder.addOurs(Side.SELL, copy.asks().depth(), copy.asks().orders());
    List<AwayColumn> columns = new ArrayList<>();
    for (AwayVenue venue : copy.venues()) {
      if (venue.assetClass() == instrument.assetClass()) {
        SimulatedBook book = street.book(venue.name(), symbol);
        addAway(ladder, venue.name(), Side.BUY, book.bids());
        addAway(ladder, venue.name(), Side.SELL, book.asks());
        columns.add(column(venue, copy.books()));
      }
    }
    long lastPrice =
        copy.state().lastTrade() == Prices.NONE
            ? instrument.priorClose()
            : copy.state().lastTrade();
    return new Market(
        Rows.InstrumentRow.of(copy.state()),
        copy.bids().row(),
        copy.asks().row(),
        columns,
        ladder.layOut(copy.bids().best().price(), copy.asks().best().price(), lastPrice),
        Math.max(copy.bids().orders().size(), copy.asks().orders().size()) > MOST_ORDERS,
        System.currentTimeMillis(),
        copy.tapeStart(),
        copy.tape());
  }

  private Copy copy(ExchangeView view, String symbol, long since) {
    InstrumentState state = view.instrument(symbol);
    Quotes quotes = view.quotes(symbol);
    if (state == null || quotes == null) {
      throw Refusal.notFound(symbol + " is not listed");
    }
    Tape tape = tapes.watch(symbol, quotes);
    return new Copy(
        state,
        Front.of(view, symbol, Side.BUY),
        Front.of(view, symbol, Side.SELL),
        view.venues(),
        view.awayBooks(symbol),
        tape.start(),
        tape.since(since));
  }

  private static void addAway(PriceLadder ladder, String venue, Side side, List<BookLevel> levels) {
    levels.stream()
        .limit(PriceLadder.REACH)
        .forEach(level -> ladder.addAway(venue, side, level.price(), level.size(), level.hidden()));
  }

  private static AwayColumn column(AwayVenue venue, List<AwayBook> books) {
    AwayBook book =
        books.stream()
            .filter(each -> each.venue().equals(venue.name()))
            .findFirst()
            .orElseGet(() -> new AwayBook(venue.name(), Depth.EMPTY, Depth.EMPTY));
    return new AwayColumn(
        venue.name(),
        venue.up(),
        venue.selfHelp(),
        Rows.price(book.bids().quote().price()),
        Rows.price(book.asks().quote().price()));
  }
}
