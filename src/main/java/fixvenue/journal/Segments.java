package fixvenue.journal;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes segments. A sync is cheapest on space that is already written, so a background thread fills
 * the next segment with zeros while the engine thread uses the second half of this one.
 */
final class Segments {
  private static final Logger LOG = LoggerFactory.getLogger(Segments.class);
  private static final String SPARE = Catalog.CURRENT + "/segment.tmp";
  private static final int STEP_BYTES = 1 << 18;
  private static final long FIRST_BYTES = 1 << 20;
  private static final long MAX_BYTES = 32 << 20;

  private final Volume volume;
  private final boolean preallocates;
  private long capacity = FIRST_BYTES;
  private @Nullable CompletableFuture<Void> spare;
  private volatile boolean hurried;

  Segments(Volume volume, boolean preallocates) {
    this.volume = volume;
    this.preallocates = preallocates;
  }

  /** Whether the segment should now give way to the next. */
  boolean isFull(FrameWriter segment) {
    if (preallocates && spare == null && segment.end() > capacity / 2) {
      long bytes = Math.min(MAX_BYTES, capacity * 4);
      spare = CompletableFuture.runAsync(() -> fillSpare(bytes), Segments::inBackground);
    }
    return segment.end() > (preallocates ? capacity - capacity / 16 : MAX_BYTES / 4)
        && (spare == null || spare.isDone());
  }

  /** Makes the segment after {@code last}, and only then seals that one. */
  FrameWriter next(@Nullable FrameWriter last) throws IOException {
    if (spare == null) {
      volume.delete(SPARE);
      fillSpare(preallocates ? FIRST_BYTES : 0);
    }
    awaitSpare();
    long number = last == null ? 1 : last.number() + 1;
    Volume.Handle file = volume.write(SPARE);
    try {
      capacity = Math.max(FIRST_BYTES, file.size());
      FrameWriter segment = FrameWriter.begin(file, number);
      segment.sync();
      volume.move(SPARE, Catalog.segmentPath(number));
      volume.sync(Catalog.CURRENT);
      if (last == null) {
        volume.sync("");
      } else {
        last.finish(Frame.SEAL);
      }
      return segment;
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  void close() throws IOException {
    awaitSpare();
    volume.delete(SPARE);
  }

  private void awaitSpare() {
    if (spare != null) {
      hurried = true;
      spare.join();
      hurried = false;
      spare = null;
    }
  }

  /** In small synced steps, so that a batch's sync never waits behind much of it. */
  private void fillSpare(long bytes) {
    byte[] zeros = new byte[STEP_BYTES];
    try (Volume.Handle file = volume.write(SPARE)) {
      for (long at = 0; at < bytes && !hurried; at += zeros.length) {
        file.write(at, zeros, zeros.length);
        file.sync();
      }
    } catch (IOException e) {
      LOG.warn("Cannot reserve space for {}: {}", volume.describe(SPARE), e.getMessage());
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "journal-preallocator");
    thread.setDaemon(true);
    thread.start();
  }
}
