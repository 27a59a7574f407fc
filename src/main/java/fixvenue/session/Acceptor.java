package fixvenue.session;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.mina.transport.socket.nio.NioSocketAcceptor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The members' port and their sessions. */
public final class Acceptor {
  private static final Logger LOG = LoggerFactory.getLogger(Acceptor.class);
  private static final String KEY_PREFIX = "member/";

  private final Sessions sessions;
  private final AcceptorSettings settings;
  private final SessionHandler handler;
  private final LogonChecks checks;
  private final InetAddress address;
  private final NioSocketAcceptor listener;
  private final Map<String, FixSession> members = new LinkedHashMap<>();
  private final ExecutorService hashing =
      Executors.newSingleThreadExecutor(Network.daemons("fix-passwords"));
  private final Set<Doorway> doorways = new LinkedHashSet<>();
  private long warnedAtMillis;
  private volatile int port;

  Acceptor(Sessions sessions, AcceptorSettings settings, SessionHandler handler) {
    this.sessions = sessions;
    this.settings = settings;
    this.handler = handler;
    checks = new LogonChecks(settings, sessions.limits(), handler);
    address = address(settings);
    checks.requireGuarded(address);
    listener = sessions.network().acceptor(this::admit);
    if (settings.tls() != null) {
      listener.getFilterChain().addFirst(Tls.FILTER_NAME, Tls.filter(settings.tls()));
    }
    String prefix = SessionFlags.PREFIX + KEY_PREFIX;
    for (String key : sessions.engine().notes().under(prefix).keySet()) {
      session(key.substring(prefix.length()));
    }
  }

  /** Throws the {@link SessionException} that these settings would cause, and opens nothing. */
  public static void verify(AcceptorSettings settings) {
    new LogonChecks(settings, SessionLimits.DEFAULT, (session, message) -> {})
        .requireGuarded(address(settings));
    if (settings.tls() != null) {
      Tls.filter(settings.tls());
    }
  }

  private static InetAddress address(AcceptorSettings settings) {
    try {
      return InetAddress.getByName(settings.host());
    } catch (UnknownHostException e) {
      throw new SessionException("cannot listen for FIX: no host is named " + settings.host(), e);
    }
  }

  /** Opens the port, or throws a {@link SessionException} that says why not. */
  public void listen() {
    try {
      listener.bind(new InetSocketAddress(address, settings.port()));
      port = listener.getLocalAddress().getPort();
    } catch (IOException e) {
      Throwable cause = e.getCause() instanceof BindException bind ? bind : e;
      String where = "FIX port " + settings.port() + " on " + settings.host();
      throw new SessionException(
          String.valueOf(cause.getMessage()).contains("in use")
              ? where + " is already in use"
              : "cannot open " + where + ": " + cause.getMessage(),
          e);
    }
  }

  public int port() {
    return port;
  }

  /** Engine thread. Every member that has a session, logged on or not. */
  public Collection<FixSession> all() {
    return Collections.unmodifiableCollection(members.values());
  }

  /** Engine thread. Null if that CompID has no session yet. */
  public @Nullable FixSession find(String name) {
    return members.get(name);
  }

  /** Engine thread. The session, made if need be: one can be disabled before its first logon. */
  public FixSession session(String name) {
    FixSession session = members.get(name);
    if (session == null) {
      if (!LogonChecks.isCompId(name)) {
        throw new IllegalArgumentException("a CompID is 1 to 64 printable characters");
      }
      session =
          sessions.add(
              new FixSession.Identity(KEY_PREFIX + name, name, settings.compId(), name), handler);
      members.put(name, session);
    }
    return session;
  }

  /** Engine thread. Drops every member, and forgets its session, numbers and messages for good. */
  public void forgetAll() {
    List<FixSession> forgotten = List.copyOf(members.values());
    forgotten.forEach(FixSession::drop);
    forgotten.forEach(FixSession::forget);
    sessions.removeAll(forgotten);
    members.clear();
  }

  /** At the limit the oldest stranger goes, so that silent connections cannot keep a member out. */
  private void admit(Link link) {
    Doorway doorway = new Doorway(sessions, this, checks, link);
    doorways.add(doorway);
    doorway.open();
    long connected =
        members.values().stream().filter(member -> member.connection() != null).count();
    int limit = sessions.limits().connections();
    if (doorways.size() + connected > limit) {
      doorways.iterator().next().leave();
      if (System.currentTimeMillis() - warnedAtMillis > 1000) {
        warnedAtMillis = System.currentTimeMillis();
        LOG.warn("Closing connections that have not logged on: the limit of {} is reached", limit);
      }
    }
  }

  void onLeft(Doorway doorway) {
    doorways.remove(doorway);
  }

  void inBackground(Runnable work) {
    if (!hashing.isShutdown()) {
      hashing.execute(work);
    }
  }

  void stopListening() {
    listener.unbind();
    hashing.shutdownNow();
  }
}
