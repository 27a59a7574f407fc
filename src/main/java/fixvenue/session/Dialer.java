package fixvenue.session;

import fixvenue.engine.Timer;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps an initiator's session connected. Owned by the engine thread. */
final class Dialer {
  private static final Logger LOG = LoggerFactory.getLogger(Dialer.class);

  private final Sessions sessions;
  private final InitiatorSettings settings;
  private final FixSession session;
  private Timer retry = () -> {};
  private boolean dialing;
  private boolean hurried;
  private boolean outageLogged;

  Dialer(Sessions sessions, InitiatorSettings settings, FixSession session) {
    this.sessions = sessions;
    this.settings = settings;
    this.session = session;
  }

  /** If an attempt is under way, it may predate the peer's return: another follows at once. */
  void dialNow() {
    if (dialing || session.connection() != null) {
      hurried = !session.loggedOn();
    } else if (!sessions.closing()) {
      retry.cancel();
      dialing = true;
      hurried = false;
      sessions.network().connect(settings.host(), settings.port(), this::onOpen, this::onFailure);
    }
  }

  void onLogon() {
    hurried = false;
    if (outageLogged) {
      LOG.info("{} is connected", settings.name());
    }
    outageLogged = false;
  }

  void onDisconnected() {
    retry.cancel();
    retry =
        sessions.engine().schedule(hurried ? Duration.ZERO : settings.reconnect(), this::dialNow);
  }

  private void onOpen(Link link) {
    dialing = false;
    if (sessions.closing() || session.disabled()) {
      link.abort();
      onDisconnected();
    } else {
      session.connect(sessions, link, settings.version(), settings.heartbeatSeconds());
    }
  }

  private void onFailure(String why) {
    dialing = false;
    if (!outageLogged && !sessions.closing()) {
      outageLogged = true;
      LOG.warn(
          "Cannot reach {} at {}:{} ({}); trying again every {} ms",
          settings.name(),
          settings.host(),
          settings.port(),
          why,
          settings.reconnect().toMillis());
    }
    onDisconnected();
  }
}
