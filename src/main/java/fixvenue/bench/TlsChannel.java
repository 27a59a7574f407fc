package fixvenue.bench;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLEngineResult.Status;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;

/**
 * A client's TLS on a socket that a selector watches, so that one thread still reads every session.
 * One thread may read while another writes.
 */
final class TlsChannel {
  private static final int RECORDS_A_READ = 4;

  private final SocketChannel socket;
  private final SSLEngine engine;
  private final ByteBuffer arrived;
  private final ByteBuffer leaving;

  /** The venue's certificate must name the address's host. */
  TlsChannel(SocketChannel socket, InetSocketAddress address, SSLContext context) {
    this.socket = socket;
    engine = context.createSSLEngine(address.getHostString(), address.getPort());
    engine.setUseClientMode(true);
    SSLParameters parameters = engine.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    engine.setSSLParameters(parameters);
    int recordBytes = engine.getSession().getPacketBufferSize();
    arrived = ByteBuffer.allocate(RECORDS_A_READ * recordBytes);
    leaving = ByteBuffer.allocate(recordBytes).flip();
  }

  /** While the socket still blocks. It waits that long for each of the venue's answers. */
  void shakeHands(ByteBuffer inbound, int patienceMillis) throws IOException {
    socket.socket().setSoTimeout(patienceMillis);
    InputStream in = socket.socket().getInputStream();
    engine.beginHandshake();
    while (engine.getHandshakeStatus() != HandshakeStatus.NOT_HANDSHAKING) {
      if (engine.getHandshakeStatus() == HandshakeStatus.NEED_WRAP) {
        encrypt(ByteBuffer.allocate(0));
        socket.write(leaving);
      } else if (!decrypt(inbound)) {
        int count = in.read(arrived.array(), arrived.position(), arrived.remaining());
        if (count < 0 || engine.isInboundDone()) {
          throw new EOFException("the venue closed the connection");
        }
        arrived.position(arrived.position() + count);
      }
    }
  }

  /** Returns false at the end. {@code inbound} must have room for all that one read can bring. */
  boolean read(ByteBuffer inbound) throws IOException {
    int before = inbound.position();
    boolean open = socket.read(arrived) >= 0;
    for (boolean more = true; more; ) {
      more = decrypt(inbound);
    }
    return inbound.position() > before || (open && !engine.isInboundDone());
  }

  /** Returns whether the socket has taken it all. If not, call again with the same bytes. */
  boolean write(ByteBuffer bytes) throws IOException {
    while (leaving.hasRemaining() || bytes.hasRemaining()) {
      if (!leaving.hasRemaining()) {
        encrypt(bytes);
      }
      socket.write(leaving);
      if (leaving.hasRemaining()) {
        return false;
      }
    }
    return true;
  }

  private void encrypt(ByteBuffer bytes) throws SSLException {
    SSLEngineResult result = engine.wrap(bytes, leaving.clear());
    leaving.flip();
    if (result.getStatus() != Status.OK) {
      throw new SSLException("the venue closed the connection");
    }
    runTasks();
  }

  /** Takes one record, and returns whether there was a whole one. */
  private boolean decrypt(ByteBuffer inbound) throws SSLException {
    SSLEngineResult result = engine.unwrap(arrived.flip(), inbound);
    arrived.compact();
    runTasks();
    return result.getStatus() == Status.OK && result.bytesConsumed() > 0;
  }

  private void runTasks() {
    for (Runnable task; (task = engine.getDelegatedTask()) != null; ) {
      task.run();
    }
  }
}
