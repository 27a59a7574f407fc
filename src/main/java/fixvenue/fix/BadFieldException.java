package fixvenue.fix;

import static java.util.Objects.requireNonNull;

/** A field that is missing or cannot be used. The message names the tag and the reason. */
public final class BadFieldException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 40;

  private final int tag;

  /** {@code reason} follows the tag's name: "is required". */
  public BadFieldException(int tag, String reason) {
    super(Glossary.cite(tag) + " " + reason, null, false, false);
    this.tag = tag;
  }

  /** {@code reason} follows the value: "is not a decimal number". */
  public BadFieldException(int tag, String value, String reason) {
    this(tag, "value " + quote(value) + " " + reason);
  }

  public int tag() {
    return tag;
  }

  public String text() {
    return requireNonNull(getMessage());
  }

  private static String quote(String value) {
    String shown =
        value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value;
    return "'" + shown.replaceAll("[^ -~]", "?") + "'";
  }
}
