package fixvenue.journal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Where a session's sent messages are in the journal. It holds runs of consecutive numbers, so a
 * number that was skipped costs nothing. Owned by the engine thread.
 */
final class SentIndex {
  /** Bounds a snapshot's record, and what growing a run copies. */
  private static final int LONGEST_RUN = 1 << 14;

  private final NavigableMap<Integer, Run> runs = new TreeMap<>();
  private Run latest = new Run(0);

  /** The positions of {@code size} messages, numbered from {@code first}. */
  static final class Run {
    final int first;
    long[] positions = new long[4];
    int size;

    private Run(int first) {
      this.first = first;
    }
  }

  /** Numbers only rise. */
  void add(int number, long position) {
    if (number != latest.first + latest.size || latest.size == LONGEST_RUN) {
      latest = new Run(number);
      runs.put(number, latest);
    }
    if (latest.size == latest.positions.length) {
      latest.positions = Arrays.copyOf(latest.positions, 2 * latest.size);
    }
    latest.positions[latest.size++] = position;
  }

  /** 0 if there is no such message. */
  long position(int number) {
    Map.Entry<Integer, Run> entry = runs.floorEntry(number);
    if (entry == null) {
      return 0;
    }
    Run run = entry.getValue();
    return number - run.first < run.size ? run.positions[number - run.first] : 0;
  }

  /** The messages from this number on. */
  SentIndex from(int number) {
    SentIndex kept = new SentIndex();
    for (Run run : runs.values()) {
      for (int i = Math.max(0, number - run.first); i < run.size; i++) {
        kept.add(run.first + i, run.positions[i]);
      }
    }
    return kept;
  }

  Collection<Run> runs() {
    return runs.values();
  }
}
