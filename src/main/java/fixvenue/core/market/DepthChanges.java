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
public record DepthChanges(Version version, @Nullable List<Level> levels) {
  /** The version of a reader that has no copy yet. */
  public static final Version NEVER_READ = new Version(new Object(), 0);

  /** {@code book} stands for one life of a book, since a core that is rebuilt counts afresh. */
  public record Version(Object book, long changes) {}
}
