package fixvenue.script.message;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that a scenario has captured, by name. */
public final class Captures {
  /** The name that always holds the present time. */
  public static final String NOW = "now";

  private static final DateTimeFormatter UTC_TIMESTAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Map<String, String> values = new HashMap<>();

  public static String now() {
    return UTC_TIMESTAMP.format(Instant.now());
  }

  public @Nullable String find(String name) {
    return name.equals(NOW) ? now() : values.get(name);
  }

  public String get(String name) {
    String value = find(name);
    if (value == null) {
      throw new StepFailure("$" + name + " has not been captured by an earlier line");
    }
    return value;
  }

  public void putAll(Map<String, String> captured) {
    values.putAll(captured);
  }
}
