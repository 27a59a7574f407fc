package fixvenue.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Every session's lines since the files were last written. They share one array, so that adding a
 * line costs the same however many sessions are busy; the log's own thread sorts them by file. One
 * thread's at a time.
 */
final class LogBatch {
  private final LogLines lines = new LogLines();
  private final List<Run> runs = new ArrayList<>();

  /** Lines of one file, from this offset to the next run's. */
  private record Run(String fileName, int from) {}

  void add(String fileName, long wallMicros, byte kind, byte[] text) {
    if (runs.isEmpty() || !runs.get(runs.size() - 1).fileName().equals(fileName)) {
      runs.add(new Run(fileName, lines.size()));
    }
    lines.add(wallMicros, kind, text, text.length);
  }

  int bytes() {
    return lines.size();
  }

  /** Each file's lines in order. They hold until {@link #emptied}. */
  Map<String, List<LogLines.Span>> byFile() {
    Map<String, List<LogLines.Span>> files = new HashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      int end = i + 1 < runs.size() ? runs.get(i + 1).from() : lines.size();
      files
          .computeIfAbsent(run.fileName(), name -> new ArrayList<>())
          .add(new LogLines.Span(lines, run.from(), end));
    }
    return files;
  }

  /** An empty batch: this one, unless it was mostly room that an earlier burst had made. */
  LogBatch emptied() {
    if (lines.size() < lines.capacity() / 4) {
      return new LogBatch();
    }
    lines.clear();
    runs.clear();
    return this;
  }
}
