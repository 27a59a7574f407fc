package fixvenue.session;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes the sessions' log files on a thread of its own, a few times a second. Trading never waits
 * for it: if the disk cannot keep up, lines are dropped and counted. The journal is the record.
 */
final class LogFiles {
  private static final Logger LOG = LoggerFactory.getLogger(LogFiles.class);

  /** Each file is opened for each write, so the more that are busy, the longer lines gather. */
  private static final long SHORTEST_PAUSE_MILLIS = 50;

  private static final long PAUSE_MILLIS_A_FILE = 2;
  private static final long LONGEST_PAUSE_MILLIS = 250;
  private static final long MOST_WAITING_BYTES = 32 << 20;
  private static final int LINE_OVERHEAD_BYTES = 16;

  private final @Nullable Path folder;
  private final ScheduledExecutorService writer =
      Executors.newSingleThreadScheduledExecutor(Network.daemons("fix-log"));
  private final Object writing = new Object();
  private Map<String, LogLines> waiting = new HashMap<>();

  /** The last write's buffers, emptied: a busy session is likely to log as much again. */
  private Map<String, LogLines> spare = new HashMap<>();

  private int busyFiles;
  private long waitingBytes;
  private long dropped;
  private boolean failing;

  LogFiles(@Nullable Path folder) {
    this.folder = folder;
  }

  synchronized void add(String fileName, long wallMicros, byte kind, byte[] text) {
    if (folder == null || writer.isShutdown()) {
      return;
    }
    if (waiting.isEmpty()) {
      long pause = SHORTEST_PAUSE_MILLIS + PAUSE_MILLIS_A_FILE * busyFiles;
      var unused =
          writer.schedule(
              this::flush, Math.min(pause, LONGEST_PAUSE_MILLIS), TimeUnit.MILLISECONDS);
    }
    if (waitingBytes < MOST_WAITING_BYTES) {
      waiting.computeIfAbsent(fileName, this::newLines).add(wallMicros, kind, text, text.length);
      waitingBytes += text.length + LINE_OVERHEAD_BYTES;
    } else {
      dropped++;
    }
  }

  void close() {
    flush();
    synchronized (this) {
      writer.shutdownNow();
    }
  }

  private LogLines newLines(String fileName) {
    LogLines used = spare.remove(fileName);
    return used == null ? new LogLines(0) : used;
  }

  /** Buffers are let go once they are mostly empty or the logs are quiet, so a burst holds none. */
  private synchronized void giveBack(Map<String, LogLines> written) {
    written.values().removeIf(lines -> waiting.isEmpty() || lines.size() < lines.capacity() / 4);
    written.values().forEach(LogLines::clear);
    spare = written;
  }

  private synchronized Map<String, LogLines> take() {
    if (dropped > 0) {
      LOG.warn("The FIX logs fell behind, and {} lines were left out", dropped);
    }
    Map<String, LogLines> lines = waiting;
    waiting = new HashMap<>();
    busyFiles = lines.size();
    waitingBytes = 0;
    dropped = 0;
    return lines;
  }

  private void flush() {
    synchronized (writing) {
      Map<String, LogLines> taken = take();
      try {
        write(taken);
        failing = false;
      } catch (IOException e) {
        if (!failing) {
          LOG.warn("Cannot write the FIX logs in {}: {}", folder, e.getMessage());
        }
        failing = true;
      }
      giveBack(taken);
    }
  }

  private void write(Map<String, LogLines> taken) throws IOException {
    List<LogFile> dueToSync = new ArrayList<>();
    for (Map.Entry<String, LogLines> lines : taken.entrySet()) {
      LogFile file = new LogFile(requireNonNull(folder).resolve(lines.getKey()));
      if (file.append(lines.getValue())) {
        dueToSync.add(file);
      }
    }
    for (LogFile file : dueToSync) {
      if (!isFallingBehind()) {
        file.sync();
      }
    }
  }

  /** Where syncs are slow, they give way before any line does. */
  private synchronized boolean isFallingBehind() {
    return waitingBytes > MOST_WAITING_BYTES / 2;
  }
}
