package fixvenue.away;

import fixvenue.core.message.Command;
import fixvenue.engine.Engine;
import fixvenue.engine.Timer;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.session.FixSession;
import fixvenue.session.InitiatorSettings;
import fixvenue.session.SessionHandler;
import fixvenue.session.Sessions;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The session with one away venue. The engine thread's.
 *
 * <p>Nothing is ever resent to the venue, since an IOC child would arrive stale. Instead, after a
 * logon or a gap, one TestRequest shows that both directions are in sequence. Then the books and
 * the open children are asked for, and a second one shows that all the answers are in.
 */
public final class VenueLink {
  private static final Logger LOG = LoggerFactory.getLogger(VenueLink.class);

  private static final char DUPLICATE_ID = '1';

  private enum State {
    DISCONNECTED,
    PROBING,
    CATCHING_UP,
    READY
  }

  private final String name;
  private final boolean simulated;
  private final Engine engine;
  private final Duration patience;
  private final FixSession session;
  private final Inbox inbox;
  private final Children children;
  private final CompletableFuture<Void> firstReady = new CompletableFuture<>();
  private final AtomicLong reports = new AtomicLong();
  private CompletableFuture<Void> nextProbe = new CompletableFuture<>();
  private State state = State.DISCONNECTED;
  private long attempt;
  private int bookRequests;
  private boolean pushesUnasked;
  private boolean wantsNewIds;
  private @Nullable Timer deadline;
  private volatile boolean detached;

  VenueLink(
      String name,
      Peer peer,
      boolean simulated,
      AwaySettings settings,
      Engine engine,
      Sessions sessions) {
    this.simulated = simulated;
    this.name = name;
    this.engine = engine;
    patience = Duration.ofSeconds(settings.heartbeatSeconds());
    session =
        sessions.initiate(
            new InitiatorSettings(
                name,
                peer.host(),
                peer.port(),
                peer.senderCompId(),
                peer.targetCompId(),
                FixVersion.FIX42,
                settings.heartbeatSeconds(),
                settings.reconnectAfter()),
            new Handler());
    ChildNames names = new ChildNames(name, engine.notes());
    inbox = new Inbox(name, engine, names);
    children = new Children(name, engine, names, settings.statusAfter(), session::send, this::ping);
    if (session.nextOutbound() > 1) {
      names.restartAfter(children.lastSent());
    }
    doubtIfReplacedBySimulator();
    // A restart alone is no outage: the core keeps the venue's quotes until this runs out.
    engine.run(() -> deadline = engine.schedule(settings.restartGrace(), this::goDown));
  }

  public String name() {
    return name;
  }

  /** For its sequence numbers, and to hurry a reconnection. */
  public FixSession session() {
    return session;
  }

  /** Whether it is logged on, with its quotes and its answers up to then in the core. */
  public boolean isReady() {
    return state == State.READY;
  }

  /** Any thread. Completes when the link is ready for the first time. */
  public CompletableFuture<Void> firstReady() {
    return firstReady.copy();
  }

  /** Any thread. How many ExecutionReports the venue has sent. */
  public long reports() {
    return reports.get();
  }

  /** Whether the core has been told that the link is down, and no attempt has got further. */
  public boolean isDown() {
    return state == State.DISCONNECTED && deadline == null;
  }

  /** Completes when the venue has answered a TestRequest, or has gone, or a gap has skipped it. */
  public CompletableFuture<?> ping() {
    return CompletableFuture.anyOf(session.ping(), nextProbe);
  }

  /** Ends a restart's grace now, for a venue that is known not to be coming back. */
  public void stopWaiting() {
    if (state == State.DISCONNECTED) {
      goDown();
    }
  }

  /** Asks for the status of every child that is out or written off, if the link is up. */
  public void askStatus() {
    children.askAfterAll();
  }

  /** Whether a child that was sent between two readings of the nanosecond clock is still out. */
  public boolean awaitsChild(long fromNanos, long toNanos) {
    return children.anyOut(fromNanos, toNanos);
  }

  /** Asks for the book of a symbol that has just been listed, which the core refused till now. */
  public void subscribeTo(String symbol) {
    if (state == State.CATCHING_UP || state == State.READY) {
      askForBooks(symbol);
    }
  }

  public LinkStatistics statistics() {
    return children.statistics(session.loggedOn());
  }

  Children children() {
    return children;
  }

  /** Any thread. From now on, losing the session is not an outage: the venue is shutting down. */
  void detach() {
    detached = true;
  }

  /** The children that an outside peer was sent are unknown to a simulator of the same name. */
  private void doubtIfReplacedBySimulator() {
    String key = "away/" + name + "/outside";
    if (!simulated) {
      engine.notes().put(key, "true");
    } else if (engine.notes().get(key) != null) {
      engine.notes().remove(key);
      inbox.doubtUpTo(children.lastSent());
    }
  }

  private void probeIfConnected() {
    if (state != State.DISCONNECTED) {
      probe();
    }
  }

  private void probe() {
    state = State.PROBING;
    nextProbe.complete(null);
    nextProbe = new CompletableFuture<>();
    children.shut();
    inbox.holdReports();
    if (deadline == null) {
      await(new Headway(reports.get()));
    }
    afterRoundTrip(this::catchUp);
  }

  private void catchUp() {
    state = State.CATCHING_UP;
    inbox.expectBooks();
    bookRequests++;
    askForBooks(Requests.EVERY_SYMBOL);
    children.open();
    engine.execute(new Command.AwayLink(name, true));
    afterRoundTrip(this::becomeReady);
  }

  private void becomeReady() {
    state = State.READY;
    cancelDeadline();
    inbox.emptyOtherBooks();
    inbox.releaseReports();
    firstReady.complete(null);
  }

  /** A repeated ID lets a peer replace the subscription, so it is kept unless the peer objects. */
  private void askForBooks(String symbol) {
    String id = wantsNewIds ? symbol + "-" + session.nextOutbound() : symbol;
    session.send(Requests.marketData(id, symbol));
  }

  /** A peer that takes one request to a connection can give its books again only on a new one. */
  private void onBooksRefused(FixMessage reject) {
    if (reject.is(Tags.MD_REQ_REJ_REASON, DUPLICATE_ID) && !wantsNewIds) {
      wantsNewIds = true;
      probeIfConnected();
      return;
    }
    pushesUnasked |= bookRequests == 1;
    if (!pushesUnasked) {
      session.drop();
    }
  }

  private void afterRoundTrip(Runnable next) {
    long mine = ++attempt;
    Runnable unlessOvertaken =
        () -> {
          if (attempt == mine) {
            next.run();
          }
        };
    var unused = session.ping().thenRun(() -> engine.run(unlessOvertaken));
  }

  private void goDown() {
    state = State.DISCONNECTED;
    attempt++;
    cancelDeadline();
    children.shut();
    if (!detached) {
      engine.execute(new Command.AwayLink(name, false));
      inbox.releaseReports();
      children.returnUnsent();
    }
  }

  private void cancelDeadline() {
    if (deadline != null) {
      deadline.cancel();
      deadline = null;
    }
  }

  private void await(Headway headway) {
    deadline =
        engine.schedule(
            patience,
            () -> {
              if (headway.wasMade(reports.get(), session.status().backlogBytes())) {
                await(headway);
              } else {
                hangUp();
              }
            });
  }

  private void hangUp() {
    LOG.warn("{} did not answer a TestRequest within {} s", name, patience.toSeconds());
    session.drop();
  }

  private final class Handler implements SessionHandler {
    @Override
    public void onMessage(FixSession from, FixMessage message) {
      if (message.type().equals(MsgTypes.EXECUTION_REPORT)) {
        reports.incrementAndGet();
      }
      inbox.take(message);
      if (message.type().equals(MsgTypes.MARKET_DATA_REJECT)
          && message.get(Tags.MD_REQ_ID, "").startsWith(Requests.EVERY_SYMBOL)) {
        onBooksRefused(message);
      }
    }

    @Override
    public void onLogon(FixSession from) {
      cancelDeadline();
      bookRequests = 0;
      pushesUnasked = false;
      probe();
    }

    @Override
    public void onGapFill(FixSession from) {
      probeIfConnected();
    }

    /** A simulator's book goes back with its numbers, so what it has forgotten never traded. */
    @Override
    public void onNumbersLost(FixSession from) {
      if (!simulated) {
        inbox.doubtUpTo(children.lastSent());
      }
    }

    @Override
    public void onLeaving(FixSession from) {
      onLogout(from);
    }

    /** While disconnected, this only tells of the connection that a crash ended. */
    @Override
    public void onLogout(FixSession from) {
      if (state != State.DISCONNECTED) {
        if (!detached) {
          LOG.info("{} is down", name);
        }
        goDown();
      }
    }

    @Override
    public boolean resends(String type) {
      return false;
    }
  }
}
