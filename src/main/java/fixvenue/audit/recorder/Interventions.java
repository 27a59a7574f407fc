package fixvenue.audit.recorder;

import fixvenue.audit.Wording;
import fixvenue.core.message.Event;
import fixvenue.core.message.Selection;
import fixvenue.core.order.Fill;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Route;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The operator's steps: busts, corrections, and cancels, which also stand in for other causes. */
final class Interventions {
  private final Draft draft;
  private final Expectations expectations;

  Interventions(Draft draft, Expectations expectations) {
    this.draft = draft;
    this.expectations = expectations;
  }

  /** Busts or corrects the trade that these events amend. */
  void amend(List<Event> events) {
    for (Event event : events) {
      if (event instanceof Event.FillAmended amended) {
        String execId = draft.capture("ExecID", amended.before().execId());
        Fill after = amended.after();
        if (after.size() == 0) {
          draft.add("bust", execId);
        } else {
          draft.add("correct", execId, Expectations.sizeAtPrice(after.size(), after.price()));
        }
        return;
      }
    }
  }

  /** One step for all the orders selected, since none may move until all have gone. */
  void cancel(
      @Nullable String session,
      @Nullable String member,
      Selection selection,
      List<OrderState> orders) {
    if (selection.underlying() != null || orders.size() <= 1) {
      cancelEach(orders);
    } else {
      StringJoiner keys = new StringJoiner(", ").setEmptyValue("\"all\": true");
      if (session != null) {
        keys.add(key("session", draft.name(session)));
      }
      if (member != null) {
        keys.add(key("member", draft.name(member)));
      }
      if (selection.symbol() != null) {
        keys.add(key("symbol", selection.symbol()));
      }
      if (selection.side() != null) {
        keys.add(key("side", Wording.word(selection.side())));
      }
      select(keys.toString(), orders);
    }
  }

  /** No step cancels for several sessions at once. */
  void cancelSessions(List<String> sessions, List<OrderState> orders) {
    for (String session : sessions) {
      cancel(
          session,
          null,
          Selection.ALL,
          orders.stream().filter(order -> order.owner().session().equals(session)).toList());
    }
  }

  void cancelEach(List<OrderState> orders) {
    for (OrderState order : orders) {
      select(key("orderId", draft.capture("OrderID", order.id())), List.of(order));
    }
  }

  /** The orders that events of these reasons cancel, at once or when their children are back. */
  static List<OrderState> ended(List<Event> events, Reason... reasons) {
    Map<Long, OrderState> orders = new LinkedHashMap<>();
    for (Event event : events) {
      if (event instanceof Event.OrderEvent changed) {
        Route route = changed.order().route();
        boolean waits = event instanceof Event.Noted || event instanceof Event.CancelPending;
        Reason reason = (waits && route != null) ? route.ending() : event.cause().reason();
        if ((waits || event instanceof Event.Cancelled)
            && Arrays.asList(reasons).contains(reason)) {
          orders.put(changed.order().id(), changed.order());
        }
      }
    }
    return List.copyOf(orders.values());
  }

  private void select(String keys, List<OrderState> orders) {
    draft.add("api POST orders/cancel {" + keys + "}");
    orders.forEach(order -> expectations.cancelledInstead(order.id()));
  }

  private static String key(String name, String value) {
    return "\"" + name + "\": \"" + value + "\"";
  }
}
