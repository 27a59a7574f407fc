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
  private static final long FIRST_BYTES = 1 << 20;
  private static final long MAX_BYTES = 32 << 20;

  private final Volume volume;
  private final boolean preallocates;
  private long capacity = FIRST_BYTES;
  private @Nullable Spare spare;

  private record Spare(Preallocation zeros, CompletableFuture<Void> filled) {}

  Segments(Volume volume, boolean preallocates) {
    this.volume = volume;
    this.preallocates = preallocates;
  }

  /** Whether the segment should now give way to the next. */
  boolean isFull(FrameWriter segment) {
    if (!preallocates) {
      return segment.end() > MAX_BYTES / 4;
    }
    long pastHalf = segment.end() - capacity / 2;
    if (pastHalf <= 0) {
      return false;
    }
    if (spare == null) {
      Preallocation zeros = new Preallocation(Math.min(MAX_BYTES, capacity * 4));
      spare =
          new Spare(
              zeros, CompletableFuture.runAsync(() -> fillSpare(zeros), Segments::inBackground));
    }
    // It is due at three quarters, well before it is needed.
    spare.zeros().due(pastHalf * 4.0 / capacity);
    return segment.end() > capacity - capacity / 16 && spare.filled().isDone();
  }

  /** Makes the segment after {@code last}, and only then seals that one. */
  FrameWriter next(@Nullable FrameWriter last) throws IOException {
    if (spare == null) {
      volume.delete(SPARE);
      Preallocation zeros = new Preallocation(preallocates ? FIRST_BYTES : 0);
      zeros.due(1);
      fillSpare(zeros);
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
      spare.zeros().stop();
      spare.filled().join();
      spare = null;
    }
  }

  private void fillSpare(Preallocation zeros) {
    try (Volume.Handle file = volume.write(SPARE)) {
      zeros.fill(file);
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
