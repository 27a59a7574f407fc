package fixvenue.simulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Times;
import fixvenue.fix.FixMessage;
import fixvenue.fix.Tags;
import fixvenue.fix.Timestamps;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.time.Instant;
import java.util.Optional;
import quickfix.ConfigError;
import quickfix.DataDictionary;
import quickfix.Message;

/**
 * One end of a FIX 4.2 connection, with every message written out by the test. What it reads must
 * be valid by the stock dictionary, apart from the ISO mark.
 */
public final class PlainConnection implements AutoCloseable {
  private static final DataDictionary STOCK = stock();

  private final Socket socket;
  private final InputStream in;
  private final String compIds;
  public int next;

  public PlainConnection(Socket socket, String sender, String target, int next) throws IOException {
    this.socket = socket;
    this.next = next;
    socket.setSoTimeout(60_000);
    socket.setTcpNoDelay(true);
    in = new BufferedInputStream(socket.getInputStream());
    compIds = "|49=" + sender + "|56=" + target;
  }

  /** {@code fields} are separated by bars. */
  public void send(String type, String fields) throws IOException {
    StringBuilder body = new StringBuilder("35=" + type + compIds + "|34=" + next++ + "|52=");
    body.append(Timestamps.format(Times.of(Instant.now())));
    body.append('|').append(fields).append('|');
    byte[] head =
        ("8=FIX.4.2|9=" + body.length() + "|" + body).replace('|', '\1').getBytes(ISO_8859_1);
    int sum = 0;
    for (byte each : head) {
      sum += each & 0xff;
    }
    socket.getOutputStream().write(head);
    socket.getOutputStream().write("10=%03d\1".formatted(sum % 256).getBytes(ISO_8859_1));
  }

  /** Reads the next message, which must have this type and hold these fields, side by side. */
  public FixMessage expect(String type, String... fields) throws Exception {
    StringBuilder text = new StringBuilder();
    while (text.length() < 8 || text.indexOf("\00110=", text.length() - 8) != text.length() - 8) {
      int read = in.read();
      if (read < 0) {
        throw new EOFException("closed before a message of type " + type);
      }
      text.append((char) read);
    }
    Message parsed = new Message(text.toString(), STOCK);
    if (parsed.getOptionalString(Tags.EXEC_INST).equals(Optional.of("f"))) {
      parsed.removeField(Tags.EXEC_INST);
    }
    STOCK.validate(parsed);
    FixMessage message = FixMessage.parse(text.toString());
    assertThat(message.toString()).contains("|35=" + type + "|");
    for (String field : fields) {
      assertThat(message.toString()).contains("|" + field + "|");
    }
    return message;
  }

  /** Shows that the other end has taken all that was sent, and has sent nothing unexpected. */
  public void roundTrip() throws Exception {
    send("1", "112=taken");
    expect("0", "112=taken");
  }

  public void expectClosed() throws IOException {
    assertThat(in.read()).isEqualTo(-1);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private static DataDictionary stock() {
    try {
      return new DataDictionary(PlainConnection.class.getResourceAsStream("/FIX42.xml"));
    } catch (ConfigError e) {
      throw new IllegalStateException(e);
    }
  }
}
