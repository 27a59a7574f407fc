package fixvenue.journal;

import static java.util.Objects.requireNonNull;

import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The writer's side of the journal. Whatever is recorded between two commits is recovered whole or
 * not at all. After a {@link JournalException} it may only be abandoned. Owned by the engine
 * thread.
 */
public final class Journal {
  private static final Logger LOG = LoggerFactory.getLogger(Journal.class);
  private static final long SNAPSHOT_EVERY_BYTES_IN_MEMORY = 32 << 20;

  private final Volume volume;
  private final @Nullable FolderLock lock;
  private final SnapshotPolicy policy;
  private final EdgeState edges = new EdgeState(true);
  private final Segments segments;
  private final Snapshots snapshots;
  private final SentMessages sent;
  private final RecordWriter log;
  private boolean forgetful;
  private long wallMicros;

  private long committedEnd;
  private @Nullable LocalDate endedDay;

  /** The core's state, as events that rebuild it. */
  public interface State {
    void snapshot(Consumer<Event> events);
  }

  /**
   * Locks a data folder and recovers from it. If that is refused, no file has changed.
   *
   * @param snapshotEveryBytes the least journal between two snapshots of a day
   * @param recovered takes the events that rebuild the core
   */
  public static Journal open(
      Path folder, boolean sync, long snapshotEveryBytes, Consumer<Event> recovered) {
    try {
      FolderLock lock = FolderLock.take(folder);
      try {
        return new Journal(new DiskVolume(folder, sync), lock, sync, snapshotEveryBytes, recovered);
      } catch (IOException | RuntimeException e) {
        lock.abandon();
        throw e;
      }
    } catch (IOException e) {
      throw new JournalException("cannot open the data folder " + folder, e);
    }
  }

  /**
   * So that memory stays bounded, it keeps only the latest days and the latest part of a long one.
   */
  public static Journal inMemory(long snapshotEveryBytes) {
    try {
      long every = Math.min(snapshotEveryBytes, SNAPSHOT_EVERY_BYTES_IN_MEMORY);
      Journal journal = new Journal(new MemoryVolume(), null, false, every, event -> {});
      journal.forgetful = true;
      return journal;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Journal(
      Volume volume,
      @Nullable FolderLock lock,
      boolean preallocate,
      long snapshotEveryBytes,
      Consumer<Event> recovered)
      throws IOException {
    this.volume = volume;
    this.lock = lock;
    policy = new SnapshotPolicy(snapshotEveryBytes);
    segments = new Segments(volume, preallocate);
    snapshots = new Snapshots(volume);
    sent = new SentMessages(volume);
    Recovery found = Recovery.run(volume, edges, recovered.andThen(this::watch));
    policy.countSnapshot(found.snapshotBytes());
    policy.countJournal(found.bytesSinceSnapshot());
    wallMicros = found.wallMicros();
    try (FrameWriter last = found.lastSegment()) {
      log = new RecordWriter(segments.next(last), true);
    }
    committedEnd = log.file().end();
    edges.attach(log, sent);
    snapshots.tidy();
  }

  /** Works out the stored records' layout, which the first journal would otherwise wait for. */
  public static void preload() {
    requireNonNull(Schema.CORE);
  }

  public Notes notes() {
    return edges.notes();
  }

  /** The store of that name, new if there was none. */
  public SessionStore store(String name) {
    return edges.store(name);
  }

  public JournalReader reader() {
    return new JournalReader(volume);
  }

  /** The wall time of the last command since the snapshot, or 0. */
  public long wallMicros() {
    return wallMicros;
  }

  public void record(long wall, Command command, List<Event> events) {
    wallMicros = wall;
    log.command(wall, command, events.size());
    for (Event event : events) {
      log.event(event);
      watch(event);
    }
  }

  /** Whether anything awaits a commit. */
  public boolean hasChanges() {
    return log.open() || edges.hasChanges();
  }

  /** Whether a trading day has ended and awaits {@link #maintain}. */
  public boolean dayEnded() {
    return endedDay != null;
  }

  /** Writes and syncs the batch, and returns its size. */
  public long commit() {
    edges.writeChanges();
    log.commit();

    long bytes = log.file().end() - committedEnd;
    committedEnd = log.file().end();
    policy.countJournal(bytes);
    return bytes;
  }

  /** Between batches: begins a segment, takes a snapshot or archives the day, if one is due. */
  public void maintain(State state) {
    maintain(state, policy.hasGrown() && (forgetful || policy.isWorthAPause()));
  }

  /** Before a clean stop: takes a snapshot, if that will shorten the restart. */
  public void prepareToStop(State state) {
    maintain(state, !forgetful && policy.isDueAtStop());
  }

  private void maintain(State state, boolean snapshotWanted) {
    if (hasChanges()) {
      return;
    }
    boolean snapshotDue = dayEnded() || snapshotWanted;
    try {
      if (snapshotDue || segments.isFull(log.file())) {
        log.continueIn(segments.next(log.file()));
        committedEnd = log.file().end();
      }
      if (snapshotDue) {
        snapshot(state);
      }
    } catch (IOException e) {
      throw new JournalException("cannot write the journal", e);
    }
  }

  private void snapshot(State state) throws IOException {
    policy.clear();
    long size =
        snapshots.write(
            log.file().number(),
            endedDay,
            writer -> {
              state.snapshot(
                  event -> {
                    writer.event(event);
                    policy.count(event);
                  });
              edges.snapshot(writer);
            });
    policy.countSnapshot(size);
    endedDay = null;
    sent.close();
    if (forgetful) {
      snapshots.forgetOld();
    }
    snapshots.tidy();
  }

  /** Gives the events that rebuild the core as it is now, those of this batch included. */
  public void replay(Consumer<Event> events) {
    log.writePart();
    try {
      Recovery.replay(volume, log.file(), events);
    } catch (IOException e) {
      throw new JournalException("cannot read the journal", e);
    }
  }

  /**
   * Ends with an empty batch in a segment of its own, so that no damage to a real one, nor a cut,
   * can pass for a torn tail.
   */
  public void close() {
    try {
      if (hasChanges()) {
        commit();
      }
      log.continueIn(segments.next(log.file()));
      log.file().finish(Frame.COMMIT);
    } catch (IOException e) {
      throw new JournalException("cannot write the journal", e);
    } finally {
      abandon();
    }
  }

  /** Lets go of the folder and forgets the uncommitted batch, as a crash would. */
  public void abandon() {
    try (sent) {
      try {
        log.file().close();
        segments.close();
      } finally {
        if (lock != null) {
          lock.release();
        }
      }
    } catch (IOException e) {
      LOG.warn("Cannot close the journal: {}", e.getMessage());
    }
  }

  private void watch(Event event) {
    policy.count(event);
    if (endedDay == null && event instanceof Event.DayEnded ended) {
      endedDay = ended.date();
    }
  }
}
