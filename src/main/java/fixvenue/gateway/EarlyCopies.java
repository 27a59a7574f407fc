package fixvenue.gateway;

import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.journal.Notes;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The copies for a drop copy session that has never logged on. Its version of FIX is not known yet,
 * so each is kept in all three, in the journal's notes. The engine thread's.
 */
final class EarlyCopies {
  static final int MOST = 10_000;

  private static final Logger LOG = LoggerFactory.getLogger(EarlyCopies.class);

  private final Notes notes;
  private final String prefix;
  private int count;

  EarlyCopies(Notes notes, String prefix) {
    this.notes = notes;
    this.prefix = prefix;
    count = notes.under(prefix(FixVersion.FIX42)).size();
  }

  /** {@code writer} gives the copy in a version, or null if there is none to send. */
  void keep(String session, Function<FixVersion, @Nullable FixWriter> writer) {
    if (count == MOST) {
      return;
    }
    for (FixVersion version : FixVersion.values()) {
      FixWriter copy = writer.apply(version);
      if (copy == null) {
        return;
      }
      notes.put(StoredReports.key(prefix(version), count), StoredReports.text(copy));
    }
    if (++count == MOST) {
      LOG.warn(
          "Drop copy {} has never logged on, and gets no copy after these {} until it does",
          session,
          MOST);
    }
  }

  List<FixWriter> take(FixVersion version) {
    List<FixWriter> copies =
        notes.under(prefix(version)).values().stream().map(StoredReports::read).toList();
    discard();
    return copies;
  }

  void discard() {
    List.copyOf(notes.under(prefix).keySet()).forEach(notes::remove);
    count = 0;
  }

  private String prefix(FixVersion version) {
    return prefix + version.beginString() + "/";
  }
}
