package fixvenue.testkit;

import static fixvenue.script.stage.ControlClient.encode;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;

/**
 * Sets up and reads a venue's market. A change returns once the venue has settled. Prices are given
 * as decimal text, so that none is rounded. A bad value throws {@link IllegalArgumentException},
 * and what the venue's state does not allow {@link IllegalStateException}.
 */
public final class Market {
  /** An option series' tick table. */
  public enum TickTable {
    STANDARD,
    PENNY,
    ALL_PENNY
  }

  /** A market with routing tables of its own. */
  public enum Product {
    EQUITY,
    OPTION
  }

  /** A routing strategy. */
  public enum Routing {
    CYCLE("C"),
    PARALLEL_D("D"),
    PARALLEL_2D("2"),
    PARALLEL_T("T");

    private final String letter;

    Routing(String letter) {
      this.letter = letter;
    }
  }

  private final Calls calls;

  Market(Calls calls) {
    this.calls = calls;
  }

  public void listEquity(String symbol, String priorClose) {
    calls.put(instrument(symbol), Map.of("priorClose", priorClose));
  }

  /** {@code symbol} is a compact OSI symbol, such as ABC350119C00010000. */
  public void listOption(String symbol, TickTable ticks) {
    calls.put(instrument(symbol), Map.of("type", "option", "ticks", Calls.word(ticks)));
  }

  public void restrictShortSales(String symbol, boolean active) {
    calls.put(instrument(symbol) + "/short-sale-restriction", Map.of("active", active));
  }

  public void halt(String symbol, boolean active) {
    calls.put(instrument(symbol) + "/halt", Map.of("active", active));
  }

  public OffsetDateTime clock() {
    return OffsetDateTime.parse(calls.get("clock").path("time").asText());
  }

  /** Moves the clock forward, through every expiry and day's end on the way. */
  public void setClock(OffsetDateTime time) {
    calls.put("clock", Map.of("time", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)));
  }

  public void advanceClock(Duration time) {
    setClock(clock().plus(time));
  }

  public AwayMarket away(String venue) {
    return new AwayMarket(calls, "away/" + encode(venue));
  }

  public void setRoutingTable(Product product, Routing strategy, String... venues) {
    calls.put(
        "routing-tables/" + Calls.word(product) + "/" + strategy.letter,
        Map.of("venues", List.of(venues)));
  }

  /** The operator's controls over one member's session. */
  public MemberSession session(String senderCompId) {
    return new MemberSession(calls, senderCompId);
  }

  /** Busts the trade that a fill with this ExecID reported. */
  public void bust(String execId) {
    calls.post(trade(execId) + "/bust", Map.of());
  }

  /** Corrects the trade that a fill with this ExecID reported. The size can only go down. */
  public void correct(String execId, int size, String price) {
    calls.post(trade(execId) + "/correct", Map.of("size", size, "price", price));
  }

  /**
   * Waits until the venue has dealt with all that it has read. Wait for an order's acknowledgement
   * first.
   */
  public void settle() {
    calls.post("settle", Map.of());
  }

  /** Our book, once the venue has settled. */
  public BookView book(String symbol) {
    settle();
    JsonNode book = calls.get("books/" + encode(symbol));
    return new BookView(
        Calls.priceOrNull(book.path("nbb")),
        Calls.priceOrNull(book.path("nbo")),
        book.path("shortSaleRestriction").asBoolean(),
        Calls.rows(book.path("bids"), Market::order),
        Calls.rows(book.path("asks"), Market::order));
  }

  private String trade(String execId) {
    JsonNode fills = calls.get("trades?execId=" + encode(execId));
    if (fills.isEmpty()) {
      throw new IllegalArgumentException("no trade of today has the ExecID " + execId);
    }
    return "trades/" + fills.get(0).path("tradeId").asText();
  }

  private static BookView.Order order(JsonNode row) {
    return new BookView.Order(
        row.path("clOrdId").asText(),
        row.path("leaves").asInt(),
        Calls.price(row.path("rankedPrice")),
        Calls.priceOrNull(row.path("displayPrice")));
  }

  private static String instrument(String symbol) {
    return "instruments/" + encode(symbol);
  }
}
