package fixvenue.cli;

import fixvenue.bench.Load;
import fixvenue.bench.Progress;
import java.io.PrintWriter;
import java.util.Locale;

/** A load's progress: one line that a terminal overwrites, or a line a second for a file. */
final class BenchProgress implements AutoCloseable {
  private final PrintWriter err;
  private final boolean terminal;
  private final long warmUp;
  private final long total;
  private boolean inLine;

  BenchProgress(PrintWriter err, boolean terminal, Load load) {
    this.err = err;
    this.terminal = terminal;
    warmUp = load.warmUp().toSeconds();
    total = warmUp + load.duration().toSeconds();
  }

  void show(Progress progress) {
    long seconds = progress.seconds();
    String stage = seconds <= warmUp ? ", warming up" : seconds > total ? ", finishing" : "";
    String line =
        String.format(
            Locale.ROOT,
            "%d of %d s%s: %,d sent, %,d answered",
            seconds,
            total,
            stage,
            progress.sent(),
            progress.answered());
    err.printf(terminal ? "\r%-72s" : "%s%n", line).flush();
    inLine = terminal;
  }

  /** Ends the line, so that the table or an error starts on its own. */
  @Override
  public void close() {
    if (inLine) {
      err.printf("%n").flush();
    }
  }
}
