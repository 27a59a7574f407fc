package fixvenue.console;

import fixvenue.audit.Choice;
import fixvenue.audit.Explainer;
import fixvenue.audit.Explanation;
import fixvenue.config.Value;
import fixvenue.control.Call;
import fixvenue.control.Desk;
import fixvenue.control.Parts;
import fixvenue.control.Refusal;
import fixvenue.control.Routes;
import java.util.List;

/** Serves the console. The calls under /console are its own, and no part of the public API. */
public final class Console {
  private static final String FILES = "fixvenue/console";

  private Console() {}

  /** Call it before the engine starts. */
  public static void addTo(Routes routes, Parts parts) {
    routes.page("/", FILES + "/index.html");
    routes.page("/console/icon.svg", FILES + "/icon.svg");
    routes.pages("/console/css", FILES + "/css");
    routes.pages("/console/js", FILES + "/js");

    Desk desk = new Desk(parts.engine());
    Tapes tapes =
        new Tapes(symbol -> parts.engine().view().quotes(symbol), System::currentTimeMillis);
    parts.engine().addListener(tapes);
    MarketWatch watch = new MarketWatch(desk, tapes, parts.street());
    routes.get("/console/api/market", watch::look).query("symbol", "since");

    Ticket ticket = new Ticket(desk, parts.gateway(), parts.config().compId());
    routes.post("/console/api/ticket", ticket::send).body("type", "fields");
    routes.get("/console/api/ticket", call -> ticket.reports());
    routes
        .get("/console/api/explain", call -> explain(call, new Explainer(parts.engine().reader())))
        .query("clOrdId", "session", "orderId");
  }

  /**
   * The newest order that fits. The ClOrdID is in the query, since no browser sends ".." in a path.
   */
  private static Explanation explain(Call call, Explainer explainer) {
    String clOrdId = call.query("clOrdId").text();
    List<Choice> choices =
        explainer.latest(
            clOrdId,
            call.query("session").optional(Value::text),
            call.query("orderId").or(0L, Value::identifier));
    if (choices.isEmpty()) {
      throw Refusal.notFound("there is no order or reject with the ClOrdID " + clOrdId);
    }
    return explainer.explain(choices.get(choices.size() - 1));
  }
}
