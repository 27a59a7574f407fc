package fixvenue.server;

import fixvenue.config.Config;
import fixvenue.console.Console;
import fixvenue.control.Certification;
import fixvenue.control.ControlApi;
import fixvenue.control.ControlServer;
import fixvenue.control.Parts;
import fixvenue.control.Ports;
import fixvenue.control.Routes;
import fixvenue.core.message.Command;
import fixvenue.engine.Engine;
import fixvenue.fix.PlainMessages;
import fixvenue.gateway.Gateway;
import fixvenue.journal.Journal;
import fixvenue.session.Acceptor;
import fixvenue.session.Sessions;
import fixvenue.street.Street;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running venue: the engine, the members' port, the away venues and the control API. */
public final class Venue implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Venue.class);

  private final Certification certification = new Certification();
  private final Deque<Runnable> closers;
  private final ControlServer http;
  private final Parts parts;

  /** Adds to {@code closers} how to close each part, as soon as it is open. */
  private Venue(Config config, Deque<Runnable> closers) {
    this.closers = closers;
    Ports.requireFree("FIX", config.fix().host(), config.fix().port());
    http = new ControlServer(config.http());
    closers.push(http::close);

    Path data = config.engine().data();
    // Opening the journal writes to it, and a refusal must change no file.
    Acceptor.verify(config.fix());
    if (data != null) {
      Street.verify(config.street(), data);
    }
    Engine engine = Engine.open(config.engine());
    closers.push(engine::close);
    Sessions sessions =
        new Sessions(
            engine,
            config.limits(),
            data != null && config.messageLogs() ? data.resolve("logs/fix") : null);
    closers.push(sessions::close);
    Gateway gateway =
        new Gateway(engine, sessions, config.fix(), config.gateway(), config.venuesByLetter());
    Street street = Street.open(config.street(), engine, sessions, data);
    closers.push(street::close);
    parts = new Parts(config, engine, gateway, street);
    Routes routes = ControlApi.routes(parts, certification, http.port());

    Console.addTo(routes, parts);
    gateway.cancelAfterCrash();
    engine.execute(new Command.Configure(config.rulebook()));
    parts.listInstruments();
    engine.start();
    street.connect();
    // Last, so that no order is judged before the away quotes are in.
    gateway.acceptor().listen();
    http.start(routes);
  }

  /**
   * Returns once orders can be taken and the away venues are connected. If it cannot start, it
   * leaves nothing running, and throws an exception whose message is fit to show.
   */
  public static Venue start(Config config) {
    Deque<Runnable> closers = new ArrayDeque<>();
    try {
      return new Venue(config, closers);
    } catch (RuntimeException failure) {
      closeAll(closers);
      throw failure;
    }
  }

  /** Loads, on the caller's thread, the slowest of what a start needs. It has no other effect. */
  public static void preload() {
    Journal.preload();
    ControlServer.preload();
    PlainMessages.preload();
  }

  public int fixPort() {
    return parts.gateway().acceptor().port();
  }

  public int httpPort() {
    return http.port();
  }

  public String compId() {
    return parts.config().compId();
  }

  /** Serves a certification's progress at /api/certification, and calls {@code skip} on request. */
  public void certification(Supplier<Object> progress, Runnable skip) {
    certification.publish(progress, skip);
  }

  /** Completes when trading ends: exceptionally if it was halted, as by a full disk. */
  public CompletableFuture<Void> stopped() {
    return parts.engine().stopped();
  }

  /** Logs the sessions out, and lets go of the ports and the data folder. */
  @Override
  public synchronized void close() {
    closeAll(closers);
  }

  private static void closeAll(Deque<Runnable> closers) {
    while (!closers.isEmpty()) {
      try {
        closers.pop().run();
      } catch (RuntimeException failure) {
        LOG.warn("A part of the venue did not close cleanly", failure);
      }
    }
  }
}
