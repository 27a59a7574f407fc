package fixvenue.simulator;

import fixvenue.fix.FixMessage;
import fixvenue.fix.MinaMonitor;
import fixvenue.fix.Tags;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import org.apache.mina.core.buffer.IoBuffer;
import org.apache.mina.core.filterchain.IoFilterAdapter;
import org.apache.mina.core.service.IoHandlerAdapter;
import org.apache.mina.core.session.IdleStatus;
import org.apache.mina.core.session.IoSession;
import org.apache.mina.filter.codec.ProtocolCodecFilter;
import org.apache.mina.transport.socket.nio.NioSocketAcceptor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import quickfix.mina.message.FIXProtocolCodecFactory;

/** The simulators' loopback port. A connection goes to the venue that its Logon is addressed to. */
final class Listener extends IoHandlerAdapter implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
  private static final String VENUE = "venue";
  private static final String UNFRAMED = "unframed";
  private static final int MAX_UNFRAMED_BYTES = 256 << 10;
  private static final int LOGON_SECONDS = 10;

  /** Back-pressure: while this much waits for the router to read it, no more requests are read. */
  private static final int PAUSE_AT_BYTES = 1 << 20;

  private final NioSocketAcceptor acceptor = new NioSocketAcceptor(2);
  private final String routerCompId;
  private final Map<String, SimulatedVenue> venues;

  Listener(String routerCompId, Map<String, SimulatedVenue> venues) {
    this.routerCompId = routerCompId;
    this.venues = venues;
    MinaMonitor.install();
  }

  /** Starts to accept connections, and gives the port. */
  int bind(int port) throws IOException {
    acceptor.setHandler(this);
    acceptor.setReuseAddress(true);
    acceptor.getSessionConfig().setTcpNoDelay(true);
    acceptor.getSessionConfig().setReaderIdleTime(LOGON_SECONDS);
    acceptor.getFilterChain().addLast("ceiling", new Ceiling());
    acceptor
        .getFilterChain()
        .addLast("fix", new ProtocolCodecFilter(new FIXProtocolCodecFactory()));
    try {
      acceptor.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    } catch (IOException failure) {
      throw new IOException("port " + port + " for the simulated venues is in use", failure);
    }
    return acceptor.getLocalAddress().getPort();
  }

  @Override
  public void messageReceived(IoSession socket, Object message) {
    socket.setAttribute(UNFRAMED, 0);
    if (socket.isClosing()) {
      return;
    }
    String text = (String) message;
    if (!socket.containsAttribute(VENUE)) {
      FixMessage logon = FixMessage.parse(text);
      String sender = logon.get(Tags.SENDER_COMP_ID, "");
      String target = logon.get(Tags.TARGET_COMP_ID, "");
      if (!sender.equals(routerCompId) || !venues.containsKey(target)) {
        LOG.warn(
            "refused a logon from {} to {}: the simulators take {} to one of {}",
            sender,
            target,
            routerCompId,
            venues.keySet());
        socket.closeNow();
        return;
      }
      socket.setAttribute(VENUE, venues.get(target));
    }
    ((SimulatedVenue) socket.getAttribute(VENUE)).receive(socket, text);
    if (socket.getScheduledWriteBytes() > PAUSE_AT_BYTES) {
      socket.suspendRead();
    }
  }

  @Override
  public void messageSent(IoSession socket, Object message) {
    if (socket.isReadSuspended() && socket.getScheduledWriteBytes() <= PAUSE_AT_BYTES / 2) {
      socket.resumeRead();
    }
  }

  @Override
  public void sessionIdle(IoSession socket, IdleStatus status) {
    if (!socket.containsAttribute(VENUE)) {
      socket.closeNow();
    }
  }

  @Override
  public void sessionClosed(IoSession socket) {
    if (socket.getAttribute(VENUE) instanceof SimulatedVenue venue) {
      venue.closed(socket);
    }
  }

  @Override
  public void exceptionCaught(IoSession socket, Throwable failure) {
    if (!(failure instanceof IOException)) {
      LOG.warn("a simulated venue closed a connection", failure);
    }
    socket.closeNow();
  }

  @Override
  public void close() {
    acceptor.dispose(true);
  }

  /** QuickFIX/J's decoder would gather a message of any length. */
  private static final class Ceiling extends IoFilterAdapter {
    @Override
    public void messageReceived(NextFilter next, IoSession socket, Object bytes) {
      int unframed = (Integer) socket.getAttribute(UNFRAMED, 0) + ((IoBuffer) bytes).remaining();
      socket.setAttribute(UNFRAMED, unframed);
      if (unframed > MAX_UNFRAMED_BYTES) {
        socket.closeNow();
      } else {
        next.messageReceived(socket, bytes);
      }
    }
  }
}
