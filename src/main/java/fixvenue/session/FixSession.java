package fixvenue.session;

import fixvenue.engine.Engine;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.journal.SessionStore;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A FIX session, connected or not. Its numbers, its messages and whether it is disabled survive a
 * crash. Owned by the engine thread.
 */
public final class FixSession {
  public static final int MOST_SKIPPED = 1_000_000;

  /** No jump may pass this, which leaves room to count on within an int. */
  static final int HIGHEST_JUMP = 2_000_000_000;

  /** How far back to look for the last report. */
  private static final int LONGEST_SEARCH = 10_000;

  private final Engine engine;
  private final Identity identity;
  private final SessionHandler handler;
  private final SessionLog log;
  private final SessionStore store;
  private final SessionFlags flags;
  private final Map<String, CompletableFuture<Void>> pings = new LinkedHashMap<>();
  private Envelope envelope;
  private @Nullable Connection connection;

  /** One that has ended, and may still be writing its last messages. */
  private @Nullable Connection previous;

  private @Nullable Dialer dialer;
  private boolean loggedOn;
  private boolean afresh;

  /** {@code key} names the session in the journal. */
  record Identity(String key, String name, String ownCompId, String peerCompId) {}

  FixSession(
      Engine engine,
      Identity identity,
      SessionFlags flags,
      SessionHandler handler,
      SessionLog log) {
    this.engine = engine;
    this.identity = identity;
    this.flags = flags;
    this.handler = handler;
    this.log = log;
    store = engine.store(identity.key());

    envelope = new Envelope(flags.version(), identity.ownCompId(), identity.peerCompId());
  }

  /** A member's SenderCompID, or the name that an initiator was given. */
  public String name() {
    return identity.name();
  }

  /** That of the latest logon. */
  public FixVersion version() {
    return flags.version();
  }

  public boolean loggedOn() {
    return loggedOn;
  }

  /** Logged on; or, until the engine starts, it was when the venue crashed. */
  public boolean up() {
    return flags.has(SessionFlags.Flag.UP);
  }

  /** Nothing has passed either way, though the operator may have skipped numbers. */
  public boolean awaitsFirstLogon() {
    return !loggedOn && nextInbound() == 1 && store.message(nextOutbound() - 1) == null;
  }

  public boolean disabled() {
    return flags.has(SessionFlags.Flag.DISABLED);
  }

  public int nextInbound() {
    return store.nextInbound();
  }

  public int nextOutbound() {
    return store.nextOutbound();
  }

  /** Numbers and stores a message. It leaves once durable, or by a resend if the peer is away. */
  public void send(FixWriter message) {

    int number = nextOutbound();
    byte[] bytes = envelope.wrap(number, message);
    store.append(bytes);
    if (loggedOn && connection != null) {
      connection.deliver(number, bytes);
    }
  }

  /** A message that was sent, as on the wire; null if there is none, or it is no longer kept. */
  public @Nullable String sent(int number) {
    byte[] message = store.message(number);
    return message == null ? null : new String(message, StandardCharsets.ISO_8859_1);
  }

  /** Completes when the peer has answered a TestRequest, or has gone. */
  public CompletableFuture<Void> ping() {
    CompletableFuture<Void> answered = new CompletableFuture<>();
    if (loggedOn) {
      String id = "P" + nextOutbound();
      pings.put(id, answered);
      send(new FixWriter(MsgTypes.TEST_REQUEST).text(Tags.TEST_REQ_ID, id));
    } else {
      answered.complete(null);
    }
    return answered;
  }

  /** Sends a Logout, and disconnects on the answer or after two seconds. */
  public void logout(String text) {
    if (connection != null) {
      connection.logout(text);
    }
  }

  /** Closes the socket after the messages so far, with no Logout. */
  public void drop() {
    if (connection != null) {
      connection.end("dropped on purpose");
    }
  }

  /** A disabled session is logged out, and cannot log on. */
  public void disable(boolean disabled) {
    flags.set(SessionFlags.Flag.DISABLED, disabled);
    if (disabled) {
      logout("the session is disabled");
    }
  }

  /** Leaves outbound numbers unused, so that the peer sees a gap at the next message. */
  public void skip(int count) {
    if (count < 0 || count > MOST_SKIPPED) {
      throw new IllegalArgumentException("from 0 to " + MOST_SKIPPED + " numbers can be skipped");
    }
    if (nextOutbound() > HIGHEST_JUMP - count) {
      throw new IllegalArgumentException("no skip may pass MsgSeqNum " + HIGHEST_JUMP);
    }
    store.skip(count);
  }

  /**
   * Sends a message again as a possible duplicate; with 0, the last execution report.
   *
   * @return false if the session is not logged on, or has sent no such message
   */
  public boolean duplicate(int number) {
    int wanted = number == 0 ? lastReport() : number;
    if (!loggedOn || connection == null || wanted < 1 || wanted >= nextOutbound()) {
      return false;
    }
    connection.onResendRequested(wanted, wanted + 1);
    return true;
  }

  /** An initiator that is not connected tries now, without waiting for its interval. */
  public void connectNow() {
    if (dialer != null) {
      dialer.dialNow();
    }
  }

  public SessionStatus status() {
    return new SessionStatus(
        name(),
        version(),
        loggedOn,
        disabled(),
        nextInbound(),
        nextOutbound(),
        connection == null ? null : connection.getRemoteAddress(),
        connection == null ? 0 : connection.backlogBytes());
  }

  /** The latest messages in both directions since the venue started, oldest first. */
  public List<LoggedMessage> recent() {
    return log.recent();
  }

  String ownCompId() {
    return identity.ownCompId();
  }

  String peerCompId() {
    return identity.peerCompId();
  }

  SessionHandler handler() {
    return handler;
  }

  SessionLog log() {
    return log;
  }

  SessionStore store() {
    return store;
  }

  Envelope envelope() {
    return envelope;
  }

  @Nullable Connection connection() {
    return connection;
  }

  void dialWith(Dialer owner) {
    dialer = owner;
  }

  void connect(Sessions sessions, Link link, FixVersion version, int heartbeatSeconds) {
    if (previous != null) {
      previous.abort("a new connection took its place");
      previous = null;
    }
    flags.setVersion(version);
    envelope = new Envelope(version, ownCompId(), peerCompId());
    connection = new Connection(sessions, link, this, heartbeatSeconds);
    connection.open();
  }

  void tick() {
    if (connection != null) {
      connection.tick();
    }
    if (previous != null && !previous.isOpen()) {
      previous = null;
    }
  }

  /** Whether an initiator's next Logon should reset both sides' numbers. */
  boolean startsAfresh() {
    return afresh || (nextInbound() == 1 && nextOutbound() == 1);
  }

  void startAfresh() {
    afresh = true;
  }

  void onReset() {
    afresh = false;
    handler.onNumbersLost(this);
    answerPings();
  }

  void onLogon() {
    if (!loggedOn && connection != null) {
      loggedOn = true;
      flags.set(SessionFlags.Flag.UP, true);
      flags.set(SessionFlags.Flag.SEEN_TODAY, true);
      if (dialer != null) {
        dialer.onLogon();
      }
      handler.onLogon(this);
    }
  }

  void onHeartbeat(String testRequestId) {
    CompletableFuture<Void> answered = pings.remove(testRequestId);
    if (answered != null) {
      answered.complete(null);
    }
  }

  /** Also after a crash, which ended whatever connection there was. */
  void onDisconnected() {
    previous = connection;
    connection = null;
    loggedOn = false;
    try {
      if (up()) {
        flags.set(SessionFlags.Flag.UP, false);
        handler.onLogout(this);
      }
    } catch (RuntimeException e) {
      engine.halt(e);
    }
    answerPings();
    if (dialer != null) {
      dialer.onDisconnected();
    }
  }

  void forget() {
    if (previous != null) {
      previous.onReset();
    }
    store.reset();
    flags.erase();
  }

  /** A peer that was never on during the day keeps all its messages, however old. */
  void onDayEnded() {
    if (flags.has(SessionFlags.Flag.SEEN_TODAY) && (connection == null || !connection.isBehind())) {
      store.age();
      flags.set(SessionFlags.Flag.SEEN_TODAY, loggedOn);
    }
  }

  private void answerPings() {
    List<CompletableFuture<Void>> waiting = List.copyOf(pings.values());
    pings.clear();
    waiting.forEach(ping -> ping.complete(null));
  }

  private int lastReport() {
    int oldest = Math.max(1, nextOutbound() - LONGEST_SEARCH);
    for (int number = nextOutbound() - 1; number >= oldest; number--) {
      byte[] message = store.message(number);
      if (message != null && Envelope.type(message).equals(MsgTypes.EXECUTION_REPORT)) {
        return number;
      }
    }
    return 0;
  }
}
