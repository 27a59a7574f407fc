package fixvenue.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.engine.Engine;
import fixvenue.fix.FixMessage;
import fixvenue.fix.Tags;
import fixvenue.fix.Timestamps;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * The other end of a FIX connection, which sends exactly what it is told. Fields are parted by
 * bars.
 */
public final class Peer implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 60_000;

  private final Socket socket;
  private final InputStream in;
  private final String name;
  private String beginString = "FIX.4.2";
  private int next = 1;

  public Peer(int port, String name) {
    this(connect(port), name);
  }

  public Peer(Socket socket, String name) {
    this.socket = socket;
    this.name = name;
    try {
      socket.setSoTimeout(PATIENCE_MILLIS);
      socket.setTcpNoDelay(true);
      in = new BufferedInputStream(socket.getInputStream(), 1 << 16);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Socket connect(int port) {
    try {
      return new Socket(InetAddress.getLoopbackAddress(), port);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Peer speaking(String version) {
    beginString = version;
    return this;
  }

  /** Sets the number of its next message. */
  public Peer at(int number) {
    next = number;
    return this;
  }

  public int next() {
    return next;
  }

  public Peer logon(String... extras) {
    sendLogon(extras).expect("35=A");
    return this;
  }

  public Peer sendLogon(String... extras) {
    return send("A", "98=0|108=0|" + String.join("|", extras));
  }

  public Peer send(String type, String fields) {
    return raw(message(type, fields));
  }

  /** As in a resend. */
  public Peer sendAgain(String type, String fields) {
    return send(type, "43=Y|122=20200101-00:00:00|" + fields);
  }

  /** Builds its next message, without sending it. */
  public String message(String type, String fields) {
    return frame(
        "35=" + type + "|49=" + name + "|56=VENUE|34=" + next++ + "|52=" + now() + "|" + fields);
  }

  public static String now() {
    return Timestamps.format(Engine.wallMicros());
  }

  /** Adds the first two fields and the last. */
  public String frame(String fields) {
    String body = (fields.endsWith("|") ? fields : fields + "|").replace('|', '\001');
    String text = "8=" + beginString + "\0019=" + body.length() + "\001" + body;
    return text + "10=" + checksum(text, text.length()) + "\001";
  }

  public Peer raw(String text) {
    try {
      socket.getOutputStream().write(text.getBytes(ISO_8859_1));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The next message, whose length and checksum are checked; null once the venue has hung up. */
  public @Nullable FixMessage poll() {
    try {
      StringBuilder text = new StringBuilder();
      for (int fields = 0; fields < 2; ) {
        int c = in.read();
        if (c < 0) {
          return null;
        }
        text.append((char) c);
        fields += c == 1 ? 1 : 0;
      }
      int rest = Integer.parseInt(text, text.lastIndexOf("=") + 1, text.length() - 1, 10) + 7;
      byte[] bytes = in.readNBytes(rest);
      String whole = text + new String(bytes, ISO_8859_1);
      if (bytes.length == rest
          && !whole.endsWith("\00110=" + checksum(whole, whole.length() - 7) + "\001")) {
        throw new AssertionError("garbled: " + whole);
      }
      return bytes.length < rest ? null : FixMessage.parse(whole);
    } catch (SocketException | SSLException reset) {
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The next message must have these fields. */
  public FixMessage expect(String fields) {
    FixMessage message = poll();
    assertThat(message).as("%s expected %s", name, fields).isNotNull();
    for (String field : fields.split("\\|", -1)) {
      assertThat("|" + message).contains("|" + field + "|");
    }
    return message;
  }

  /** Proves that the session is up, and that nothing else was on its way. */
  public void expectNothing() {
    send("1", "112=nothing").expect("35=0|112=nothing");
  }

  public void expectClosed() {
    assertThat(poll()).isNull();
    close();
  }

  /** A Logout that says this, and then the end. */
  public void expectLogout(String text) {
    assertThat(expect("35=5").get(Tags.TEXT, "")).contains(text);
    expectClosed();
  }

  /** Logs out in good order. */
  public void logout() {
    send("5", "").expect("35=5");
    expectClosed();
  }

  public void stopWriting() throws IOException {
    socket.shutdownOutput();
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String checksum(String text, int length) {
    int sum = 0;
    for (int i = 0; i < length; i++) {
      sum += text.charAt(i);
    }
    return Integer.toString(1000 + sum % 256).substring(1);
  }
}
