package fixvenue.simulator;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.NonStopSchedule;
import fixvenue.fix.PlainMessages;
import fixvenue.fix.Tags;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.mina.core.session.IoSession;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DefaultSessionFactory;
import quickfix.FieldNotFound;
import quickfix.IncorrectDataFormat;
import quickfix.IncorrectTagValue;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.MessageUtils;
import quickfix.RejectLogon;
import quickfix.RuntimeError;
import quickfix.Session;
import quickfix.SessionFactory;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.UnsupportedMessageType;

/**
 * A simulated venue's QuickFIX/J acceptor session with the router. Used under the venue's lock, so
 * a message is answered on the thread that read it.
 */
final class RouterSession implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RouterSession.class);

  /** QuickFIX/J's registry of sessions is static, and two venues may share a JVM. */
  private static final AtomicLong QUALIFIERS = new AtomicLong();

  private final Session session;
  private @Nullable Wire wire;
  private boolean subscribed;

  /** {@code requests} takes the application's messages, and Heartbeats. */
  RouterSession(String venue, String router, ReportStore store, Consumer<FixMessage> requests) {
    SessionID id =
        new SessionID(
            FixVersion.FIX42.beginString(), venue, router, "simulator-" + QUALIFIERS.addAndGet(1));
    SessionSettings settings = new SessionSettings();
    settings.setString(
        id, SessionFactory.SETTING_CONNECTION_TYPE, SessionFactory.ACCEPTOR_CONNECTION_TYPE);
    settings.setBool(id, Session.SETTING_USE_DATA_DICTIONARY, false);
    settings.setBool(id, Session.SETTING_CHECK_LATENCY, false);
    ApplicationAdapter application =
        new ApplicationAdapter() {
          @Override
          public void fromApp(Message message, SessionID from) {
            requests.accept(FixMessage.of(message));
          }

          @Override
          public void fromAdmin(Message message, SessionID from) {
            FixMessage admin = FixMessage.of(message);
            if (admin.type().equals(MsgTypes.HEARTBEAT)) {
              requests.accept(admin);
            }
          }
        };
    try {
      session =
          new DefaultSessionFactory(
                  application,
                  any -> store,
                  QuietLog::new,
                  new PlainMessages(),
                  (any, all) -> new NonStopSchedule())
              .create(id, settings);
    } catch (ConfigError impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Takes a message. A connection's first must be a Logon, while there is no other. */
  void receive(IoSession socket, String text) {
    try {
      Message message = MessageUtils.parse(session, text);
      if (wire == null && MessageUtils.isLogon(text)) {
        wire = new Wire(session.getSessionID().getSenderCompID(), socket);
        session.setHeartBeatInterval(message.getInt(Tags.HEART_BT_INT));
        session.setResponder(wire);
      }
      if (wire != null && wire.carries(socket)) {
        session.next(message);
      } else {
        socket.closeNow();
      }
    } catch (InvalidMessage
        | FieldNotFound
        | RejectLogon
        | IncorrectDataFormat
        | IncorrectTagValue
        | UnsupportedMessageType
        | quickfix.FieldException
        | IOException
        | RuntimeError bad) {
      LOG.warn("{} closed a connection over a bad message", session.getSessionID(), bad);
      closed(socket);
      socket.closeNow();
    }
  }

  void closed(IoSession socket) {
    if (wire != null && wire.carries(socket)) {
      drop();
    }
  }

  /** Ends the connection with no Logout. */
  void drop() {
    subscribed = false;
    try {
      session.disconnect("dropped", false);
    } catch (IOException notFromThisStore) {
      throw new UncheckedIOException(notFromThisStore);
    }
  }

  /** Heartbeats and time-outs. */
  void tick() {
    try {
      session.next();
    } catch (IOException notFromThisStore) {
      throw new UncheckedIOException(notFromThisStore);
    }
  }

  boolean isLoggedOn() {
    return session.isLoggedOn();
  }

  void subscribe() {
    subscribed = true;
  }

  /** Whether this connection has asked for market data. */
  boolean isSubscribed() {
    return subscribed && session.hasResponder();
  }

  /** With no connection, a report waits to be resent. */
  void send(FixWriter message) {
    session.send(message.toMessage());
  }

  /** Lets what was sent leave. */
  void flush() {
    if (wire != null) {
      wire.flush();
    }
    if (!session.hasResponder()) {
      wire = null;
      subscribed = false;
    }
  }

  /** Ends the connection for good. What was sent since the last flush never leaves. */
  @Override
  public void close() throws IOException {
    if (wire != null) {
      wire.abandon();
    }
    drop();
    session.close();
  }
}
