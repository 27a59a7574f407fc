package fixvenue.control;

/** Every call of the control API. */
public final class ControlApi {
  private ControlApi() {}

  /** Call it before the engine starts, so that the metrics miss nothing. */
  public static Routes routes(Parts parts, Certification certification, int httpPort) {
    Routes routes = new Routes();
    Desk desk = new Desk(parts.engine());
    new VenueRoutes(desk, parts).addTo(routes, httpPort);
    new InstrumentRoutes(desk).addTo(routes);
    new OrderRoutes(desk, parts.config().compId()).addTo(routes);
    new ExplainRoute(parts.engine()).addTo(routes);
    new SimulatorRoutes(parts.street()).addTo(routes);
    new RoutingRoutes(desk, parts.street(), parts.config()).addTo(routes);
    new SessionRoutes(desk, parts.gateway()).addTo(routes);
    new MarketRoutes(parts.street().market()).addTo(routes);
    new Metrics(desk, parts).addTo(routes);
    certification.addTo(routes);
    routes.get("/api/openapi.json", call -> OpenApi.description());
    return routes;
  }
}
