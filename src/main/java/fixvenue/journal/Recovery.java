package fixvenue.journal;

import fixvenue.core.message.Event;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What a start finds in the journal.
 *
 * @param lastSegment open after its last whole batch; null if the journal is new
 */
record Recovery(
    @Nullable FrameWriter lastSegment,
    long snapshotBytes,
    long bytesSinceSnapshot,
    long wallMicros) {
  private static final Logger LOG = LoggerFactory.getLogger(Journal.class);

  /** Reads everything before it writes anything, so that a refusal changes no file. */
  static Recovery run(Volume volume, EdgeState edges, Consumer<Event> events) throws IOException {
    Catalog catalog = Catalog.ofCurrent(volume);
    if (catalog.segments().isEmpty() && catalog.snapshots().isEmpty()) {
      if (Catalog.ofAll(volume).segments().isEmpty()) {
        return new Recovery(null, 0, 0, 0);
      }
      throw new JournalException(
          volume.describe(Catalog.CURRENT) + " is missing, yet there are archived days");
    }
    RecordReader records = new RecordReader(events, null, edges);
    Playback playback = new Playback(volume, catalog, records);
    long first = latestSnapshot(catalog);
    long snapshotBytes = playback.readSnapshot(first);
    Playback.Tail tail = playback.readSegments(first, Long.MAX_VALUE);
    return new Recovery(trim(volume, tail), snapshotBytes, playback.bytes(), records.wallMicros());
  }

  /** Reads the events again, up to the end of the segment that is being written. */
  static void replay(Volume volume, FrameWriter current, Consumer<Event> events)
      throws IOException {
    Catalog catalog = Catalog.ofCurrent(volume);
    Playback playback =
        new Playback(volume, catalog, new RecordReader(events, null, new EdgeState(false)));
    long first = latestSnapshot(catalog);
    playback.readSnapshot(first);
    if (first < current.number()) {
      playback.readSegments(first, current.number());
    }
    playback.readOpenSegment(current);
  }

  private static FrameWriter trim(Volume volume, Playback.Tail tail) throws IOException {
    String path = Catalog.segmentPath(tail.segment());
    long end = tail.extent().end();
    if (tail.extent().torn()) {
      LOG.warn(
          "Dropped a torn tail, an unfinished batch, at byte {} of {}", end, volume.describe(path));
    }
    Volume.Handle file = volume.write(path);
    file.truncate(end);
    // A killed process leaves its last batch in the system's cache, and it is about to be relied
    // on.
    file.sync();
    return new FrameWriter(file, tail.segment(), end);
  }

  private static long latestSnapshot(Catalog catalog) {
    return catalog.snapshots().isEmpty() ? 1 : catalog.snapshots().lastKey();
  }
}
