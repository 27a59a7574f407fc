package fixvenue.control;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import fixvenue.config.Value;
import fixvenue.control.Rows.ChildRow;
import fixvenue.control.Rows.FillRow;
import fixvenue.control.Rows.OrderRow;
import fixvenue.core.ExchangeView;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Selection;
import fixvenue.core.order.Child;
import fixvenue.core.order.Fill;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Reason;
import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The day's orders and trades, and what the operator can do to them. */
final class OrderRoutes {
  private static final int LARGEST_SIZE = 999_999;
  private static final List<String> SELECTORS =
      List.of("session", "member", "orderId", "symbol", "side");

  private final Desk desk;
  private final String compId;

  OrderRoutes(Desk desk, String compId) {
    this.desk = desk;
    this.compId = compId;
  }

  void addTo(Routes routes) {
    routes
        .get("/api/orders", this::orders)
        .query("symbol", "session", "clOrdId", "status", "q", "limit");
    routes.get("/api/orders/{orderId}", this::order);
    routes
        .post("/api/orders/cancel", this::cancel)
        .body("session", "member", "orderId", "symbol", "side", "all");
    routes
        .get("/api/trades", this::trades)
        .query("symbol", "session", "clOrdId", "execId", "q", "limit");
    routes.post(
        "/api/trades/{tradeId}/bust",
        call -> desk.changeIfAllowed(new Command.Bust(tradeId(call))));
    routes.post("/api/trades/{tradeId}/correct", this::correct).body("price", "size");
  }

  private Object orders(Call call) {
    Predicate<OrderState> wanted = search(call).and(status(call.query("status")));
    return desk.search(
        ExchangeView::ordersBefore,
        OrderState::id,
        (view, order) -> wanted.test(order) ? OrderRow.of(order) : null,
        call.limit());
  }

  /**
   * Fills and children that come during the search are left out, as they are of the order's row.
   */
  private Object order(Call call) {
    long id = call.pathValue("orderId").identifier();
    Sighting seen = desk.read(view -> Sighting.of(view, id));
    List<FillRow> fills =
        desk.search(
            (view, before) ->
                view.fillsBefore(Math.min(before, seen.lastFill() + 1))
                    .takeWhile(fill -> fill.execId() > id),
            Fill::execId,
            (view, fill) -> fill.orderId() == id ? FillRow.of(fill, seen.order(), compId) : null,
            Integer.MAX_VALUE);
    List<ChildRow> children =
        desk.search(
            (view, before) ->
                view.childrenBefore(Math.min(before, seen.lastChild() + 1))
                    .takeWhile(child -> child.id() > id),
            Child::id,
            (view, child) -> child.orderId() == id ? ChildRow.of(child) : null,
            Integer.MAX_VALUE);
    return new Detail(OrderRow.of(seen.order()), fills, children);
  }

  private Object cancel(Call call) {
    boolean selective = SELECTORS.stream().anyMatch(key -> call.body(key).present());
    if (selective == call.body("all").or(false, Value::bool)) {
      throw new IllegalArgumentException(
          "give either \"all\": true, or any of " + String.join(", ", SELECTORS));
    }
    Command cancel =
        new Command.CancelOrders(
            call.body("session").optional(Value::text),
            call.body("member").optional(Value::text),
            call.body("orderId").or(0L, Value::identifier),
            new Selection(
                call.body("symbol").optional(Value::text),
                call.body("side").optional(side -> side.choice(Side.class))),
            Reason.OPERATOR);
    List<Event> events = desk.events(cancel, HttpStatus.CONFLICT);
    long count = countOrders(events, Reason.OPERATOR);
    long pending = countOrders(events, Reason.AWAITS_CHILDREN);
    return pending == 0
        ? Map.of("count", count)
        : new TreeMap<>(Map.of("count", count, "pending", pending));
  }

  private static long countOrders(List<Event> events, Reason reason) {
    return events.stream()
        .filter(event -> event instanceof Event.OrderEvent && event.cause().reason() == reason)
        .map(event -> ((Event.OrderEvent) event).order().id())
        .distinct()
        .count();
  }

  private Object trades(Call call) {
    Predicate<OrderState> wanted = search(call);
    long execId = call.query("execId").or(0L, Value::identifier);
    return desk.search(
        ExchangeView::fillsBefore,
        Fill::execId,
        (view, fill) -> {
          boolean named = execId == 0 || fill.execId() == execId || fill.lastExecId() == execId;
          OrderState order = named ? view.order(fill.orderId()) : null;
          return order != null && wanted.test(order) ? FillRow.of(fill, order, compId) : null;
        },
        call.limit());
  }

  private Object correct(Call call) {
    long price = call.body("price").or(0L, Value::price);
    int size = call.body("size").or(0, value -> value.integer(1, LARGEST_SIZE));
    if (price == 0 && size == 0) {
      throw new IllegalArgumentException("give a price, a size or both");
    }
    return desk.changeIfAllowed(new Command.Correct(tradeId(call), price, size));
  }

  private static long tradeId(Call call) {
    return call.pathValue("tradeId").identifier();
  }

  private static Predicate<OrderState> search(Call call) {
    Predicate<OrderState> exact =
        call.<OrderState>filter("symbol", OrderState::symbol)
            .and(call.filter("session", order -> order.owner().session()))
            .and(call.filter("clOrdId", OrderState::clOrdId));
    if (!call.query("q").present()) {
      return exact;
    }
    String words = call.query("q").text();
    Predicate<String> holds =
        Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE).asPredicate();
    return exact.and(
        order ->
            holds.test(order.clOrdId())
                || holds.test(order.symbol())
                || holds.test(order.owner().session())
                || words.equals(Long.toString(order.id())));
  }

  private static Predicate<OrderState> status(Value status) {
    Map<String, Predicate<OrderState>> tests = new LinkedHashMap<>();
    tests.put("open", order -> order.leaves() > 0);
    for (OrderState.Status each : OrderState.Status.values()) {
      tests.put(Value.word(each), order -> order.status() == each);
    }
    return status.present() ? status.choice(tests) : order -> true;
  }

  /** An order, and the venue's newest fill and child at the same moment. */
  private record Sighting(OrderState order, long lastFill, long lastChild) {
    static Sighting of(ExchangeView view, long id) {
      OrderState order = view.order(id);
      if (order == null) {
        throw Refusal.notFound("there is no order " + id + " today");
      }
      return new Sighting(
          order,
          view.fills().findFirst().map(Fill::execId).orElse(0L),
          view.children().findFirst().map(Child::id).orElse(0L));
    }
  }

  record Detail(@JsonUnwrapped OrderRow order, List<FillRow> fills, List<ChildRow> children) {}
}
