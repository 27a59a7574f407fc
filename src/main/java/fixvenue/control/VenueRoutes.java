package fixvenue.control;

import fixvenue.config.Release;
import fixvenue.config.Value;
import fixvenue.core.ExchangeView;
import fixvenue.core.market.AwayVenue;
import fixvenue.core.market.ClockState;
import fixvenue.core.market.Times;
import fixvenue.core.message.Command;
import fixvenue.engine.Engine;
import fixvenue.engine.EngineStoppedException;
import fixvenue.session.Acceptor;
import io.javalin.http.HttpStatus;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;

/** The venue as a whole: what it is, its health and its clock, settling and resetting. */
final class VenueRoutes {
  private static final int FIRST_YEAR = 1970;
  private static final int LAST_YEAR = 2199;

  private final Desk desk;
  private final Parts parts;

  VenueRoutes(Desk desk, Parts parts) {
    this.desk = desk;
    this.parts = parts;
  }

  void addTo(Routes routes, int httpPort) {
    routes.get(
        "/api/venue",
        call ->
            new About(
                parts.config().compId(),
                Release.VERSION,
                parts.gateway().acceptor().port(),
                httpPort));
    routes.post("/api/settle", call -> desk.settle());
    routes.post("/api/reset", this::reset).body("empty", "sessions");
    routes.get("/api/clock", call -> clock());
    routes.put("/api/clock", this::setClock).body("time");
    routes.get("/health", call -> health());
  }

  private Object clock() {
    ClockState clock = desk.read(ExchangeView::clock);
    return new Clock(
        Rows.time(clock.manual() ? clock.time() : Engine.wallMicros()),
        clock.manual(),
        Value.word(clock.phase()));
  }

  private Object setClock(Call call) {
    Value time = call.body("time");
    OffsetDateTime moment =
        time.temporal(
            OffsetDateTime::parse, "a time with an offset, such as 2030-01-07T09:30:00-05:00");
    if (moment.getYear() < FIRST_YEAR || moment.getYear() > LAST_YEAR) {
      throw time.mismatch("a year from " + FIRST_YEAR + " to " + LAST_YEAR);
    }
    desk.changeIfAllowed(new Command.SetClock(Times.of(moment.toInstant())));
    return clock();
  }

  /** One at a time: a reset is several steps, and another's must not come between them. */
  private synchronized Object reset(Call call) {
    boolean empty = call.body("empty").or(false, Value::bool);
    boolean sessions = call.body("sessions").or(false, Value::bool);
    parts.street().market().stop();
    desk.change(
        () -> {
          Acceptor acceptor = parts.gateway().acceptor();
          parts.engine().execute(new Command.Reset());
          if (sessions) {
            acceptor.forgetAll();
          }
          acceptor.all().forEach(session -> session.disable(false));
          parts.gateway().members().reset();
          if (!empty) {
            parts.listInstruments();
          }
        });
    parts.street().reset();
    return Call.DONE;
  }

  private Object health() {
    try {
      List<String> down =
          desk.read(ExchangeView::venues).stream()
              .filter(venue -> !venue.up())
              .map(AwayVenue::name)
              .toList();
      return new Health("up", down);
    } catch (EngineStoppedException stopped) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          String.valueOf(stopped.getMessage()),
          Map.of("status", "stopped"));
    }
  }

  record About(String compId, String version, int fixPort, int httpPort) {}

  record Clock(String time, boolean manual, String phase) {}

  record Health(String status, List<String> awayVenuesDown) {}
}
