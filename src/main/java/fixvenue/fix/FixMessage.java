package fixvenue.fix;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import quickfix.Message;

/**
 * A message's fields, header included, read in place from its text. It needs no dictionary, so
 * unknown tags and groups cost nothing. A getter throws {@link BadFieldException}. Immutable.
 */
public final class FixMessage {
  public static final char SOH = '\001';

  /** Each field takes three cells: its tag, and where its value starts and ends. */
  private static final int CELLS = 3;

  private static final int LARGEST_TAG = 99_999_999;

  private final String text;
  private final int[] cells;
  private final int size;

  /** One bit for each tag modulo 64, which answers most questions about absent tags. */
  private final long present;

  private FixMessage(String text, int[] cells, int size) {
    this.text = text;
    this.cells = cells;
    this.size = size;
    long bits = 0;
    for (int i = 0; i < size; i++) {
      bits |= bit(cells[i * CELLS]);
    }
    present = bits;
  }

  /** Reads a message that QuickFIX/J received or built. */
  public static FixMessage of(Message message) {
    String received = message.toRawString();
    return parse(received == null ? message.toString() : received);
  }

  /** Reads fields separated by SOH: a whole message or a part. What is not a field is skipped. */
  public static FixMessage parse(String text) {
    int[] cells = new int[24 * CELLS];
    int used = 0;
    for (int at = 0; at < text.length(); ) {
      int tag = 0;
      for (; at < text.length() && isDigit(text.charAt(at)) && tag <= LARGEST_TAG; at++) {
        tag = tag * 10 + text.charAt(at) - '0';
      }
      boolean field = tag > 0 && at < text.length() && text.charAt(at) == '=';
      boolean data = field && used > 0 && cells[used - CELLS] == lengthTag(tag);
      int end = text.indexOf(SOH, data ? at + 1 + dataLength(text, cells, used) : at);
      end = end < 0 ? text.length() : end;
      if (field) {
        cells = used == cells.length ? Arrays.copyOf(cells, used * 2) : cells;
        cells[used++] = tag;
        cells[used++] = at + 1;
        cells[used++] = end;
      }
      at = end + 1;
    }
    return new FixMessage(text, cells, used / CELLS);
  }

  /** The tag that gives a data field's length, or 0. Data may hold SOH, and is never fields. */
  private static int lengthTag(int tag) {
    return switch (tag) {
      case 89 -> 93;
      case 91, 96, 213, 349, 351, 353, 355, 357, 359, 361, 363, 365, 446, 619, 622 -> tag - 1;
      case 1185, 1278, 1281, 1283, 1398, 1402, 1404, 1469 -> tag - 1;
      default -> 0;
    };
  }

  private static int dataLength(String text, int[] cells, int used) {
    try {
      int length = Decimals.parseWhole(text, cells[used - 2], cells[used - 1]);
      return Math.max(0, Math.min(length, text.length()));
    } catch (NumberFormatException notALength) {
      return 0;
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static long bit(int tag) {
    return 1L << (tag & 63);
  }

  /** The first tag that gives its data field a length that ends on no SOH, or 0. */
  public int wrongLengthTag() {
    for (int i = 1; i < size; i++) {
      int tag = tagAt(i - 1);
      if (tag == lengthTag(tagAt(i)) && dataLength(text, cells, i * CELLS) != valueAt(i).length()) {
        return tag;
      }
    }
    return 0;
  }

  /** Brings a message of the usual length into the cache. The result means nothing. */
  public int touch() {
    if (size == 0) {
      return 0;
    }
    int read = 0;
    for (int third = 0; third <= 3; third++) {
      read += cells[(size * CELLS - 1) * third / 3] + text.charAt((text.length() - 1) / 3 * third);
    }
    return read;
  }

  /** The number of fields. */
  public int size() {
    return size;
  }

  public int tagAt(int index) {
    return cells[index * CELLS];
  }

  public String valueAt(int index) {
    return text.substring(cells[index * CELLS + 1], cells[index * CELLS + 2]);
  }

  /** Tag 35, or empty. */
  public String type() {
    return get(Tags.MSG_TYPE, "");
  }

  public boolean has(int tag) {
    return find(tag, 0) >= 0;
  }

  public boolean repeats(int tag) {
    int first = find(tag, 0);
    return first >= 0 && find(tag, first + 1) >= 0;
  }

  /** Whether the tag's value is this one character. */
  public boolean is(int tag, char value) {
    int cell = find(tag, 0) * CELLS;
    return cell >= 0
        && cells[cell + 2] - cells[cell + 1] == 1
        && text.charAt(cells[cell + 1]) == value;
  }

  /** The tag's first value as it was sent, or {@code absent}. */
  public String get(int tag, String absent) {
    int index = find(tag, 0);
    return index < 0 ? absent : valueAt(index);
  }

  /** A value that must be there. */
  public String text(int tag) {
    return valueAt(require(tag));
  }

  /** A price or an amount, in millionths. */
  public long decimal(int tag) {
    int cell = require(tag) * CELLS;
    try {
      return Decimals.parse(text, cells[cell + 1], cells[cell + 2]);
    } catch (NumberFormatException e) {
      throw bad(tag, requireNonNull(e.getMessage()));
    }
  }

  public long decimal(int tag, long absent) {
    return has(tag) ? decimal(tag) : absent;
  }

  public int whole(int tag) {
    int cell = require(tag) * CELLS;
    try {
      return Decimals.parseWhole(text, cells[cell + 1], cells[cell + 2]);
    } catch (NumberFormatException e) {
      throw bad(tag, requireNonNull(e.getMessage()));
    }
  }

  public int whole(int tag, int absent) {
    return has(tag) ? whole(tag) : absent;
  }

  /** A UTC timestamp, in microseconds since the epoch. */
  public long time(int tag) {
    try {
      return Timestamps.parse(text(tag));
    } catch (DateTimeException e) {
      throw bad(tag, requireNonNull(e.getMessage()));
    }
  }

  /** A one-character value, which must be one of {@code allowed}. */
  public char choice(int tag, String allowed) {
    int cell = require(tag) * CELLS;
    char value = text.charAt(cells[cell + 1]);
    if (cells[cell + 2] - cells[cell + 1] != 1 || allowed.indexOf(value) < 0) {
      throw bad(tag, "is not one of " + String.join(", ", allowed.split("", allowed.length())));
    }
    return value;
  }

  public char choice(int tag, String allowed, char absent) {
    return has(tag) ? choice(tag, allowed) : absent;
  }

  /** The entries of a repeating group. Each runs up to the next; the last, to the message's end. */
  public List<FixMessage> entries(int firstTag) {
    List<FixMessage> entries = new ArrayList<>();
    for (int from = find(firstTag, 0); from >= 0; ) {
      int next = find(firstTag, from + 1);
      int to = next < 0 ? size : next;
      entries.add(
          new FixMessage(text, Arrays.copyOfRange(cells, from * CELLS, to * CELLS), to - from));
      from = next;
    }
    return entries;
  }

  /** The error for a tag's value. {@code reason} follows the value: "is not offered". */
  public BadFieldException bad(int tag, String reason) {
    return new BadFieldException(tag, get(tag, ""), reason);
  }

  private int require(int tag) {
    int index = find(tag, 0);
    if (index < 0) {
      throw new BadFieldException(tag, "is required");
    }
    if (cells[index * CELLS + 1] == cells[index * CELLS + 2]) {
      throw new BadFieldException(tag, "has no value");
    }
    return index;
  }

  private int find(int tag, int from) {
    if ((present & bit(tag)) != 0) {
      for (int i = from; i < size; i++) {
        if (cells[i * CELLS] == tag) {
          return i;
        }
      }
    }
    return -1;
  }

  /** The fields, each followed by a bar. */
  @Override
  public String toString() {
    StringBuilder fields = new StringBuilder();
    for (int i = 0; i < size; i++) {
      fields.append(tagAt(i)).append('=').append(valueAt(i)).append('|');
    }
    return fields.toString();
  }
}
