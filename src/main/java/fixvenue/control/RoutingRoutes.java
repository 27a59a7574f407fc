package fixvenue.control;

import fixvenue.config.AwayReader;
import fixvenue.config.Config;
import fixvenue.config.Value;
import fixvenue.control.Rows.ChildRow;
import fixvenue.control.Rows.ErrorRow;
import fixvenue.control.SimulatorRoutes.BehaviorRow;
import fixvenue.core.ExchangeView;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.AwayVenue;
import fixvenue.core.message.Command;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.Child;
import fixvenue.core.order.ErrorFill;
import fixvenue.core.order.Strategy;
import fixvenue.street.Street;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The router's side of the away venues: links, self-help, tables, children and the error account.
 */
final class RoutingRoutes {
  private final Desk desk;
  private final Street street;
  private final Config config;

  RoutingRoutes(Desk desk, Street street, Config config) {
    this.desk = desk;
    this.street = street;
    this.config = config;
  }

  void addTo(Routes routes) {
    routes.get(
        "/api/away", call -> desk.read(ExchangeView::venues).stream().map(this::row).toList());
    routes
        .put(
            "/api/away/{venue}/self-help",
            call ->
                desk.change(new Command.SelfHelp(call.path("venue"), call.body("active").bool())))
        .body("active");
    routes.post("/api/away/{venue}/ask-status", this::askStatus);
    routes.get("/api/routing-tables", call -> desk.read(RoutingRoutes::tables));
    String table = "/api/routing-tables/{market}/{strategy}";
    routes.get(
        table,
        call ->
            Map.of("venues", desk.read(view -> view.routingTable(market(call), strategy(call)))));
    routes.put(table, this::setTable).body("venues");
    routes
        .get("/api/children", this::children)
        .query("venue", "symbol", "orderId", "state", "limit");
    routes.post(
        "/api/children/{childId}/write-off",
        call -> desk.changeIfAllowed(new Command.WriteOff(call.pathValue("childId").identifier())));
    routes.get("/api/error-account", this::errorAccount).query("limit");
  }

  private VenueRow row(AwayVenue venue) {
    String name = venue.name();
    boolean simulated = street.isSimulated(name);
    String letter =
        config.venuesByLetter().entrySet().stream()
            .filter(entry -> entry.getValue().equals(name))
            .map(entry -> entry.getKey().toString())
            .findFirst()
            .orElse(null);
    return new VenueRow(
        name,
        Value.word(venue.assetClass()),
        letter,
        venue.up(),
        venue.selfHelp(),
        simulated,
        simulated ? BehaviorRow.of(street.behavior(name)) : null);
  }

  private Object askStatus(Call call) {
    street.askStatus(call.path("venue"));
    return Call.DONE;
  }

  private static Object tables(ExchangeView view) {
    Map<String, Object> markets = new LinkedHashMap<>();
    for (AssetClass market : AssetClass.values()) {
      Map<String, List<String>> tables = new LinkedHashMap<>();
      AwayReader.STRATEGIES.forEach(
          (letter, strategy) -> tables.put(letter, view.routingTable(market, strategy)));
      markets.put(Value.word(market), tables);
    }
    return markets;
  }

  private Object setTable(Call call) {
    List<String> venues =
        call.body("venues").required("a list").items().stream().map(Value::text).toList();
    return desk.change(
        new Command.SetTable(new Rulebook.Table(market(call), strategy(call), venues)));
  }

  private static AssetClass market(Call call) {
    return call.pathValue("market").choice(AssetClass.class);
  }

  private static Strategy strategy(Call call) {
    return call.pathValue("strategy").choice(AwayReader.STRATEGIES);
  }

  private Object children(Call call) {
    Child.State state = call.query("state").optional(value -> value.choice(Child.State.class));
    long orderId = call.query("orderId").or(0L, Value::identifier);
    Predicate<Child> wanted =
        call.<Child>filter("venue", Child::venue)
            .and(call.filter("symbol", Child::symbol))
            .and(
                child ->
                    (state == null || child.state() == state)
                        && (orderId == 0 || child.orderId() == orderId));
    return desk.search(
        ExchangeView::childrenBefore,
        Child::id,
        (view, child) -> wanted.test(child) ? ChildRow.of(child) : null,
        call.limit());
  }

  private Object errorAccount(Call call) {
    List<ErrorFill> fills = new ArrayList<>(desk.read(ExchangeView::errorAccount));
    Collections.reverse(fills);
    return fills.stream().limit(call.limit()).map(ErrorRow::of).toList();
  }

  record VenueRow(
      String name,
      String market,
      @Nullable String letter,
      boolean up,
      boolean selfHelp,
      boolean simulated,
      @Nullable BehaviorRow behavior) {}
}
