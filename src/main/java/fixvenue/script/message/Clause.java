package fixvenue.script.message;

import java.util.List;

/**
 * What a script says of one tag.
 *
 * @param entries the entries of a {@link Kind#GROUP}
 */
public record Clause(int tag, Kind kind, String value, List<Template> entries) {

  /** How the tag relates to the value. */
  public enum Kind {
    EQUALS,
    /** The value is the name of a capture. */
    CAPTURE,
    EQUALS_OR_ABSENT,
    DIFFERS,
    DIFFERS_FROM_CAPTURE,
    CONTAINS,
    STARTS_WITH,
    /** The value is a list of one-character codes. */
    ONE_OF,
    PRESENT,
    ABSENT,
    /** Absent, or the CompID of the message's sender. */
    SENDER_OR_ABSENT,
    /** Sent unless the script says otherwise, and never expected. */
    DEFAULT,
    GROUP
  }

  public Clause(int tag, Kind kind, String value) {
    this(tag, kind, value, List.of());
  }

  public static Clause is(int tag, String value) {
    return new Clause(tag, Kind.EQUALS, value);
  }

  /** Whether it is what a sender adds by habit, and so no part of a comparison. */
  boolean isOnlySent() {
    return kind == Kind.DEFAULT || (kind == Kind.CAPTURE && value.equals(Captures.NOW));
  }

  /** The same test of another tag. */
  Clause onTag(int other) {
    return new Clause(other, kind, value, entries);
  }
}
