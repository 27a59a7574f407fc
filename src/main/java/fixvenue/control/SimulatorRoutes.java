package fixvenue.control;

import fixvenue.config.Value;
import fixvenue.core.market.Prices;
import fixvenue.simulator.Answer;
import fixvenue.simulator.AwayControls;
import fixvenue.simulator.Behavior;
import fixvenue.simulator.BookLevel;
import fixvenue.simulator.Mode;
import fixvenue.simulator.ReceivedOrder;
import fixvenue.simulator.SimulatedBook;
import java.util.List;

/** The calls that drive simulated venues, in this process or in one of their own. */
final class SimulatorRoutes {
  private static final String VENUE = "/api/away/{venue}";

  private final AwayControls simulators;

  SimulatorRoutes(AwayControls simulators) {
    this.simulators = simulators;
  }

  void addTo(Routes routes) {
    routes.get(VENUE + "/books/{symbol}", this::book);
    routes.put(VENUE + "/books/{symbol}", this::setBook).body("bids", "asks");
    routes.get(
        VENUE + "/behavior", call -> BehaviorRow.of(simulators.behavior(call.path("venue"))));
    routes
        .put(VENUE + "/behavior", this::setBehavior)
        .body("mode", "delayMs", "fillSize", "duplicate", "unknownTags");
    routes.post(VENUE + "/trades", this::print).body("symbol", "price", "size");
    routes.post(VENUE + "/answers", this::answer).body("symbol", "child", "size", "price", "done");
    routes.get(VENUE + "/orders", this::received).query("symbol", "limit");
  }

  private Object book(Call call) {
    SimulatedBook book = simulators.book(call.path("venue"), call.path("symbol"));
    return new Book(
        book.bids().stream().map(LevelRow::of).toList(),
        book.asks().stream().map(LevelRow::of).toList());
  }

  private Object setBook(Call call) {
    SimulatedBook book = new SimulatedBook(levels(call.body("bids")), levels(call.body("asks")));
    simulators.setBook(call.path("venue"), call.path("symbol"), book);
    return Call.DONE;
  }

  private static List<BookLevel> levels(Value side) {
    return side.items().stream()
        .map(level -> level.keys("price", "size", "hidden"))
        .map(
            level ->
                new BookLevel(
                    level.get("price").price(),
                    level.get("hidden").present()
                        ? level.get("size").or(0, SimulatorRoutes::size)
                        : size(level.get("size")),
                    level.get("hidden").or(0, SimulatorRoutes::size)))
        .toList();
  }

  private static int size(Value size) {
    return size.integer(0, BookLevel.MAX_SIZE);
  }

  private Object setBehavior(Call call) {
    simulators.setBehavior(
        call.path("venue"),
        new Behavior(
            call.body("mode").or(Mode.NORMAL, mode -> mode.choice(Mode.class)),
            call.body("delayMs").or(0, delay -> delay.integer(0, Behavior.MAX_DELAY_MS)),
            call.body("fillSize").or(0, SimulatorRoutes::size),
            call.body("duplicate").or(false, Value::bool),
            call.body("unknownTags").or(false, Value::bool)));
    return Call.DONE;
  }

  private Object print(Call call) {
    simulators.print(
        call.path("venue"),
        call.body("symbol").text(),
        call.body("price").price(),
        call.body("size").integer(1, BookLevel.MAX_SIZE));
    return Call.DONE;
  }

  private Object answer(Call call) {
    simulators.answer(
        call.path("venue"),
        new Answer(
            call.body("symbol").text(),
            call.body("child").integer(1, Integer.MAX_VALUE),
            call.body("size").or(0, SimulatorRoutes::size),
            call.body("price").or(Prices.NONE, Value::price),
            call.body("done").or(false, Value::bool)));
    return Call.DONE;
  }

  private Object received(Call call) {
    List<ReceivedOrder> all =
        simulators.received(call.path("venue"), call.query("symbol").optional(Value::text));
    int skipped = call.query("limit").present() ? Math.max(0, all.size() - call.limit()) : 0;
    return all.stream().skip(skipped).map(ReceivedRow::of).toList();
  }

  record Book(List<LevelRow> bids, List<LevelRow> asks) {}

  record LevelRow(String price, long size, int hidden) {
    static LevelRow of(BookLevel level) {
      return new LevelRow(Prices.format(level.price()), level.size(), level.hidden());
    }
  }

  record BehaviorRow(
      String mode, int delayMs, int fillSize, boolean duplicate, boolean unknownTags) {
    static BehaviorRow of(Behavior behavior) {
      return new BehaviorRow(
          behavior.mode().word(),
          behavior.delayMs(),
          behavior.fillSize(),
          behavior.duplicate(),
          behavior.unknownTags());
    }
  }

  record ReceivedRow(
      String clOrdId,
      String symbol,
      String side,
      String price,
      int size,
      boolean iso,
      String timeInForce,
      int filled,
      int statusRequests) {
    static ReceivedRow of(ReceivedOrder order) {
      return new ReceivedRow(
          order.clOrdId(),
          order.symbol(),
          order.side(),
          Prices.format(order.price()),
          order.size(),
          order.iso(),
          order.timeInForce(),
          order.filled(),
          order.statusRequests());
    }
  }
}
