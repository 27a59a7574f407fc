package fixvenue.client;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DefaultSessionFactory;
import quickfix.FieldNotFound;
import quickfix.IncorrectDataFormat;
import quickfix.IncorrectTagValue;
import quickfix.InvalidMessage;
import quickfix.MemoryStoreFactory;
import quickfix.Message;
import quickfix.RejectLogon;
import quickfix.Session;
import quickfix.SessionFactory;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.UnsupportedMessageType;

/**
 * A QuickFIX/J initiator session that runs on its caller's thread, and only while it is called. It
 * logs on with fresh sequence numbers.
 */
public final class FixClient implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final int HEARTBEAT_SECONDS = 30;
  private static final int TICK_MILLIS = 500;

  private final Login login;
  private final Session session;
  private final Line line;
  private final Queue<FixMessage> inbox = new ArrayDeque<>();
  private String farewell = "";
  private String lastEcho = "";

  private FixClient(Login login) {
    this.login = login;
    line = new Line(login, PATIENCE);
    session = newSession(login, new Callbacks());
    session.setResponder(line);
  }

  /** Returns once logged on, or throws an exception whose message says why not. */
  public static FixClient logOn(Login login) {
    FixClient client = new FixClient(login);
    if (!client.runUntil(client.session::isLoggedOn, PATIENCE)) {
      String why = client.trouble();
      client.close();
      throw new IllegalStateException("cannot log on as " + login + ": " + why);
    }
    return client;
  }

  public void send(FixWriter message) {
    session.send(message.toMessage());
  }

  /** The next application message or session Reject; null if none comes in time, or ever will. */
  public @Nullable FixMessage next(Duration wait) {
    runUntil(() -> !inbox.isEmpty(), wait);
    return inbox.poll();
  }

  /** Every message that the venue had sent by the time it read what this client has sent. */
  public List<FixMessage> catchUp() {
    String echo = Integer.toString(session.getExpectedSenderNum());
    session.generateTestRequest(echo);
    if (!runUntil(() -> lastEcho.equals(echo), PATIENCE)) {
      throw new IllegalStateException(trouble());
    }
    List<FixMessage> messages = List.copyOf(inbox);
    inbox.clear();
    return messages;
  }

  public boolean isOpen() {
    return line.isOpen();
  }

  /** Why an answer has not come. */
  public String trouble() {
    if (!farewell.isEmpty()) {
      return ReportText.printable(farewell);
    }
    return isOpen() ? "the venue did not answer" : "the connection was closed";
  }

  @Override
  public void close() {
    if (session.isLoggedOn()) {
      session.logout();
      runUntil(() -> false, PATIENCE);
    }
    line.disconnect();
    try {
      session.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private boolean runUntil(BooleanSupplier condition, Duration wait) {
    long deadline = System.nanoTime() + wait.toNanos();
    try {
      while (!condition.getAsBoolean()) {
        long millisLeft = Duration.ofNanos(deadline - System.nanoTime()).toMillis();
        if (millisLeft <= 0 || !isOpen()) {
          return false;
        }
        session.next();
        String text = line.read((int) Math.min(millisLeft, TICK_MILLIS));
        if (text != null) {
          receive(text);
        }
      }
      return true;
    } catch (IOException
        | FieldNotFound
        | RejectLogon
        | IncorrectDataFormat
        | IncorrectTagValue
        | UnsupportedMessageType
        | InvalidMessage failure) {
      line.disconnect();
      throw new IllegalStateException(login.address() + " does not speak FIX as expected", failure);
    }
  }

  private void receive(String text)
      throws IOException,
          FieldNotFound,
          RejectLogon,
          IncorrectDataFormat,
          IncorrectTagValue,
          UnsupportedMessageType,
          InvalidMessage {
    // Here, since QuickFIX/J hides a refusal whose CompIDs are not those that it expects.
    FixMessage fields = FixMessage.parse(text);
    if (fields.type().equals(MsgTypes.LOGOUT)) {
      farewell = fields.get(Tags.TEXT, "the venue logged the session out");
    }
    session.next(new Message(text, false));
  }

  private static Session newSession(Login login, Callbacks callbacks) {
    SessionSettings settings = new SessionSettings();
    settings.setString(
        SessionFactory.SETTING_CONNECTION_TYPE, SessionFactory.INITIATOR_CONNECTION_TYPE);
    settings.setLong(Session.SETTING_HEARTBTINT, HEARTBEAT_SECONDS);
    settings.setLong(Session.SETTING_LOGON_TIMEOUT, PATIENCE.toSeconds());
    settings.setBool(Session.SETTING_NON_STOP_SESSION, true);
    settings.setBool(Session.SETTING_RESET_ON_LOGON, true);
    settings.setBool(Session.SETTING_USE_DATA_DICTIONARY, false);
    settings.setString(Session.SETTING_DEFAULT_APPL_VER_ID, FixVersion.APPL_VER_ID);
    // QuickFIX/J's registry is static, so the qualifier keeps two clients in one process apart.
    SessionID id =
        new SessionID(
            login.version().beginString(),
            login.sender(),
            login.target(),
            UUID.randomUUID().toString());
    try {
      return new DefaultSessionFactory(callbacks, new MemoryStoreFactory(), null)
          .create(id, settings);
    } catch (ConfigError failure) {
      throw new IllegalStateException(failure);
    }
  }

  private final class Callbacks extends ApplicationAdapter {
    @Override
    public void toAdmin(Message message, SessionID id) {
      if (!login.password().isEmpty() && !session.isLoggedOn()) {
        message.setString(Tags.PASSWORD, login.password());
      }
    }

    @Override
    public void fromAdmin(Message message, SessionID id) {
      FixMessage fields = FixMessage.of(message);
      if (fields.type().equals(MsgTypes.HEARTBEAT)) {
        lastEcho = fields.get(Tags.TEST_REQ_ID, lastEcho);
      } else if (fields.type().equals(MsgTypes.REJECT)) {
        inbox.add(fields);
      }
    }

    @Override
    public void fromApp(Message message, SessionID id) {
      inbox.add(FixMessage.of(message));
    }
  }
}
