package fixvenue.gateway;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import java.util.Locale;

/** A report that is not yet sent, as the journal's notes hold it: its type, a space, its fields. */
final class StoredReports {
  private StoredReports() {}

  /** Keys sort in the order of their numbers. */
  static String key(String prefix, long number) {
    return String.format(Locale.ROOT, "%s%019d", prefix, number);
  }

  static String text(FixWriter report) {
    return report.type() + " " + report.body();
  }

  static FixWriter read(String text) {
    String[] parts = text.split(" ", 2);
    return new FixWriter(parts[0]).append(FixMessage.parse(parts[1]));
  }
}
