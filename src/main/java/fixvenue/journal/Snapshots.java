package fixvenue.journal;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes snapshots, and clears away what they supersede. Every step is safe to repeat. */
final class Snapshots {
  private static final String DRAFT = Catalog.CURRENT + "/snapshot.tmp";
  private static final int KEPT_DAYS = 5;

  private final Volume volume;

  Snapshots(Volume volume) {
    this.volume = volume;
  }

  /** Writes the state before a segment, and returns its size. It appears whole or not at all. */
  long write(long number, @Nullable LocalDate ended, Consumer<RecordWriter> state)
      throws IOException {
    volume.delete(DRAFT);
    try (Volume.Handle draft = volume.write(DRAFT)) {
      FrameWriter file = FrameWriter.begin(draft, number);
      RecordWriter writer = new RecordWriter(file, false);
      state.accept(writer);
      writer.commit();
      file.finish(Frame.SEAL);
      volume.move(DRAFT, Catalog.snapshotPath(number, ended));
      volume.sync(Catalog.CURRENT);
      return file.end();
    } finally {
      volume.delete(DRAFT);
    }
  }

  /** Keeps the latest snapshot and each day's first, and moves ended days to the archive. */
  void tidy() throws IOException {
    volume.delete(DRAFT);
    Catalog catalog = Catalog.ofCurrent(volume);
    for (Map.Entry<Long, String> snapshot : catalog.snapshots().entrySet()) {
      long number = snapshot.getKey();
      boolean first =
          catalog.dayEnds().containsKey(number) || catalog.segments().lowerKey(number) == null;
      if (!first && number < catalog.snapshots().lastKey()) {
        volume.delete(snapshot.getValue());
      }
    }
    for (Map.Entry<Long, LocalDate> end : catalog.dayEnds().entrySet()) {
      archive(end.getKey(), end.getValue());
    }
  }

  private void archive(long endSegment, LocalDate date) throws IOException {
    Catalog catalog = Catalog.ofCurrent(volume);
    List<String> paths = new ArrayList<>(catalog.segments().headMap(endSegment).values());
    paths.addAll(catalog.snapshots().headMap(endSegment).values());
    if (paths.isEmpty()) {
      return;
    }
    String folder = Catalog.archivePath(endSegment, date);
    for (String path : paths) {
      volume.move(path, folder + path.substring(Catalog.CURRENT.length()));
    }
    for (String changed : List.of(folder, Catalog.ARCHIVE, "", Catalog.CURRENT)) {
      volume.sync(changed);
    }
  }

  /** Deletes what precedes the last few day ends, and all but the last two stretches of a day. */
  void forgetOld() throws IOException {
    Catalog catalog = Catalog.ofAll(volume);
    long keptFrom =
        catalog.dayEnds().descendingKeySet().stream().skip(KEPT_DAYS).findFirst().orElse(0L);
    long latest = catalog.snapshots().lastKey();
    Long previous = catalog.snapshots().lowerKey(latest);
    if (previous != null && !catalog.dayEnds().containsKey(previous)) {
      // The stretch that a day's end closes may be next to empty.
      boolean dayEnded = catalog.dayEnds().containsKey(latest);
      Long whole = dayEnded ? catalog.snapshots().lowerKey(previous) : previous;
      keptFrom = whole == null ? keptFrom : Math.max(keptFrom, whole);
    }
    for (NavigableMap<Long, String> files : List.of(catalog.segments(), catalog.snapshots())) {
      for (String path : files.headMap(keptFrom).values()) {
        volume.delete(path);
      }
    }
  }
}
