package fixvenue.session;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes the sessions' log files on a thread of its own. Trading never waits for it: if the disk
 * cannot keep up, lines are dropped and counted. The journal is the record.
 */
final class LogFiles {
  private static final Logger LOG = LoggerFactory.getLogger(LogFiles.class);

  private static final long SHORTEST_PAUSE_MILLIS = 8;
  private static final long PAUSE_MILLIS_A_FILE = 2;
  private static final long BYTES_A_PAUSE_MILLI = 16 << 10;
  private static final long MOST_MILLIS_FOR_BYTES = 42;
  private static final long LONGEST_PAUSE_MILLIS = 250;
  private static final long MOST_WAITING_BYTES = 32 << 20;

  /** So much ends a pause, which a heavy flow would otherwise fill to the limit. */
  private static final long HURRY_BYTES = MOST_WAITING_BYTES / 4;

  private final @Nullable Path folder;
  private final ScheduledExecutorService writer;
  private LogBatch waiting = new LogBatch();
  private @Nullable Future<?> nextFlush;
  private long dropped;

  /** Guards the fields below it. */
  private final Object writing = new Object();

  private LogBatch spare = new LogBatch();
  private int busyFiles;
  private final Set<String> failing = new HashSet<>();

  LogFiles(@Nullable Path folder) {
    this(folder, Executors.newSingleThreadScheduledExecutor(Network.daemons("fix-log")));
  }

  LogFiles(@Nullable Path folder, ScheduledExecutorService writer) {
    this.folder = folder;
    this.writer = writer;
  }

  synchronized void add(String fileName, long wallMicros, byte kind, byte[] text) {
    if (folder == null || writer.isShutdown()) {
      return;
    }
    int before = waiting.bytes();
    if (before >= MOST_WAITING_BYTES) {
      dropped++;
      return;
    }
    waiting.add(fileName, wallMicros, kind, text);
    if (before < HURRY_BYTES && waiting.bytes() >= HURRY_BYTES) {
      schedule(0);
    } else if (nextFlush == null) {
      schedule(SHORTEST_PAUSE_MILLIS);
    }
  }

  void close() {
    flush();
    synchronized (this) {
      writer.shutdownNow();
    }
  }

  /**
   * How long lines gather after a batch of this size. A short write keeps no order from a core for
   * long. But each opens its file and may sync it, so many files or a heavy flow wait longer.
   */
  static long pauseMillis(int files, long bytes) {
    long forBytes = Math.min(bytes / BYTES_A_PAUSE_MILLI, MOST_MILLIS_FOR_BYTES);
    return Math.min(
        SHORTEST_PAUSE_MILLIS + PAUSE_MILLIS_A_FILE * files + forBytes, LONGEST_PAUSE_MILLIS);
  }

  private void schedule(long millis) {
    if (nextFlush != null) {
      nextFlush.cancel(false);
    }
    if (!writer.isShutdown()) {
      nextFlush = writer.schedule(this::flush, millis, TimeUnit.MILLISECONDS);
    }
  }

  /** Two batches take turns while lines come. Once none does, both go, so a burst holds nothing. */
  private synchronized LogBatch take() {
    if (dropped > 0) {
      LOG.warn("The FIX logs fell behind, and {} lines were left out", dropped);
      dropped = 0;
    }
    if (waiting.bytes() == 0) {
      nextFlush = null;
      waiting = new LogBatch();
      return new LogBatch();
    }
    schedule(pauseMillis(busyFiles, waiting.bytes()));
    LogBatch taken = waiting;
    waiting = spare;
    return taken;
  }

  private void flush() {
    synchronized (writing) {
      LogBatch taken = take();
      try {
        write(taken.byFile());
      } finally {
        spare = taken.emptied();
      }
    }
  }

  /** A file that cannot be written costs the others nothing, and is reported once. */
  private void write(Map<String, List<LogLines.Span>> files) {
    busyFiles = files.size();
    files.forEach(
        (name, lines) -> {
          LogFile file = new LogFile(requireNonNull(folder).resolve(name));
          try {
            if (file.append(lines) && !isFallingBehind()) {
              file.sync();
            }
            failing.remove(name);
          } catch (IOException e) {
            if (failing.add(name)) {
              LOG.warn("Cannot write the FIX log {}: {}", file.path(), e.getMessage());
            }
          }
        });
  }

  /** Where syncs are slow, they give way before any line does. */
  private synchronized boolean isFallingBehind() {
    return waiting.bytes() > MOST_WAITING_BYTES / 2;
  }
}
