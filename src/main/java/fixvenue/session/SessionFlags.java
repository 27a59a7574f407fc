package fixvenue.session;

import static java.util.Objects.requireNonNull;

import fixvenue.fix.FixVersion;
import fixvenue.journal.Notes;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** A session's version and flags, kept as one of the journal's notes: {@code FIX.4.2 UP}. */
final class SessionFlags {
  static final String PREFIX = "fix-session/";

  private final Notes notes;
  private final String key;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private FixVersion version = FixVersion.FIX42;

  /** Stored by name. */
  enum Flag {
    /** Logged on. Found at a start, it means that the venue died. */
    UP,
    /** Logged on at some time since the last day's end. */
    SEEN_TODAY,
    DISABLED
  }

  SessionFlags(Notes notes, String sessionKey) {
    this.notes = notes;
    key = PREFIX + sessionKey;
    String stored = notes.get(key);
    if (stored != null) {
      List<String> words = List.of(stored.split(" ", -1));
      version = requireNonNull(FixVersion.of(words.get(0)));
      words.stream().skip(1).map(Flag::valueOf).forEach(flags::add);
    }
  }

  FixVersion version() {
    return version;
  }

  void setVersion(FixVersion newVersion) {
    version = newVersion;
    store();
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }

  void set(Flag flag, boolean on) {
    if (on ? flags.add(flag) : flags.remove(flag)) {
      store();
    }
  }

  void erase() {
    notes.remove(key);
  }

  private void store() {
    StringJoiner words = new StringJoiner(" ").add(version.beginString());
    flags.forEach(flag -> words.add(flag.name()));
    notes.put(key, words.toString());
  }
}
