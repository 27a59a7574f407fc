package fixvenue.benchmark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;

/** Times one sync of the disk: a write of 512 bytes to a file of zeros, made durable. */
final class DiskSyncs {
  private static final int BYTES = 512;
  private static final int PLACES = 10_000;

  private DiskSyncs() {}

  /** Nanoseconds for each. It syncs {@code rate} times a second where the disk can. */
  static Histogram time(int rate, Duration warmUp, Duration duration) throws IOException {
    Histogram nanos = new Histogram(3);
    Path file = Server.newFolder().resolve("sync");
    Files.write(file, new byte[PLACES * BYTES]);
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
      long measuredFrom = System.nanoTime() + warmUp.toNanos();
      for (long count = 0; System.nanoTime() - measuredFrom < duration.toNanos(); count++) {
        long start = System.nanoTime();
        channel.write(ByteBuffer.allocate(BYTES), count % PLACES * BYTES);
        channel.force(false);
        long took = System.nanoTime() - start;
        if (start >= measuredFrom) {
          nanos.recordValue(took);
        }
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1) / rate - took);
      }
    }
    Files.delete(file);
    Files.delete(file.getParent());
    return nanos;
  }
}
