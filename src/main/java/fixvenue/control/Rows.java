package fixvenue.control;

import static fixvenue.config.Value.word;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Times;
import fixvenue.core.order.Child;
import fixvenue.core.order.ErrorFill;
import fixvenue.core.order.Fill;
import fixvenue.core.order.OrderState;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** The core's values as the API spells them. A record's components are its JSON keys. */
public final class Rows {
  private Rows() {}

  public static @Nullable String price(long price) {
    return price == Prices.NONE ? null : Prices.format(price);
  }

  /** In New York time. */
  public static String time(long time) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(Times.inNewYork(time));
  }

  /** An instrument and its standing. */
  public record InstrumentRow(
      String symbol,
      String type,
      String ticks,
      @Nullable String priorClose,
      int roundLot,
      @Nullable String lastTrade,
      boolean halted,
      boolean shortSaleRestriction) {
    public static InstrumentRow of(InstrumentState state) {
      Instrument instrument = state.instrument();
      return new InstrumentRow(
          instrument.symbol(),
          word(instrument.assetClass()),
          word(instrument.ticks()),
          Rows.price(instrument.priorClose()),
          instrument.roundLot(),
          Rows.price(state.lastTrade()),
          state.halted(),
          state.restricted());
    }
  }

  /** An order on the book. */
  public record RestingRow(
      String orderId,
      String session,
      String clOrdId,
      String rankedPrice,
      @Nullable String displayPrice,
      int leaves,
      int shown) {
    public static RestingRow of(OrderState order) {
      return new RestingRow(
          Long.toString(order.id()),
          order.owner().session(),
          order.clOrdId(),
          Prices.format(order.ranked()),
          Rows.price(order.display()),
          order.leaves(),
          order.shown());
    }
  }

  /** An order. Off the book, it has no ranked or display price. */
  public record OrderRow(
      String orderId,
      String session,
      String member,
      String clOrdId,
      String symbol,
      String side,
      String type,
      String timeInForce,
      String handling,
      int quantity,
      @Nullable String limit,
      int filled,
      @Nullable String averagePrice,
      int leaves,
      String status,
      @Nullable String rankedPrice,
      @Nullable String displayPrice) {
    public static OrderRow of(OrderState order) {
      return new OrderRow(
          Long.toString(order.id()),
          order.owner().session(),
          order.owner().member(),
          order.clOrdId(),
          order.symbol(),
          word(order.marking()),
          word(order.instructions().type()),
          word(order.instructions().timeInForce()),
          word(order.instructions().handling()),
          order.quantity(),
          Rows.price(order.limit()),
          order.filled(),
          Rows.price(order.averagePrice()),
          order.leaves(),
          word(order.status()),
          order.resting() ? Rows.price(order.ranked()) : null,
          order.resting() ? Rows.price(order.display()) : null);
    }
  }

  /** One member's side of a trade. */
  public record FillRow(
      String tradeId,
      String execId,
      String orderId,
      String session,
      String clOrdId,
      String symbol,
      String side,
      String time,
      String price,
      int size,
      String liquidity,
      String venue,
      String fee,
      boolean busted) {
    public static FillRow of(Fill fill, OrderState order, String compId) {
      return new FillRow(
          Long.toString(fill.tradeId()),
          Long.toString(fill.execId()),
          Long.toString(order.id()),
          order.owner().session(),
          order.clOrdId(),
          order.symbol(),
          word(order.marking()),
          Rows.time(fill.time()),
          Prices.format(fill.price()),
          fill.size(),
          word(fill.liquidity()),
          fill.venue().isEmpty() ? compId : fill.venue(),
          Prices.format(fill.fee()),
          fill.size() == 0);
    }
  }

  /** A child as the router sees it. */
  public record ChildRow(
      String childId,
      String orderId,
      String venue,
      String symbol,
      String side,
      String price,
      int size,
      boolean iso,
      String sentAt,
      String state,
      int filled) {
    public static ChildRow of(Child child) {
      return new ChildRow(
          Long.toString(child.id()),
          Long.toString(child.orderId()),
          child.venue(),
          child.symbol(),
          word(child.marking()),
          Prices.format(child.price()),
          child.size(),
          child.iso(),
          Rows.time(child.sentAt()),
          word(child.state()),
          child.filled());
    }
  }

  /** A fill in the error account. */
  public record ErrorRow(
      String time,
      String childId,
      String venue,
      String execId,
      String symbol,
      String side,
      String price,
      int size,
      String reason) {
    public static ErrorRow of(ErrorFill fill) {
      return new ErrorRow(
          Rows.time(fill.time()),
          Long.toString(fill.childId()),
          fill.venue(),
          fill.execId(),
          fill.symbol(),
          word(fill.marking()),
          Prices.format(fill.price()),
          fill.size(),
          fill.reason().template());
    }
  }
}
