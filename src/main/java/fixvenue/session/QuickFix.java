package fixvenue.session;

import fixvenue.fix.FixVersion;
import fixvenue.fix.NonStopSchedule;
import fixvenue.fix.PlainMessages;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.concurrent.atomic.AtomicLong;
import quickfix.Application;
import quickfix.ConfigError;
import quickfix.DefaultSessionFactory;
import quickfix.Initiator;
import quickfix.Log;
import quickfix.MessageStore;
import quickfix.Session;
import quickfix.SessionFactory;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SessionState;

/** Makes a QuickFIX/J session for one connection. All that outlasts it is in the store. */
final class QuickFix {
  private static final AtomicLong CREATED = new AtomicLong();

  private QuickFix() {}

  /** With a heartbeat interval it is an initiator's; with 0, an acceptor's. */
  static Session create(
      FixSession owner, int heartbeatSeconds, Application application, MessageStore store) {
    SessionSettings settings = new SessionSettings();
    settings.setString(
        SessionFactory.SETTING_CONNECTION_TYPE,
        heartbeatSeconds > 0
            ? SessionFactory.INITIATOR_CONNECTION_TYPE
            : SessionFactory.ACCEPTOR_CONNECTION_TYPE);
    settings.setLong(Session.SETTING_HEARTBTINT, heartbeatSeconds);
    settings.setLong(Initiator.SETTING_RECONNECT_INTERVAL, 0);
    settings.setBool(Session.SETTING_USE_DATA_DICTIONARY, false);
    settings.setBool(Session.SETTING_CHECK_LATENCY, false);
    settings.setString(Session.SETTING_DEFAULT_APPL_VER_ID, FixVersion.APPL_VER_ID);
    // The registry is static. A unique qualifier displaces nobody, and closing only deregisters.
    SessionID id =
        new SessionID(
            owner.version().beginString(),
            owner.ownCompId(),
            owner.peerCompId(),
            "fixvenue" + CREATED.incrementAndGet());
    Events log = new Events(owner.log());
    try {
      Session session =
          new DefaultSessionFactory(
                  application,
                  any -> store,
                  any -> log,
                  new PlainMessages(),
                  (any, all) -> new NonStopSchedule())
              .create(id, settings);
      session.close();
      log.started = true;
      return session;
    } catch (ConfigError | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Drops what waits behind a gap. QuickFIX/J offers that only as part of a disconnect. */
  static void clearQueue(Session session) {
    state(session).clearQueue();
  }

  /** Tells it of a ResendRequest that it did not make, or it would ask for that gap again. */
  static void noteAsked(Session session, int first, int last) {
    state(session).setResendRange(first, last, 0);
  }

  private static SessionState state(Session session) {
    try {
      Field state = Session.class.getDeclaredField("state");
      state.setAccessible(true);
      return (SessionState) state.get(session);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Messages are logged where they meet the wire, so only events pass through here. */
  private static final class Events implements Log {
    private final SessionLog log;
    private boolean started;

    Events(SessionLog log) {
      this.log = log;
    }

    @Override
    public void onEvent(String text) {
      if (started
          && !text.startsWith("Sent SequenceReset")
          && !text.contains(" queued ")
          && !text.startsWith("Enqueued")) {
        log.event(text);
      }
    }

    @Override
    public void onErrorEvent(String text) {
      log.event(text);
    }

    @Override
    public void onIncoming(String message) {}

    @Override
    public void onOutgoing(String message) {}

    @Override
    public void clear() {}
  }
}
