package fixvenue.client;

import fixvenue.fix.FixMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import quickfix.Responder;

/** The socket under a client's session. A character is a byte. The client's thread's. */
final class Line implements Responder {
  private static final String TRAILER = FixMessage.SOH + "10=";
  private static final int LONGEST_MESSAGE = 1 << 20;

  private final Socket socket = new Socket(Proxy.NO_PROXY);
  private final byte[] buffer = new byte[4096];
  private String unread = "";

  Line(Login login, Duration patience) {
    try {
      socket.connect(new InetSocketAddress(login.host(), login.port()), (int) patience.toMillis());
      socket.setTcpNoDelay(true);
    } catch (IOException failure) {
      disconnect();
      String why = failure instanceof UnknownHostException ? "no such host" : failure.getMessage();
      throw new IllegalStateException(
          "cannot connect to " + login.address() + " (" + why + "). Is ./venue serve running?",
          failure);
    }
  }

  boolean isOpen() {
    return !socket.isClosed();
  }

  /** The next message, or null if none is whole after one read of at most {@code millis}. */
  @Nullable String read(int millis) {
    if (messageEnd() == 0 && isOpen()) {
      receive(millis);
    }
    int end = messageEnd();
    String message = unread.substring(0, end);
    unread = unread.substring(end);
    return end == 0 ? null : message;
  }

  @Override
  public boolean send(String message) {
    try {
      socket.getOutputStream().write(message.getBytes(StandardCharsets.ISO_8859_1));
      return true;
    } catch (IOException closed) {
      return false;
    }
  }

  @Override
  public void disconnect() {
    try {
      socket.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public String getRemoteAddress() {
    return String.valueOf(socket.getRemoteSocketAddress());
  }

  private int messageEnd() {
    int trailer = unread.indexOf(TRAILER);
    return trailer < 0 ? 0 : unread.indexOf(FixMessage.SOH, trailer + 1) + 1;
  }

  private void receive(int millis) {
    int length;
    try {
      socket.setSoTimeout(millis);
      length = socket.getInputStream().read(buffer);
    } catch (SocketTimeoutException quiet) {
      return;
    } catch (IOException reset) {
      length = -1;
    }
    if (length < 0 || unread.length() > LONGEST_MESSAGE) {
      disconnect();
    } else {
      unread += new String(buffer, 0, length, StandardCharsets.ISO_8859_1);
    }
  }
}
