package fixvenue.console;

import fixvenue.audit.Choice;
import fixvenue.audit.Explainer;
import fixvenue.audit.Explanation;
import fixvenue.config.Value;
import fixvenue.control.Call;
import fixvenue.control.Desk;
import fixvenue.control.Refusal;
import fixvenue.control.Rows;
import fixvenue.core.ExchangeView;
import fixvenue.core.order.OrderState;
import fixvenue.engine.Engine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Questions about one order, in forms that suit a page that keeps asking: none walks the day on the
 * engine thread, and a ClOrdID is in the query, since no browser sends ".." in a path.
 */
final class Lookups {
  private static final int MOST_CHILDREN = 200;

  private final Desk desk;
  private final Engine engine;

  /** {@code version} changes with the order, even where its row does not. */
  record Found(Rows.@Nullable OrderRow order, int version) {}

  Lookups(Desk desk, Engine engine) {
    this.desk = desk;
    this.engine = engine;
  }

  /** By its OrderID, or else by session and ClOrdID. A rejected order is not found. */
  Found order(Call call) {
    long id = orderId(call);
    String session = call.query("session").or("", Value::text);
    String clOrdId = call.query("clOrdId").text();
    return desk.read(
        view -> {
          OrderState order =
              id > 0 ? view.order(id) : session.isEmpty() ? null : view.order(session, clOrdId);
          return order == null
              ? new Found(null, 0)
              : new Found(Rows.OrderRow.of(order), order.hashCode());
        });
  }

  /** The life of the newest order or reject that fits. The records are read on this thread. */
  Explanation explain(Call call) {
    String clOrdId = call.query("clOrdId").text();
    Explainer explainer = new Explainer(engine.reader());
    List<Choice> choices =
        explainer.latest(clOrdId, call.query("session").optional(Value::text), orderId(call));
    if (choices.isEmpty()) {
      throw Refusal.notFound("the records hold no order or reject with the ClOrdID " + clOrdId);
    }
    return explainer.explain(choices.get(choices.size() - 1));
  }

  /** The oldest children that are not yet answered. */
  List<Rows.ChildRow> childrenOut() {
    return desk.read(ExchangeView::childrenOut).stream()
        .limit(MOST_CHILDREN)
        .map(Rows.ChildRow::of)
        .toList();
  }

  private static long orderId(Call call) {
    return call.query("orderId").or(0L, Value::identifier);
  }
}
