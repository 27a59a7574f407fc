package fixvenue.simulator;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a simulated venue does with the children that reach it. */
public enum Mode {
  /** Trades them and reports. */
  NORMAL,
  /** Keeps them unprocessed until the mode changes. */
  HOLD,
  /** Rejects them. */
  REJECT,
  /** Empties the side of the book that a child came for, as it arrives. */
  FADE,
  /** Drops the session and refuses logons. */
  OFFLINE,
  /** Trades the next child, and goes offline before its reports leave. They arrive by resend. */
  DROP,
  /** Trades them, but neither reports nor answers a status request until the mode changes. */
  SILENT,
  /** Trades them and loses the reports. Only a status request brings the result. */
  LOSE_REPORTS,
  /** Loses them on arrival. A status request is answered with "unknown order". */
  LOSE_ORDERS,
  /** Keeps them away from the book, until the operator gives each its {@link Answer}. */
  MANUAL;

  /** The mode as users write it, such as {@code lose-reports}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The mode that a word names, in any letter case. */
  public static Mode parse(String word) {
    for (Mode mode : values()) {
      if (mode.word().equalsIgnoreCase(word.strip())) {
        return mode;
      }
    }
    throw new IllegalArgumentException(
        "mode must be one of "
            + Arrays.stream(values()).map(Mode::word).collect(Collectors.joining(", ")));
  }
}
