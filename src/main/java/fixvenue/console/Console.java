package fixvenue.console;

import fixvenue.control.Desk;
import fixvenue.control.Parts;
import fixvenue.control.Routes;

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

    Lookups lookups = new Lookups(desk, parts.engine());
    routes.get("/console/api/order", lookups::order).query("clOrdId", "session", "orderId");
    routes.get("/console/api/explain", lookups::explain).query("clOrdId", "session", "orderId");
    routes.get("/console/api/children-out", call -> lookups.childrenOut());
  }
}
