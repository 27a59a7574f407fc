package fixvenue.control;

import fixvenue.config.Value;
import fixvenue.simulator.flow.GeneratorSettings;
import fixvenue.simulator.flow.Regime;
import fixvenue.simulator.flow.Speed;
import fixvenue.street.LiveMarket;
import io.javalin.http.HttpStatus;
import java.util.Map;

/** The generated or replayed market, and instruments from a CSV file. */
final class MarketRoutes {

  private final LiveMarket market;

  MarketRoutes(LiveMarket market) {
    this.market = market;
  }

  void addTo(Routes routes) {
    routes.get("/api/market", call -> market.status());
    routes
        .post("/api/market/generator", this::generate)
        .body("regime", "seed", "rate", "symbols", "orders");
    routes.post("/api/market/replay", this::replay).query("speed").upload();
    routes.post("/api/market/step", this::step).body("count");
    routes.post("/api/market/stop", call -> after(market::stop));
    routes
        .post("/api/instruments", call -> Map.of("count", market.loadInstruments(call.file())))
        .upload();
  }

  private Object generate(Call call) {
    GeneratorSettings usual = GeneratorSettings.DEFAULT;
    Regime regime = call.body("regime").or(usual.regime(), value -> value.choice(Regime.class));
    GeneratorSettings settings =
        new GeneratorSettings(
            regime,
            call.body("seed").or(usual.seed(), seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)),
            call.body("rate")
                .or(regime.rate(), rate -> rate.integer(0, GeneratorSettings.MAX_RATE)),
            call.body("symbols").oneOrMore().stream().map(Value::text).toList(),
            call.body("orders").or(usual.orders(), Value::bool));
    return after(() -> market.generate(settings));
  }

  private Object replay(Call call) {
    Speed speed = call.query("speed").or(Speed.REAL_TIME, value -> Speed.parse(value.text()));
    return after(() -> market.replay(call.file(), speed));
  }

  private Object step(Call call) {
    int count = call.body("count").or(1, value -> value.integer(1, LiveMarket.MAX_STEPS));
    return after(() -> market.step(count));
  }

  private Object after(Runnable action) {
    try {
      action.run();
    } catch (IllegalStateException notNow) {
      throw new Refusal(HttpStatus.CONFLICT, String.valueOf(notNow.getMessage()));
    }
    return market.status();
  }
}
