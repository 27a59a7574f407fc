package fixvenue.session;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The memory that all sessions' recent messages share. Past it, the session that has been quiet for
 * longest gives up its own. Owned by the engine thread.
 */
final class RecentBudget {
  static final int BYTES = 16 << 20;

  private final Set<SessionLog> quietestFirst = new LinkedHashSet<>();
  private @Nullable SessionLog latest;
  private long used;

  /** A log has taken a message, and has grown or shrunk by this much. */
  void charge(SessionLog log, int bytes) {
    if (!log.equals(latest)) {
      quietestFirst.remove(log);
      quietestFirst.add(log);
      latest = log;
    }
    used += bytes;
    while (used > BYTES) {
      SessionLog quietest = quietestFirst.iterator().next();
      quietestFirst.remove(quietest);
      used -= quietest.forgetRecent();
    }
  }
}
