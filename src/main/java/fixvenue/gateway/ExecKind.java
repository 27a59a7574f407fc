package fixvenue.gateway;

import fixvenue.fix.FixWriter;
import fixvenue.fix.Tags;

/** What an ExecutionReport reports, and how each version of FIX says so. */
enum ExecKind {
  NEW('0', '0'),
  TRADE('F', '0'),
  CANCELLED('4', '0'),
  REPLACED('5', '0'),
  PENDING_CANCEL('6', '0'),
  REJECTED('8', '0'),
  RESTATED('D', '0'),
  BUST('H', '1'),
  CORRECTION('G', '2'),
  STATUS('I', '3');

  private final char execType;
  private final char transType;

  ExecKind(char execType, char transType) {
    this.execType = execType;
    this.transType = transType;
  }

  /** Writes tags 20, 150 and 39. {@code status} is the order's, as a value of tag 39. */
  void write(FixWriter out, Recipient to, char status, int leaves) {
    if (!to.speaks42()) {
      out.character(Tags.EXEC_TYPE, execType).character(Tags.ORD_STATUS, status);
      return;
    }
    char type =
        switch (this) {
          case TRADE -> leaves == 0 ? '2' : '1';
          case BUST, CORRECTION, STATUS -> status;
          default -> execType;
        };
    out.character(Tags.EXEC_TRANS_TYPE, transType)
        .character(Tags.EXEC_TYPE, type)
        .character(Tags.ORD_STATUS, this == REPLACED && status == '0' ? '5' : status);
  }

  boolean hasFill() {
    return this == TRADE || this == BUST || this == CORRECTION;
  }
}
