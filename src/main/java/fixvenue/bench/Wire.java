package fixvenue.bench;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.Timestamps;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;

/**
 * The least of a FIX 4.2 initiator, so that the load costs less than what it measures. The sending
 * thread fills and flushes it, and the reading thread answers TestRequests.
 */
final class Wire implements AutoCloseable {
  private static final char SOH = FixMessage.SOH;
  private static final long MILLI = 1000;
  private static final long FULL_SOCKET_PAUSE_NANOS = 50_000;

  final byte[] received = new byte[1 << 17];
  final ByteBuffer inbound = ByteBuffer.wrap(received);
  final SocketChannel channel;
  final String name;

  /** The reading thread's. */
  boolean loggedOn;

  private final int session;
  private final int sessions;
  private final String parties;
  private final StringBuilder unsent = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private long sequence;

  Wire(Load load, int session) throws IOException {
    this.session = session;
    sessions = load.sessions();
    name = load.sender() + (session + 1);
    parties = "" + SOH + "49=" + name + SOH + "56=" + load.target() + SOH + "34=";
    channel = SocketChannel.open();
    try {
      channel.socket().connect(load.address(), 10_000);
    } catch (IOException failure) {
      channel.close();
      throw new IOException(
          "no venue answers FIX at "
              + load.address().getHostString()
              + ":"
              + load.address().getPort(),
          failure);
    }
    channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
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
    while (bytes.hasRemaining()) {
      if (write(bytes) == 0) {
        if (System.nanoTime() > deadline) {
          throw new IOException("the venue has stopped reading from " + name);
        }
        Pause.atMost(FULL_SOCKET_PAUSE_NANOS);
      }
    }
  }

  /** Reads into {@link #inbound}. Returns false if the connection is closed or broken. */
  boolean read() {
    try {
      return channel.read(inbound) >= 0;
    } catch (IOException broken) {
      return false;
    }
  }

  private int write(ByteBuffer bytes) throws IOException {
    try {
      return channel.write(bytes);
    } catch (IOException broken) {
      throw new IOException(lost(), broken);
    }
  }

  String lost() {
    return "the venue closed " + name + "'s connection";
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
