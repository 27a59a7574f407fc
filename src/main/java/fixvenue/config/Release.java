package fixvenue.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** What the build recorded about itself. */
public final class Release {
  public static final String VERSION = version();

  private Release() {}

  private static String version() {
    try (InputStream in = Release.class.getResourceAsStream("/fixvenue/release.properties")) {
      Properties properties = new Properties();
      properties.load(requireNonNull(in));
      return properties.getProperty("version", "unknown");
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
