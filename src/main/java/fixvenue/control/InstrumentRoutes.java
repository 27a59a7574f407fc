package fixvenue.control;

import static java.util.Objects.requireNonNull;

import fixvenue.config.Instruments;
import fixvenue.config.Value;
import fixvenue.control.Rows.InstrumentRow;
import fixvenue.control.Rows.RestingRow;
import fixvenue.core.ExchangeView;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.order.OrderState;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Instruments, their restrictions and our book. */
final class InstrumentRoutes {
  private final Desk desk;

  InstrumentRoutes(Desk desk) {
    this.desk = desk;
  }

  void addTo(Routes routes) {
    String instrument = "/api/instruments/{symbol}";
    routes.get("/api/instruments", this::list).query("q", "limit");
    routes.get(
        instrument, call -> desk.read(view -> InstrumentRow.of(listed(view, call.path("symbol")))));
    routes.put(instrument, this::define).body("type", "priorClose", "roundLot", "ticks");
    routes
        .put(
            instrument + "/short-sale-restriction",
            call ->
                desk.change(new Command.Restrict(call.path("symbol"), call.body("active").bool())))
        .body("active");
    routes
        .put(
            instrument + "/halt",
            call -> desk.change(new Command.Halt(call.path("symbol"), call.body("active").bool())))
        .body("active");
    routes.get("/api/books/{symbol}", this::book).query("limit");
  }

  static InstrumentState listed(ExchangeView view, String symbol) {
    InstrumentState state = view.instrument(symbol);
    if (state == null) {
      throw Refusal.notFound("the symbol " + symbol + " is not listed");
    }
    return state;
  }

  private Object list(Call call) {
    String start = call.query("q").or("", Value::text).toUpperCase(Locale.ROOT);
    return desk.read(ExchangeView::instruments).stream()
        .filter(state -> state.instrument().symbol().toUpperCase(Locale.ROOT).startsWith(start))
        .sorted(Comparator.comparing(state -> state.instrument().symbol()))
        .limit(call.limit())
        .map(InstrumentRow::of)
        .toList();
  }

  private Object define(Call call) {
    Instrument instrument =
        desk.read(
            view -> {
              InstrumentState listed = view.instrument(call.path("symbol"));
              return Instruments.read(
                  call.pathValue("symbol"),
                  call::body,
                  listed == null ? null : listed.instrument());
            });
    return desk.change(new Command.Define(instrument, false));
  }

  private Object book(Call call) {
    String symbol = call.path("symbol");
    int limit = call.query("limit").present() ? call.limit() : Integer.MAX_VALUE;
    Book book =
        desk.read(
            view -> {
              InstrumentState state = listed(view, symbol);
              Quotes quotes = requireNonNull(view.quotes(symbol));
              return new Book(
                  symbol,
                  Rows.price(quotes.nbb()),
                  Rows.price(quotes.nbo()),
                  state.restricted(),
                  state.halted(),
                  Value.word(quotes.phase()),
                  rows(view.book(symbol, Side.BUY, limit)),
                  rows(view.book(symbol, Side.SELL, limit)));
            });
    return new Routes.Streamed(book);
  }

  /** Each row is made as it is written: not on the engine's thread, and never all at once. */
  private static List<RestingRow> rows(List<OrderState> orders) {
    return new AbstractList<>() {
      @Override
      public RestingRow get(int index) {
        return RestingRow.of(orders.get(index));
      }

      @Override
      public int size() {
        return orders.size();
      }
    };
  }

  record Book(
      String symbol,
      @Nullable String nbb,
      @Nullable String nbo,
      boolean shortSaleRestriction,
      boolean halted,
      String phase,
      List<RestingRow> bids,
      List<RestingRow> asks) {}
}
