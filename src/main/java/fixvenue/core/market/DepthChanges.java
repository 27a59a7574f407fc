package fixvenue.core.market;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reader's copy of one side's depth may lack.
 *
 * @param version what to ask from next time
 * @param levels the prices that may have changed, best first, with a size of 0 where nothing is
 *     displayed now; or null if the reader must read them all
 */
public record DepthChanges(long version, @Nullable List<Level> levels) {
  /** The version of a reader that has no copy yet. */
  public static final long NEVER_READ = -1;
}
