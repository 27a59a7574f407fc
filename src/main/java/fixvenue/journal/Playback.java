package fixvenue.journal;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.function.Function;

/** Reads a snapshot and the segments that follow it, checking that none is missing or cut short. */
final class Playback {
  private final Volume volume;
  private final RecordReader records;
  private Catalog catalog;
  private long bytes;

  /** Where the journal ends. */
  record Tail(long segment, FrameReader.Extent extent) {}

  Playback(Volume volume, Catalog catalog, RecordReader records) {
    this.volume = volume;
    this.catalog = catalog;
    this.records = records;
  }

  /** How much of segments has been read. */
  long bytes() {
    return bytes;
  }

  /** Reads the state before a segment, and returns its size. There is none before the first. */
  long readSnapshot(long number) throws IOException {
    if (number == 1) {
      return 0;
    }
    try (FrameReader file = open(number, Catalog::snapshots, Catalog.snapshotPath(number, null))) {
      records.readHeading(file);
      FrameReader.Extent extent = file.survey();
      if (!extent.sealed()) {
        throw file.damaged(extent.end(), "the snapshot is not whole");
      }
      records.read(file, extent.end());
      return extent.end();
    }
  }

  /** Reads segments until {@code end} or the journal's end, and returns the last one read. */
  Tail readSegments(long first, long end) throws IOException {
    return readSegments(first, end, false);
  }

  /** A day that was open when it was listed may have ended since. */
  void readDay(Day day) throws IOException {
    readSegments(day.firstSegment(), day.endSegment(), day.date() == null);
  }

  private Tail readSegments(long first, long end, boolean oneDay) throws IOException {
    for (long number = first; ; number++) {
      try (FrameReader file = openSegment(number)) {
        records.readHeading(file);
        FrameReader.Extent extent = file.survey();
        if (!extent.sealed() && hasSuccessor(number)) {
          throw file.damaged(extent.end(), "it is cut short, yet later segments follow");
        }
        // Asked after the survey: a day's end is on record before the next day has a batch.
        if (oneDay && number > first && Catalog.ofAll(volume).dayEnds().containsKey(number)) {
          return new Tail(number, extent);
        }
        records.read(file, extent.end());
        bytes += extent.end();
        if (!extent.sealed() || number + 1 == end) {
          return new Tail(number, extent);
        }
      }
    }
  }

  /** Reads the writer's own segment, uncommitted parts and all. */
  void readOpenSegment(FrameWriter writer) throws IOException {
    try (FrameReader file = openSegment(writer.number())) {
      records.readHeading(file);
      records.read(file, writer.end());
    }
  }

  /**
   * A segment is made before the last is sealed, and written to only after. So an empty successor
   * proves nothing, nor does one that a running venue wrote to since this segment was surveyed.
   */
  private boolean hasSuccessor(long number) throws IOException {
    if (catalog.segments().higherKey(number) == null) {
      return false;
    }
    boolean used = catalog.segments().higherKey(number + 1) != null;
    return (used || !survey(number + 1).empty()) && !survey(number).sealed();
  }

  private FrameReader.Extent survey(long number) throws IOException {
    try (FrameReader file = openSegment(number)) {
      file.readHeading(new Input());
      return file.survey();
    }
  }

  private FrameReader openSegment(long number) throws IOException {
    return open(number, Catalog::segments, Catalog.segmentPath(number));
  }

  /** A running venue makes and archives files meanwhile, so a miss is looked up afresh. */
  private FrameReader open(long number, Function<Catalog, Map<Long, String>> files, String usual)
      throws IOException {
    for (int attempt = 0; ; attempt++) {
      try {
        return new FrameReader(volume, files.apply(catalog).getOrDefault(number, usual), number);
      } catch (NoSuchFileException e) {
        if (attempt == 2) {
          throw new JournalException(volume.describe(usual) + " is missing");
        }
        catalog = Catalog.ofAll(volume);
      }
    }
  }
}
