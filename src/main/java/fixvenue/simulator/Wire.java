package fixvenue.simulator;

import java.nio.charset.StandardCharsets;
import org.apache.mina.core.buffer.IoBuffer;
import org.apache.mina.core.session.IoSession;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import quickfix.Responder;

/**
 * A connection that keeps back what its session sends until {@link #flush}. So nothing leaves
 * before the ledger has it, and a quote, a print and a report leave in one write.
 */
final class Wire implements Responder {
  private static final Logger LOG = LoggerFactory.getLogger(Wire.class);
  private static final long MAX_BACKLOG_BYTES = 32 << 20;

  private final String venue;
  private final IoSession socket;
  private StringBuilder held = new StringBuilder();
  private boolean closing;

  Wire(String venue, IoSession socket) {
    this.venue = venue;
    this.socket = socket;
  }

  boolean carries(IoSession other) {
    return socket.getId() == other.getId();
  }

  @Override
  public boolean send(String message) {
    held.append(message);
    return true;
  }

  @Override
  public void disconnect() {
    closing = true;
  }

  @Override
  public String getRemoteAddress() {
    return String.valueOf(socket.getRemoteAddress());
  }

  void flush() {
    if (socket.getScheduledWriteBytes() > MAX_BACKLOG_BYTES && !socket.isClosing()) {
      LOG.warn("{} hangs up: the router has left over {} bytes unread", venue, MAX_BACKLOG_BYTES);
      abandon();
    }
    if (!held.isEmpty()) {
      socket.write(IoBuffer.wrap(held.toString().getBytes(StandardCharsets.ISO_8859_1)));
      held = new StringBuilder(512);
    }
    if (closing) {
      socket.closeOnFlush();
    }
  }

  /** Closes the connection, and what was kept back never leaves. */
  void abandon() {
    held.setLength(0);
    socket.closeNow();
  }
}
