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

/** Small synced writes to space that is already written, as the journal's are. */
final class DiskSyncs implements AutoCloseable {
  private static final int BYTES = 512;
  private static final int PLACES = 10_000;

  private final Path file;
  private final FileChannel channel;
  private long count;

  DiskSyncs(Path folder) throws IOException {
    file = Files.write(folder.resolve("sync"), new byte[PLACES * BYTES]);
    channel = FileChannel.open(file, StandardOpenOption.WRITE);
    channel.force(true);
  }

  /** Nanoseconds for each. It syncs {@code rate} times a second where the disk can. */
  Histogram time(int rate, Duration duration) throws IOException {
    Histogram nanos = new Histogram(3);
    for (long began = System.nanoTime(); System.nanoTime() - began < duration.toNanos(); ) {
      long start = System.nanoTime();
      sync();
      long took = System.nanoTime() - start;
      nanos.recordValue(took);
      LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1) / rate - took);
    }
    return nanos;
  }

  void sync() throws IOException {
    channel.write(ByteBuffer.allocate(BYTES), count++ % PLACES * BYTES);
    channel.force(false);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    Files.delete(file);
  }
}
