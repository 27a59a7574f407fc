package fixvenue.session;

import fixvenue.core.message.Event;
import fixvenue.engine.Engine;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * All of a venue's FIX sessions. Wire it before the engine starts, and close it before the engine.
 */
public final class Sessions implements AutoCloseable {
  static final String CLOSING = "the venue is shutting down";

  static final Duration TICK = Duration.ofMillis(250);

  /** How long peers have to answer the Logout at a shutdown. */
  private static final Duration FAREWELL = Duration.ofSeconds(1);

  /** All gaps together may hold this many times what one may. */
  private static final int GAP_SHARES = 4;

  private final Engine engine;
  private final SessionLimits limits;
  private final Network network;
  private final LogFiles logs;
  private final RecentBudget recent = new RecentBudget();
  private final List<FixSession> all = new ArrayList<>();
  private final List<Acceptor> acceptors = new CopyOnWriteArrayList<>();
  private final AtomicLong gapBytes = new AtomicLong();
  private final AtomicBoolean closing = new AtomicBoolean();

  /** Each session's messages go to a file of its own in {@code logFolder}, if there is one. */
  public Sessions(Engine engine, SessionLimits limits, @Nullable Path logFolder) {
    this.engine = engine;
    this.limits = limits;
    network = new Network(engine, limits);
    logs = new LogFiles(logFolder);
    engine.addQuiescence(network::sweep);
    engine.addListener((command, events) -> watchForDayEnd(events));
    engine.run(this::tick);
    // A halted venue cannot make a Logout's number durable, so it can only hang up.
    var unused = engine.stopped().whenComplete((stopped, halt) -> network.refuseAll());
  }

  /** Recovers the members' sessions. The port opens on {@link Acceptor#listen}. */
  public Acceptor accept(AcceptorSettings settings, SessionHandler handler) {
    Acceptor acceptor = new Acceptor(this, settings, handler);
    acceptors.add(acceptor);
    return acceptor;
  }

  /** A session that connects once the engine has started, and again whenever it is cut off. */
  public FixSession initiate(InitiatorSettings settings, SessionHandler handler) {
    FixSession session =
        add(
            new FixSession.Identity(
                "away/" + settings.name(),
                settings.name(),
                settings.senderCompId(),
                settings.targetCompId()),
            handler);
    session.dialWith(new Dialer(this, settings, session));
    engine.run(session::connectNow);
    return session;
  }

  /** Logs every session out, and closes the ports. */
  @Override
  public void close() {
    if (!closing.compareAndSet(false, true)) {
      return;
    }
    acceptors.forEach(Acceptor::stopListening);
    if (engine.running()) {
      onEngine(() -> all.forEach(session -> session.logout(CLOSING)));
      network.awaitIdle(FAREWELL);
      onEngine(() -> all.forEach(FixSession::drop));
    }
    network.close();
    logs.close();
  }

  Engine engine() {
    return engine;
  }

  SessionLimits limits() {
    return limits;
  }

  Network network() {
    return network;
  }

  AtomicLong gapBytes() {
    return gapBytes;
  }

  /** Ends the connection that holds the most, if the gaps of all are too large. */
  void limitGaps() {
    if (gapBytes.get() / GAP_SHARES > limits.gapBytes()) {
      all.stream()
          .map(FixSession::connection)
          .filter(Objects::nonNull)
          .max(Comparator.comparingLong(Connection::gapBytes))
          .ifPresent(largest -> largest.onOverrun("too much waits behind sequence gaps"));
    }
  }

  public boolean closing() {
    return closing.get();
  }

  FixSession add(FixSession.Identity identity, SessionHandler handler) {
    SessionFlags flags = new SessionFlags(engine.notes(), identity.key());
    flags.setVersion(flags.version());
    FixSession session =
        new FixSession(
            engine, identity, flags, handler, new SessionLog(logs, recent, identity.key()));
    all.add(session);
    if (session.up()) {
      engine.run(session::onDisconnected);
    }
    return session;
  }

  void removeAll(Collection<FixSession> forgotten) {
    all.removeAll(Set.copyOf(forgotten));
  }

  /** Through the queue, so that no peer is timed out while its heartbeat waits there. */
  private void tick() {
    engine.schedule(TICK, () -> engine.run(this::tick));
    for (int i = 0; i < all.size(); i++) {
      all.get(i).tick();
    }
  }

  private void onEngine(Runnable task) {
    try {
      engine
          .query(
              () -> {
                task.run();
                return true;
              })
          .join();
    } catch (CompletionException halted) {
      network.refuseAll();
    }
  }

  private void watchForDayEnd(List<Event> events) {
    for (Event event : events) {
      if (event instanceof Event.DayEnded) {
        all.forEach(FixSession::onDayEnded);
        return;
      }
    }
  }
}
