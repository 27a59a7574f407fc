package fixvenue.control;

import fixvenue.audit.Choice;
import fixvenue.audit.Explainer;
import fixvenue.config.Value;
import fixvenue.engine.Engine;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;

/** An order's life, read from the journal on the HTTP thread, so that trading does not wait. */
final class ExplainRoute {
  private final Engine engine;

  ExplainRoute(Engine engine) {
    this.engine = engine;
  }

  void addTo(Routes routes) {
    routes.get("/api/explain/{clOrdId}", this::explain).query("session", "orderId");
  }

  private Object explain(Call call) {
    String clOrdId = call.path("clOrdId");
    Explainer explainer = new Explainer(engine.reader());
    List<Choice> choices =
        explainer.latest(
            clOrdId,
            call.query("session").optional(Value::text),
            call.query("orderId").or(0L, Value::identifier));
    if (choices.isEmpty()) {
      throw Refusal.notFound("no such order has the ClOrdID " + clOrdId);
    }
    if (choices.size() > 1) {
      throw new Refusal(
          HttpStatus.CONFLICT,
          choices.size()
              + " orders have the ClOrdID "
              + clOrdId
              + "; choose one with session or orderId",
          Map.of("choices", choices));
    }
    return explainer.explain(choices.get(0));
  }
}
