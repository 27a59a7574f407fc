package fixvenue.journal;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Fills a file with zeros on one thread, for another that will need it. A batch's sync waits behind
 * the step that is being synced, so steps are small and apart while there is time for that.
 */
final class Preallocation {
  private static final int SMALL_STEP_BYTES = 64 << 10;
  private static final int LARGE_STEP_BYTES = 256 << 10;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  private final long bytes;
  private volatile long dueBytes;
  private volatile boolean stopped;

  Preallocation(long bytes) {
    this.bytes = bytes;
  }

  /** Any thread. Says what share of the file, from 0 to 1, should be filled by now. */
  void due(double share) {
    dueBytes = (long) (bytes * share);
  }

  /** Any thread. The file is needed now, as far as it has come. */
  void stop() {
    stopped = true;
  }

  void fill(Volume.Handle file) throws IOException {
    byte[] zeros = new byte[LARGE_STEP_BYTES];
    for (long at = 0; at < bytes && !stopped; ) {
      int step = (int) Math.min(bytes - at, at < dueBytes ? LARGE_STEP_BYTES : SMALL_STEP_BYTES);
      file.write(at, zeros, step);
      file.sync();
      at += step;
      if (at >= dueBytes && at < bytes) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }
}
