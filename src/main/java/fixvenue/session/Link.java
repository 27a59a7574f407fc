package fixvenue.session;

import fixvenue.core.Lookahead;
import fixvenue.engine.Engine;
import fixvenue.fix.FixMessage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.mina.core.buffer.IoBuffer;
import org.apache.mina.core.session.IoSession;
import org.apache.mina.transport.socket.nio.NioSession;
import org.jspecify.annotations.Nullable;

/**
 * One socket. The network thread frames and splits its input, and hands each read to the engine
 * thread as one task; everything else here is the engine thread's.
 */
final class Link implements Framer.Sink {
  /**
   * Counted in ticks and not by the clock, so that a pause of our own is not held against a peer.
   */
  private static final int STALL_TICKS = 8;

  /**
   * A message takes one place in the engine's queue for each of these, so that bytes are bounded.
   */
  private static final int BYTES_A_PLACE = 512;

  private static final int BUSY_DEPTH = 32;

  private final IoSession socket;
  private final SocketThread socketThread;
  private final boolean secured;
  private final String address;
  private final Engine engine;
  private final Framer framer;
  private final HeaderReader headers;

  /** Copied out, not handed over: a list that died in the old generation would keep its input. */
  private final List<Consumer<Receiver>> arrived = new ArrayList<>();

  private List<FixMessage> coming = List.of();
  private long arrivedMicros;
  private @Nullable Receiver receiver;
  private volatile boolean awaitsRoom;
  private long lastSentBytes;
  private int idleTicks;
  private boolean watched;

  /** Whoever has the link: the doorway, then a connection. Called on the engine thread. */
  interface Receiver {
    void onMessage(Received message);

    /** The next few messages, ahead of their turn. */
    default void expect(List<FixMessage> coming) {}

    void onGarbled(String why);

    /** The peer passed a limit. */
    void onOverrun(String why);

    /** No more will arrive. May be called more than once. */
    void onClosed(String why);

    /** The socket took some of what was written, as {@link #awaitRoom} asked to be told. */
    default void onRoom() {}
  }

  Link(IoSession socket, SocketThread socketThread, Engine engine, SessionLimits limits) {
    this.socket = socket;
    this.socketThread = socketThread;
    secured = socket.getFilterChain().contains(Tls.FILTER_NAME);
    this.engine = engine;
    address = String.valueOf(socket.getRemoteAddress()).replaceFirst(".*/", "");
    framer = new Framer(limits.messageBytes(), this);
    headers = new HeaderReader(limits.clockSkew());
  }

  void read(ByteBuffer bytes) {
    int count = bytes.remaining();
    arrivedMicros = Engine.wallMicros();
    framer.accept(bytes);
    if (!arrived.isEmpty()) {
      List<Consumer<Receiver>> inputs = List.copyOf(arrived);
      arrived.clear();
      coming = List.of();
      engine.run(inputs.size() + count / BYTES_A_PLACE, () -> inputs.forEach(this::deliver));
    }
  }

  @Override
  public void onMessage(String text, int delimiters) {
    FixMessage fields = FixMessage.parse(text);
    long micros = arrivedMicros;
    if (coming.isEmpty() || coming.size() == Lookahead.REQUESTS) {
      List<FixMessage> next = new ArrayList<>();
      arrived.add(to -> to.expect(next));
      coming = next;
    }
    coming.add(fields);
    arrived.add(to -> to.onMessage(headers.read(text, fields, delimiters, micros)));
  }

  @Override
  public void onGarbled(String why) {
    arrived.add(to -> to.onGarbled(why));
  }

  @Override
  public void onOverrun(String why) {
    arrived.add(to -> to.onOverrun(why));
  }

  void ended(String why) {
    engine.run(() -> deliver(to -> to.onClosed(why)));
  }

  void wrote() {
    if (awaitsRoom) {
      awaitsRoom = false;
      engine.run(() -> deliver(Receiver::onRoom));
    }
  }

  void handTo(Receiver next) {
    receiver = next;
  }

  String address() {
    return address;
  }

  boolean isOpen() {
    return socket.isConnected() && !socket.isClosing();
  }

  boolean isSecured() {
    return secured;
  }

  boolean certifies(String commonName) {
    return Tls.peerIsNamed(socket, commonName);
  }

  /** An engine with time to spare writes for itself, which saves waking the network thread. */
  void write(byte[] bytes) {
    IoBuffer buffer = IoBuffer.wrap(bytes);
    if (!secured && isOpen() && unsentBytes() == 0 && engine.stats().queueDepth() < BUSY_DEPTH) {
      socketThread.writeNow(socket, buffer);
    }
    if (buffer.hasRemaining()) {
      socket.write(buffer.slice());
    }
  }

  /** Written, and not yet taken by the socket. */
  long unsentBytes() {
    return socket.getScheduledWriteBytes();
  }

  /** Whether the peer has had bytes waiting, and has taken none, for a while. Ask each tick. */
  boolean isStalled() {
    if (socket.getWrittenBytes() != lastSentBytes || (unsentBytes() == 0 && isOpen())) {
      lastSentBytes = socket.getWrittenBytes();
      idleTicks = 0;
    } else {
      socketThread.tryWriting(socket);
    }
    return ++idleTicks > STALL_TICKS;
  }

  void awaitRoom() {
    awaitsRoom = true;
  }

  /** After what was written, unless the peer stops taking it. */
  void close() {
    if (isOpen()) {
      socket.closeOnFlush();
      abortOnceStalled();
    }
  }

  void abortOnceStalled() {
    if (!watched) {
      watched = true;
      watch();
    }
  }

  private void watch() {
    if (isStalled()) {
      abort();
    } else if (socket.isConnected()) {
      engine.schedule(Sessions.TICK, this::watch);
    }
  }

  void abort() {
    socket.closeNow();
    // TLS would wait to write its closing alert, for ever if the peer has stopped reading.
    if (secured && socket.isConnected()) {
      socketThread.remove((NioSession) socket);
    }
  }

  private void deliver(Consumer<Receiver> input) {
    if (receiver != null) {
      input.accept(receiver);
    }
  }
}
