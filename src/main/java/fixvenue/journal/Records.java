package fixvenue.journal;

/** The kinds of record in a frame. Each begins with its number here, which never changes. */
final class Records {
  /** Wall time, number of events, length, command. Its events follow. */
  static final int COMMAND = 1;

  static final int EVENT = 2;

  /** Key, value. */
  static final int NOTE = 3;

  /** Key. */
  static final int NOTE_REMOVED = 4;

  /** A new store's name. Stores are numbered from 0 in the order of these records. */
  static final int STORE = 5;

  /** Store, next inbound number, next outbound number. */
  static final int NUMBERS = 6;

  /** Store, sequence number, length, checksum, the FIX message. */
  static final int SENT = 7;

  /** Store. Its messages are forgotten and its numbers are 1. */
  static final int RESET = 8;

  /** Store, the first number kept, the first number of the day. */
  static final int AGED = 9;

  /** In a snapshot: store, first sequence number, count, each position less the one before. */
  static final int INDEX = 10;

  private Records() {}

  /** A frame passed its checksum, yet makes no sense. */
  static final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnreadableException(RuntimeException cause) {
      super(cause.getMessage(), cause);
    }
  }
}
