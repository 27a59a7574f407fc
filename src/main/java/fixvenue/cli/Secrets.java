package fixvenue.cli;

import java.util.Objects;

/**
 * What a guarded venue asks of a client. They come from the environment, and are empty if unset.
 */
final class Secrets {
  private Secrets() {}

  static String password() {
    return Objects.requireNonNullElse(System.getenv("VENUE_PASSWORD"), "");
  }

  static String token() {
    return token(Objects.requireNonNullElse(System.getenv("VENUE_TOKEN"), ""));
  }

  /** The JDK's HTTP clients would quote a token that they cannot send. */
  static String token(String given) {
    if (given.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "VENUE_TOKEN holds a control character, such as the line end of a Windows file");
    }
    return given;
  }
}
