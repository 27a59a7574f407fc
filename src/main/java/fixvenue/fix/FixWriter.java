package fixvenue.fix;

import fixvenue.core.market.Prices;
import java.time.LocalDate;
import quickfix.Message;

/**
 * Writes a message's fields straight to text, in the order given. Optional header fields, such as
 * 57, go first. No value can end its field early, and an empty one is left out. One thread's.
 */
public final class FixWriter {
  private static final char LAST_LATIN_1 = 0xff;

  private final String type;
  private final StringBuilder text = new StringBuilder(256);

  /** {@code type} is one of {@link MsgTypes}. */
  public FixWriter(String type) {
    this.type = type;
  }

  public FixWriter text(int tag, String value) {
    if (!value.isEmpty()) {
      int start = begin(tag).length();
      text.append(value);
      for (int i = 0; i < value.length(); i++) {
        if (!isSafe(value.charAt(i))) {
          text.setCharAt(start + i, '?');
        }
      }
      end();
    }
    return this;
  }

  public FixWriter character(int tag, char value) {
    begin(tag).append(isSafe(value) ? value : '?');
    return end();
  }

  public FixWriter flag(int tag, boolean value) {
    return character(tag, value ? 'Y' : 'N');
  }

  public FixWriter number(int tag, long value) {
    begin(tag).append(value);
    return end();
  }

  /** A price or an amount, from millionths. */
  public FixWriter decimal(int tag, long value) {
    Prices.append(begin(tag), value);
    return end();
  }

  /** A UTC timestamp, from microseconds since the epoch. */
  public FixWriter time(int tag, long value) {
    Timestamps.append(begin(tag), value);
    return end();
  }

  public FixWriter date(int tag, LocalDate value) {
    Timestamps.appendDate(begin(tag), value);
    return end();
  }

  /** Appends what another writer has written. */
  public FixWriter append(FixWriter fields) {
    text.append(fields.text);
    return this;
  }

  /** Appends fields that were read. */
  public FixWriter append(FixMessage fields) {
    for (int i = 0; i < fields.size(); i++) {
      text(fields.tagAt(i), fields.valueAt(i));
    }
    return this;
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public String type() {
    return type;
  }

  /** The fields so far, each ended by SOH: what follows the standard header. */
  public String body() {
    return text.toString();
  }

  /** A message for a QuickFIX/J session to send. Only its header can be read or changed. */
  public Message toMessage() {
    return new Prepared(type, body());
  }

  @Override
  public String toString() {
    return "35=" + type + "|" + body().replace(FixMessage.SOH, '|');
  }

  private static boolean isSafe(char c) {
    return c != FixMessage.SOH && c <= LAST_LATIN_1;
  }

  private StringBuilder begin(int tag) {
    return text.append(tag).append('=');
  }

  private FixWriter end() {
    text.append(FixMessage.SOH);
    return this;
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
