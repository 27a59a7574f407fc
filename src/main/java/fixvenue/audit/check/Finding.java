package fixvenue.audit.check;

import fixvenue.audit.Wording;

/**
 * A breach of a rule in the records.
 *
 * @param event the number of the event at which it shows
 */
public record Finding(Check check, long event, long time, String symbol, String text) {
  /** What the audit looks for. */
  public enum Check {
    TRADE_THROUGH,
    LOCKED_OR_CROSSED,
    SHORT_SALE,
    PRIORITY,
    QUANTITY,
    PRICE,
    HOURS
  }

  public String line() {
    return Wording.printable(
        "%s %s, event %d, %s: %s"
            .formatted(Wording.time(time), symbol, event, Wording.word(check), text));
  }
}
