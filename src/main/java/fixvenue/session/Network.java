package fixvenue.session;

import fixvenue.engine.Engine;
import fixvenue.fix.MinaMonitor;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.mina.core.buffer.IoBuffer;
import org.apache.mina.core.service.IoHandlerAdapter;
import org.apache.mina.core.service.IoService;
import org.apache.mina.core.session.IoSession;
import org.apache.mina.transport.socket.SocketSessionConfig;
import org.apache.mina.transport.socket.nio.NioSocketAcceptor;
import org.apache.mina.transport.socket.nio.NioSocketConnector;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** MINA, with one thread that reads and writes every socket of a venue. */
final class Network {
  private static final Logger LOG = LoggerFactory.getLogger(Network.class);

  /** A read is one task for the engine, and every other socket waits its turn behind it. */
  private static final int LONGEST_READ = 16 << 10;

  /** One away venue answers the children of every member, so its turn is longer. */
  private static final int LONGEST_AWAY_READ = 256 << 10;

  private final ExecutorService threads = Executors.newCachedThreadPool(daemons("fix-network"));
  private final SocketThread processor = new SocketThread(threads);
  private final Set<IoSession> sockets = ConcurrentHashMap.newKeySet();
  private final List<IoService> services = new CopyOnWriteArrayList<>();
  private final Engine engine;
  private final SessionLimits limits;
  private @Nullable NioSocketConnector connector;
  private volatile boolean refusing;

  Network(Engine engine, SessionLimits limits) {
    this.engine = engine;
    this.limits = limits;
    MinaMonitor.install();
  }

  static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** {@code onOpen} gets each link on the engine thread, before any of its input. */
  NioSocketAcceptor acceptor(Consumer<Link> onOpen) {
    NioSocketAcceptor acceptor = new NioSocketAcceptor(threads, processor);
    acceptor.setReuseAddress(true);
    acceptor.setCloseOnDeactivation(false);
    acceptor.setBacklog(1024);
    acceptor.setHandler(
        new Handler() {
          @Override
          public void sessionOpened(IoSession socket) {
            open(socket, onOpen);
          }
        });
    configure(acceptor.getSessionConfig(), LONGEST_READ);
    services.add(acceptor);
    return acceptor;
  }

  /** Both answers come on the engine thread. Looking the host up may block, so it is done apart. */
  synchronized void connect(
      String host, int port, Consumer<Link> onOpen, Consumer<String> onFailure) {
    if (threads.isShutdown()) {
      return;
    }
    if (connector == null) {
      connector = new NioSocketConnector(threads, processor);
      connector.setConnectTimeoutMillis(limits.logonTimeout().toMillis());
      connector.setHandler(new Handler());
      configure(connector.getSessionConfig(), LONGEST_AWAY_READ);
      services.add(connector);
    }
    NioSocketConnector dialer = connector;
    threads.execute(
        () -> {
          try {
            dialer
                .connect(
                    new InetSocketAddress(host, port),
                    (socket, future) -> socket.setAttribute(Opener.class, new Opener(onOpen)))
                .awaitUninterruptibly()
                .getSession();
          } catch (RuntimeException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            String why = Objects.requireNonNullElse(cause.getMessage(), "the host is unknown");
            engine.run(() -> onFailure.accept(why));
          }
        });
  }

  /** Holds once all that had reached the sockets by now has been through the engine. */
  BooleanSupplier sweep() {
    AtomicBoolean swept = new AtomicBoolean(sockets.isEmpty());
    if (!swept.get()) {
      afterReading(() -> engine.run(() -> swept.set(true)));
    }
    return () -> swept.get() || sockets.isEmpty();
  }

  /** Runs an action on the network thread, once that has read all that was waiting. */
  void afterReading(Runnable action) {
    processor.afterReading(action);
  }

  /** Waits for the peers to hang up. */
  void awaitIdle(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    for (IoSession socket : sockets) {
      long millis = (deadline - System.nanoTime()) / 1_000_000;
      socket.getCloseFuture().awaitUninterruptibly(Math.max(0, millis));
    }
  }

  /** Any thread. Hangs up on every peer, now and from now on. */
  void refuseAll() {
    refusing = true;
    sockets.forEach(IoSession::closeNow);
  }

  void close() {
    refuseAll();
    services.forEach(service -> service.dispose(false));
    processor.dispose();
    synchronized (this) {
      threads.shutdownNow();
    }
  }

  private void open(IoSession socket, Consumer<Link> onOpen) {
    Link link = new Link(socket, processor, engine, limits);
    socket.setAttribute(Link.class, link);
    sockets.add(socket);
    if (refusing) {
      socket.closeNow();
    }
    engine.run(() -> onOpen.accept(link));
  }

  private static void configure(SocketSessionConfig config, int longestRead) {
    config.setTcpNoDelay(true);
    config.setWriteTimeout(0);
    config.setMinReadBufferSize(1024);
    config.setMaxReadBufferSize(longestRead);
  }

  private record Opener(Consumer<Link> onOpen) {}

  private class Handler extends IoHandlerAdapter {
    @Override
    public void sessionOpened(IoSession socket) {
      open(socket, ((Opener) socket.getAttribute(Opener.class)).onOpen());
    }

    @Override
    public void messageReceived(IoSession socket, Object bytes) {
      withLink(socket, link -> link.read(((IoBuffer) bytes).buf()));
    }

    @Override
    public void messageSent(IoSession socket, Object bytes) {
      withLink(socket, Link::wrote);
    }

    /** A peer that only stopped writing still gets its answers. */
    @Override
    public void inputClosed(IoSession socket) {
      socket.suspendRead();
      withLink(socket, link -> link.ended("the peer closed the connection"));
    }

    @Override
    public void exceptionCaught(IoSession socket, Throwable cause) {
      if (!(cause instanceof IOException)) {
        LOG.error("A connection failed", cause);
      }
      Throwable root = cause.getCause() == null ? cause : cause.getCause();
      withLink(socket, link -> link.ended(String.valueOf(root.getMessage())));
      socket.closeNow();
    }

    @Override
    public void sessionClosed(IoSession socket) {
      withLink(socket, link -> link.ended("the connection closed"));
      sockets.remove(socket);
    }

    private void withLink(IoSession socket, Consumer<Link> action) {
      if (socket.getAttribute(Link.class) instanceof Link link) {
        action.accept(link);
      }
    }
  }
}
