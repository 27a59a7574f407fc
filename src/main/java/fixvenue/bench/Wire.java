package fixvenue.bench;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.Timestamps;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.security.cert.CertificateException;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * The least of a FIX 4.2 initiator, so that the load costs less than what it measures. The sending
 * thread fills and flushes it, and the reading thread answers TestRequests.
 */
final class Wire implements AutoCloseable {
  private static final char SOH = FixMessage.SOH;
  private static final long MILLI = 1000;
  private static final long FULL_SOCKET_PAUSE_NANOS = 50_000;
  private static final int CONNECT_MILLIS = 10_000;
  private static final String SUB_IDS = "" + SOH + "50=BENCH" + SOH + "57=TEST";

  final byte[] received = new byte[1 << 17];
  final ByteBuffer inbound = ByteBuffer.wrap(received);
  final SocketChannel channel;
  final String name;

  /** Set by the reading thread. */
  volatile boolean loggedOn;

  private final int session;
  private final int sessions;
  private final String parties;
  private final @Nullable TlsChannel tls;
  private final StringBuilder unsent = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private long sequence;

  Wire(Load load, int session) throws IOException {
    this.session = session;
    sessions = load.sessions();
    FixPort port = load.port();
    name = port.sender() + (session + 1);
    String subIds = port.strict() ? SUB_IDS : "";
    parties = "" + SOH + "49=" + name + SOH + "56=" + port.target() + subIds + SOH + "34=";
    channel = SocketChannel.open().setOption(StandardSocketOptions.TCP_NODELAY, true);
    try {
      channel.socket().connect(port.address(), CONNECT_MILLIS);
    } catch (IOException failure) {
      channel.close();
      throw new IOException("no venue answers FIX at " + port, failure);
    }
    SSLContext context = port.tls();
    tls = context == null ? null : secure(port, context);
    channel.configureBlocking(false);
  }

  private TlsChannel secure(FixPort port, SSLContext context) throws IOException {
    TlsChannel secured = new TlsChannel(channel, port.address(), context);
    try {
      secured.shakeHands(inbound, CONNECT_MILLIS);
      return secured;
    } catch (IOException failure) {
      channel.close();
      String advice =
          failure.getCause() instanceof CertificateException
              ? "check that the JVM's trust store has its certificate, and that this names --host"
              : "check that it speaks TLS, and whether it needs a client certificate";
      throw new IOException(
          "the TLS handshake with " + port + " failed (" + failure.getMessage() + "): " + advice,
          failure);
    }
  }

  /** The number in the whole run of this session's request: the sessions take turns. */
  long numberInRun(long count) {
    return count * sessions + session;
  }

  /** Adds a message to what the next flush sends. */
  synchronized void add(FixWriter message) {
    String stamp = Timestamps.format(System.currentTimeMillis() * MILLI);
    body.setLength(0);
    body.append("35=")
        .append(message.type())
        .append(parties)
        .append(++sequence)
        .append(SOH)
        .append("52=")
        .append(stamp)
        .append(SOH)
        .append(message.body());
    int start = unsent.length();
    unsent
        .append("8=FIX.4.2")
        .append(SOH)
        .append("9=")
        .append(body.length())
        .append(SOH)
        .append(body);
    int sum = 0;
    for (int i = start; i < unsent.length(); i++) {
      sum += unsent.charAt(i);
    }
    sum &= 0xff;
    unsent.append("10=").append(sum / 100).append(sum / 10 % 10).append(sum % 10).append(SOH);
  }

  /** Sends what has been added, unless the venue has not read it by {@code deadline}. */
  synchronized void flush(long deadline) throws IOException {
    if (unsent.isEmpty()) {
      return;
    }
    ByteBuffer bytes = ByteBuffer.wrap(unsent.toString().getBytes(StandardCharsets.ISO_8859_1));
    unsent.setLength(0);
    while (!write(bytes)) {
      if (System.nanoTime() > deadline) {
        throw new IOException("the venue has stopped reading from " + name);
      }
      Pause.atMost(FULL_SOCKET_PAUSE_NANOS);
    }
  }

  /** Reads into {@link #inbound}. Returns false if the connection is closed or broken. */
  boolean read() {
    try {
      return tls == null ? channel.read(inbound) >= 0 : tls.read(inbound);
    } catch (IOException broken) {
      return false;
    }
  }

  /** Returns whether the socket has taken it all. */
  private boolean write(ByteBuffer bytes) throws IOException {
    try {
      if (tls != null) {
        return tls.write(bytes);
      }
      channel.write(bytes);
      return !bytes.hasRemaining();
    } catch (IOException broken) {
      throw new IOException(lost(), broken);
    }
  }

  /** Why the connection may have ended. */
  String lost() {
    String closed = "the venue closed " + name + "'s connection";
    return loggedOn
        ? closed
        : closed
            + " without answering its Logon: check the FIX port and the CompIDs, and whether it needs "
            + (tls == null ? "--tls" : "a client certificate");
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
