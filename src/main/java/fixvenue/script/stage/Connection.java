package fixvenue.script.stage;

import fixvenue.script.message.StepFailure;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A socket that carries FIX frames. Text is Latin-1, so that a character is a byte. */
final class Connection {
  private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
  private static final Pattern TRAILER = Pattern.compile("\u000110=\\d{3}\u0001");
  private static final int LARGEST_MESSAGE = 16 << 20;

  private Socket socket = new Socket(Proxy.NO_PROXY);
  private final StringBuilder unread = new StringBuilder();
  private final byte[] chunk = new byte[8192];

  Connection(Door door, Deadline deadline) {
    try {
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(deadline.millisLeft());
      socket.connect(new InetSocketAddress(door.host(), door.port()), deadline.millisLeft());
      socket = door.transport().over(socket, door.host());
    } catch (IOException e) {
      close();
      throw new StepFailure("cannot connect to " + door + ": " + e.getMessage());
    }
  }

  boolean isOpen() {
    return !socket.isClosed();
  }

  /** If the venue has gone, what it sent before it went can still be read. */
  void write(String text) {
    try {
      socket.getOutputStream().write(text.getBytes(StandardCharsets.ISO_8859_1));
    } catch (IOException closedByVenue) {
      LOG.debug("The venue had closed the connection", closedByVenue);
    }
  }

  /** The next frame, or null once the deadline has passed or the connection has closed. */
  @Nullable String read(Deadline deadline) {
    Matcher trailer = TRAILER.matcher(unread);
    while (!trailer.reset().find()) {
      if (!isOpen() || !fill(deadline)) {
        return null;
      }
    }
    String frame = unread.substring(0, trailer.end());
    unread.delete(0, trailer.end());
    return frame;
  }

  void close() {
    try {
      socket.close();
    } catch (IOException closedByVenue) {
      LOG.debug("The connection did not close cleanly", closedByVenue);
    }
  }

  private boolean fill(Deadline deadline) {
    if (unread.length() > LARGEST_MESSAGE) {
      throw new StepFailure("the venue sent " + unread.length() + " bytes with no checksum");
    }
    try {
      socket.setSoTimeout(deadline.millisLeft());
      int count = socket.getInputStream().read(chunk);
      if (count >= 0) {
        unread.append(new String(chunk, 0, count, StandardCharsets.ISO_8859_1));
        return true;
      }
      close();
    } catch (SocketTimeoutException deadlinePassed) {
      return false;
    } catch (IOException resetByVenue) {
      close();
    }
    return false;
  }
}
