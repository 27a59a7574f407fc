package fixvenue.text;

/** A fault in a user's file. The message is one line, fit to print: "file:line: problem". */
public final class BadFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final String problem;

  /** {@code line} counts from 1; 0 means the file as a whole. */
  public BadFileException(String file, int line, String problem) {
    super(file + (line > 0 ? ":" + line : "") + ": " + problem);
    this.line = line;
    this.problem = problem;
  }

  public int line() {
    return line;
  }

  public String problem() {
    return problem;
  }
}
