package fixvenue.script.message;

import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A message as its fields in wire order. Scripts use no FIX engine, so that they can send what an
 * engine would refuse to, and see just what the venue wrote.
 */
public record FixText(List<Field> fields) {
  public static final char SOH = '\u0001';

  private static final Pattern FIELD = Pattern.compile("(\\d{1,9})=([^\u0001]*)");
  private static final Set<String> SESSION_TYPES =
      Set.of(
          MsgTypes.HEARTBEAT,
          MsgTypes.TEST_REQUEST,
          MsgTypes.RESEND_REQUEST,
          MsgTypes.REJECT,
          MsgTypes.SEQUENCE_RESET,
          MsgTypes.LOGOUT,
          MsgTypes.LOGON);

  /** Splits SOH-separated text. What is not a field is left out. */
  public static FixText parse(String wire) {
    List<Field> fields = new ArrayList<>();
    Matcher field = FIELD.matcher(wire);
    while (field.find()) {
      fields.add(new Field(Integer.parseInt(field.group(1)), field.group(2)));
    }
    return new FixText(fields);
  }

  public static boolean isSessionType(String type) {
    return SESSION_TYPES.contains(type);
  }

  /** The first value of a tag, or null. */
  public @Nullable String find(int tag) {
    for (Field field : fields) {
      if (field.tag() == tag) {
        return field.value();
      }
    }
    return null;
  }

  /** The first value of a tag, or the empty string. */
  public String get(int tag) {
    return Objects.requireNonNullElse(find(tag), "");
  }

  /** The value of a tag that holds a sequence number, or 0. */
  public int number(int tag) {
    try {
      return Integer.parseInt(get(tag));
    } catch (NumberFormatException absentOrGarbled) {
      return 0;
    }
  }

  public String type() {
    return get(Tags.MSG_TYPE);
  }

  /** The fields, each followed by SOH. */
  public String wire() {
    StringBuilder text = new StringBuilder();
    fields.forEach(field -> text.append(field).append(SOH));
    return text.toString();
  }

  /**
   * Text that is safe on one line of a terminal or a report: SOH is a bar, controls are escaped.
   */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == SOH) {
        shown.append('|');
      } else if (Character.isISOControl(c)) {
        shown.append(String.format(Locale.ROOT, "\\x%02x", (int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  @Override
  public String toString() {
    return printable(wire());
  }
}
