package fixvenue.journal;

import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The journal's files, by number. A snapshot holds the state before the segment of its number.
 *
 * <pre>
 * journal/00000007-after-2030-01-07.snapshot   the state that today opened with
 * journal/00000007.log
 * journal/00000008.snapshot                    a later one, so that restarts stay short
 * journal/00000008.log
 * archive/2030-01-07.00000007/                 that day's files: all those before number 7
 * </pre>
 *
 * @param dayEnds the date that ended just before each of these segments
 */
record Catalog(
    NavigableMap<Long, String> segments,
    NavigableMap<Long, String> snapshots,
    NavigableMap<Long, LocalDate> dayEnds) {
  static final String CURRENT = "journal";
  static final String ARCHIVE = "archive";

  private static final String DATE = "(\\+?\\d{4,6}-\\d\\d-\\d\\d)";
  private static final Pattern FILE =
      Pattern.compile("(\\d{8})(?:-after-" + DATE + ")?\\.(log|snapshot)");
  private static final Pattern ARCHIVED_DAY = Pattern.compile(DATE + "\\.(\\d{8})");

  static Catalog ofCurrent(Volume volume) throws IOException {
    Catalog catalog = new Catalog(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    catalog.addFiles(volume, CURRENT);
    return catalog;
  }

  /** Files move only into the archive, so listing it last misses none. */
  static Catalog ofAll(Volume volume) throws IOException {
    Catalog catalog = ofCurrent(volume);
    for (String name : volume.list(ARCHIVE)) {
      Matcher day = ARCHIVED_DAY.matcher(name);
      if (day.matches()) {
        catalog.addDayEnd(Long.parseLong(day.group(2)), day.group(1));
        catalog.addFiles(volume, ARCHIVE + "/" + name);
      }
    }
    return catalog;
  }

  static String segmentPath(long number) {
    return CURRENT + "/" + digits(number) + ".log";
  }

  static String snapshotPath(long number, @Nullable LocalDate ended) {
    return CURRENT + "/" + digits(number) + (ended == null ? "" : "-after-" + ended) + ".snapshot";
  }

  static String archivePath(long endSegment, LocalDate date) {
    return ARCHIVE + "/" + date + "." + digits(endSegment);
  }

  private static String digits(long number) {
    return String.format(Locale.ROOT, "%08d", number);
  }

  private void addFiles(Volume volume, String folder) throws IOException {
    for (String name : volume.list(folder)) {
      Matcher file = FILE.matcher(name);
      if (file.matches()) {
        long number = Long.parseLong(file.group(1));
        (file.group(3).equals("log") ? segments : snapshots).put(number, folder + "/" + name);
        if (file.group(2) != null) {
          addDayEnd(number, file.group(2));
        }
      }
    }
  }

  private void addDayEnd(long number, String date) throws IOException {
    try {
      dayEnds.put(number, LocalDate.parse(date));
    } catch (DateTimeParseException e) {
      throw new IOException("a file is named for " + date + ", which is not a date", e);
    }
  }
}
