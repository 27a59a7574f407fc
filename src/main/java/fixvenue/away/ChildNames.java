package fixvenue.away;

import fixvenue.fix.FixMessage;
import fixvenue.journal.Notes;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ClOrdIDs of one venue's children. A journal that loses its tail gives out the same child IDs
 * again, and the venue would answer a new child with an old one's fills. So each restart adds a
 * suffix of its own to the children that it routes. The engine thread's.
 */
final class ChildNames {
  private static final Pattern NAME = Pattern.compile("(\\d{1,18})(-\\w+)?");

  /** By the first child that bears each. */
  private final NavigableMap<Long, String> suffixes = new TreeMap<>(Map.of(0L, ""));

  private final Notes notes;
  private final String prefix;

  ChildNames(String venue, Notes notes) {
    this.notes = notes;
    prefix = "away/" + venue + "/suffix/";
    notes
        .under(prefix)
        .forEach(
            (key, suffix) -> suffixes.put(Long.valueOf(key.substring(prefix.length())), suffix));
  }

  void restartAfter(long lastChild) {
    long first = Math.max(lastChild + 1, suffixes.lastKey());
    String suffix = "-" + Long.toString(System.currentTimeMillis(), Character.MAX_RADIX);
    suffixes.put(first, suffix);
    notes.put(prefix + first, suffix);
  }

  String of(long childId) {
    return childId + Objects.requireNonNull(suffixes.floorEntry(childId)).getValue();
  }

  /** The child that a tag names. */
  long read(FixMessage message, int tag) {
    Matcher name = NAME.matcher(message.text(tag));
    if (!name.matches() || !of(Long.parseLong(name.group(1))).equals(name.group())) {
      throw message.bad(tag, "is not a child that the journal knows");
    }
    return Long.parseLong(name.group(1));
  }
}
