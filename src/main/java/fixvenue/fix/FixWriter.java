package fixvenue.fix;

import fixvenue.core.market.Prices;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import quickfix.Message;

/**
 * Writes a message's fields straight to text, in the order given. Optional header fields, such as
 * 57, go first. No value can end its field early, and an empty one is left out. One thread's.
 */
public final class FixWriter {
  private static final char LAST_LATIN_1 = 0xff;

  /** A tag with its equals sign, a long with its sign and point, and SOH. */
  private static final int FIELD_BYTES = 40;

  private final String type;
  private byte[] bytes;
  private int size;

  /** {@code type} is one of {@link MsgTypes}, or empty for a few fields that are no message. */
  public FixWriter(String type) {
    this.type = type;
    bytes = new byte[type.isEmpty() ? 0 : 320];
  }

  public FixWriter text(int tag, String value) {
    int length = value.length();
    if (length > 0) {
      begin(tag, length);
      byte[] to = bytes;
      int at = size;
      for (int i = 0; i < length; i++) {
        to[at + i] = safe(value.charAt(i));
      }
      size = at + length;
      end();
    }
    return this;
  }

  public FixWriter character(int tag, char value) {
    begin(tag, 1);
    bytes[size++] = safe(value);
    return end();
  }

  public FixWriter flag(int tag, boolean value) {
    return character(tag, value ? 'Y' : 'N');
  }

  public FixWriter number(int tag, long value) {
    if (value < 0) {
      return text(tag, Long.toString(value));
    }
    begin(tag, 0);
    digits(value);
    return end();
  }

  /** A price or an amount, from millionths. */
  public FixWriter decimal(int tag, long value) {
    if (value < 0 || value % Prices.CENT != 0) {
      return text(tag, Prices.format(value));
    }
    begin(tag, 0);
    digits(value / Prices.DOLLAR);
    int cents = (int) (value % Prices.DOLLAR / Prices.CENT);
    bytes[size++] = '.';
    bytes[size++] = (byte) ('0' + cents / 10);
    bytes[size++] = (byte) ('0' + cents % 10);
    return end();
  }

  /** A UTC timestamp, from microseconds since the epoch. */
  public FixWriter time(int tag, long value) {
    return text(tag, Timestamps.format(value));
  }

  public FixWriter date(int tag, LocalDate value) {
    return text(tag, Timestamps.date(value));
  }

  /** Appends what another writer has written. */
  public FixWriter append(FixWriter fields) {
    reserve(fields.size);
    fields.copyTo(bytes, size);
    size += fields.size;
    return this;
  }

  /** Appends fields that were read. */
  public FixWriter append(FixMessage fields) {
    for (int i = 0; i < fields.size(); i++) {
      text(fields.tagAt(i), fields.valueAt(i));
    }
    return this;
  }

  public FixWriter clear() {
    size = 0;
    return this;
  }

  /** The length of {@link #body}. */
  public int length() {
    return size;
  }

  /** Copies the body's bytes. */
  public void copyTo(byte[] destination, int at) {
    System.arraycopy(bytes, 0, destination, at, size);
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public String type() {
    return type;
  }

  /** The fields so far, each ended by SOH: what follows the standard header. */
  public String body() {
    return size == 0 ? "" : new String(bytes, 0, size, StandardCharsets.ISO_8859_1);
  }

  /** A message for a QuickFIX/J session to send. Only its header can be read or changed. */
  public Message toMessage() {
    return new Prepared(type, body());
  }

  @Override
  public String toString() {
    return "35=" + type + "|" + body().replace(FixMessage.SOH, '|');
  }

  private static byte safe(char c) {
    return (byte) (c != FixMessage.SOH && c <= LAST_LATIN_1 ? c : '?');
  }

  private void begin(int tag, int textLength) {
    reserve(FIELD_BYTES + textLength);
    digits(tag);
    bytes[size++] = '=';
  }

  private FixWriter end() {
    bytes[size++] = FixMessage.SOH;
    return this;
  }

  private void digits(long value) {
    if (value >= 1000) {
      digits(value / 1000);
    }
    int last = (int) (value % 1000);
    if (value >= 100) {
      bytes[size++] = (byte) ('0' + last / 100);
    }
    if (value >= 10) {
      bytes[size++] = (byte) ('0' + last / 10 % 10);
    }
    bytes[size++] = (byte) ('0' + last % 10);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }

  /** QuickFIX/J takes the length and the checksum from the finished text. */
  private static final class Prepared extends Message {
    private static final long serialVersionUID = 1;

    private final String body;

    Prepared(String type, String body) {
      this.body = body;
      getHeader().setString(Tags.MSG_TYPE, type);
    }

    @Override
    protected void calculateString(StringBuilder message, int[] before, int[] after) {
      message.append(body);
    }
  }
}
