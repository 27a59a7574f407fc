package fixvenue.script.stage;

import fixvenue.script.message.StepFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A socket that carries FIX frames. Text is Latin-1, so that a character is a byte. */
final class Connection {
  private static final Pattern TRAILER = Pattern.compile("\u000110=\\d{3}\u0001");
  private static final int LARGEST_MESSAGE = 16 << 20;

  private final Socket socket = new Socket(Proxy.NO_PROXY);
  private final StringBuilder unread = new StringBuilder();
  private final byte[] chunk = new byte[8192];

  Connection(Target target) {
    try {
      socket.setTcpNoDelay(true);
      socket.connect(
          new InetSocketAddress(target.host(), target.port()),
          Deadline.in(target.patience()).millisLeft());
    } catch (IOException e) {
      close();
      throw new StepFailure(
          "cannot connect to " + target.host() + ":" + target.port() + ": " + e.getMessage());
    }
  }

  boolean isOpen() {
    return !socket.isClosed();
  }

  /** False if the venue has gone. What it sent before it went can still be read. */
  boolean write(String text) {
    try {
      socket.getOutputStream().write(text.getBytes(StandardCharsets.ISO_8859_1));
      return true;
    } catch (IOException closedByVenue) {
      return false;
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
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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
