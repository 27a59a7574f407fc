package fixvenue.engine;

import fixvenue.journal.JournalException;

/** The venue has stopped or halted, so the request was not carried out. */
public final class EngineStoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  EngineStoppedException() {
    super("the venue has stopped");
  }

  EngineStoppedException(Throwable cause) {
    super(
        "trading is halted: " + (cause instanceof JournalException ? cause.getMessage() : cause),
        cause);
  }
}
