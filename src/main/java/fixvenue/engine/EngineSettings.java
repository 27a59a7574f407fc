package fixvenue.engine;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How the engine keeps its state.
 *
 * @param data the data folder, or null to keep everything in memory
 * @param sync whether a batch is synced to disk before its messages leave
 * @param snapshotEveryBytes the least journal between two snapshots of a day
 */
public record EngineSettings(@Nullable Path data, boolean sync, long snapshotEveryBytes) {
  public static final long DEFAULT_SNAPSHOT_EVERY_BYTES = 256L << 20;

  public EngineSettings(@Nullable Path data, boolean sync) {
    this(data, sync, DEFAULT_SNAPSHOT_EVERY_BYTES);
  }

  public static EngineSettings inMemory() {
    return new EngineSettings(null, false);
  }
}
