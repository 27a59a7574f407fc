package fixvenue.gateway;

import com.paritytrading.philadelphia.FIXConfig;
import com.paritytrading.philadelphia.FIXConnection;
import com.paritytrading.philadelphia.FIXConnectionStatusListener;
import com.paritytrading.philadelphia.FIXMessage;
import com.paritytrading.philadelphia.FIXVersion;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Deque;

/** A member on a FIX engine that shares no code with the venue's. Its reads block. */
final class PhiladelphiaClient implements FIXConnectionStatusListener, AutoCloseable {
  private final Deque<String> received = new ArrayDeque<>();
  private final FIXConnection connection;
  private boolean loggedOn;

  /** Logs on, and starts both sequences afresh. */
  PhiladelphiaClient(int port, String name, FIXVersion version) throws IOException {
    SocketChannel channel =
        SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    FIXConfig config =
        FIXConfig.newBuilder()
            .setVersion(version)
            .setSenderCompID(name)
            .setTargetCompID("VENUE")
            .setFieldCapacity(256)
            .setRxBufferCapacity(65_536)
            .build();
    connection =
        new FIXConnection(
            channel,
            config,
            message -> received.add(message.toString()),
            this,
            System.currentTimeMillis());
    connection.sendLogon(true);
    while (!loggedOn) {
      read();
    }
  }

  void send(String type, String fields) throws IOException {
    connection.setCurrentTimeMillis(System.currentTimeMillis());
    FIXMessage message = connection.create();
    connection.prepare(message, type);
    for (String field : fields.split("\\|", -1)) {
      String[] parts = field.split("=", 2);
      message.addField(Integer.parseInt(parts[0])).setString(parts[1]);
    }
    connection.send(message);
  }

  /** These tags of the next application message. */
  String next(int... tags) throws IOException {
    while (received.isEmpty()) {
      read();
    }
    return Wire.pick(Wire.message(received.remove()), tags);
  }

  private void read() throws IOException {
    if (connection.receive() < 0) {
      throw new EOFException("the venue closed the connection");
    }
  }

  @Override
  public void logon(FIXConnection from, FIXMessage message) {
    loggedOn = true;
  }

  @Override
  public void logout(FIXConnection from, FIXMessage message) {
    throw new AssertionError("logged out: " + message);
  }

  @Override
  public void reject(FIXConnection from, FIXMessage message) {
    throw new AssertionError("rejected: " + message);
  }

  @Override
  public void sequenceReset(FIXConnection from) {
    throw new AssertionError("the venue reset its sequence");
  }

  @Override
  public void tooLowMsgSeqNum(FIXConnection from, long number, long expected) {
    throw new AssertionError("message " + number + " came in place of " + expected);
  }

  @Override
  public void close(FIXConnection from, String why) {
    throw new AssertionError(why);
  }

  @Override
  public void close() throws IOException {
    connection.close();
  }
}
