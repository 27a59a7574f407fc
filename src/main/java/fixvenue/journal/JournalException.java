package fixvenue.journal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** The journal cannot be opened, read or written. The message is fit to show to the operator. */
public final class JournalException extends RuntimeException {
  private static final long serialVersionUID = 1;

  JournalException(String message) {
    super(message);
  }

  JournalException(String message, Throwable cause) {
    super(message + ": " + (cause instanceof IOException ? describe(cause) : cause), cause);
  }

  private static String describe(Throwable cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied on " + cause.getMessage();
    }
    if (cause instanceof NoSuchFileException) {
      return cause.getMessage() + " is missing";
    }
    return String.valueOf(cause.getMessage());
  }
}
