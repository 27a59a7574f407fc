package fixvenue.bench;

import java.io.InterruptedIOException;
import java.util.concurrent.locks.LockSupport;

/** A step of a wait for the venue, which an interrupt ends. */
final class Pause {
  private Pause() {}

  static void atMost(long nanos) throws InterruptedIOException {
    LockSupport.parkNanos(nanos);
    if (Thread.interrupted()) {
      throw new InterruptedIOException("interrupted while waiting for the venue");
    }
  }
}
