package fixvenue.control;

import fixvenue.config.HttpSettings;
import fixvenue.session.Passwords;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides who may call. It is safe on any thread. */
final class Guard {
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  private static final Pattern BEARER = Pattern.compile("(?i)bearer +(.+)");

  private final HttpSettings settings;
  private final Set<String> names = new HashSet<>();

  /** The hash is slow by design, so the token is kept once it has matched. */
  private final AtomicReference<byte[]> knownToken = new AtomicReference<>();

  /** A page with a mistyped token makes several calls at once, and one hash answers them all. */
  private byte[] lastRefused = {};

  Guard(HttpSettings settings) {
    this.settings = settings;
    settings.allowedHosts().forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
    names.add(settings.host().toLowerCase(Locale.ROOT));
  }

  /** A web page can reach a local port across origins, or by pointing its own name at loopback. */
  void checkOrigin(Context request) {
    String host =
        Objects.requireNonNullElse(request.header("Host"), "localhost").toLowerCase(Locale.ROOT);
    String name = host.replaceFirst(":\\d+$", "");
    if (!LOOPBACK.matcher(name).matches()
        && !names.contains(name)
        && !name.equals(request.req().getLocalAddr())) {
      throw new Refusal(HttpStatus.FORBIDDEN, "the Host " + name + " is not in http.allowedHosts");
    }
    String origin = request.header("Origin");
    if (origin != null
        && !origin.equalsIgnoreCase("http://" + host)
        && !origin.equalsIgnoreCase("https://" + host)) {
      throw new Refusal(
          HttpStatus.FORBIDDEN, "a page at the Origin " + origin + " may not call this venue");
    }
  }

  void checkToken(Context request) {
    String hash = settings.tokenHash();
    if (hash == null) {
      return;
    }
    Matcher bearer =
        BEARER.matcher(Objects.requireNonNullElse(request.header("Authorization"), ""));
    if (!bearer.matches() || !isToken(bearer.group(1), hash)) {
      request.header("WWW-Authenticate", "Bearer");
      throw new Refusal(
          HttpStatus.UNAUTHORIZED, "send the venue's token as 'Authorization: Bearer TOKEN'");
    }
  }

  private boolean isToken(String offered, String hash) {
    byte[] bytes = offered.getBytes(StandardCharsets.UTF_8);
    if (knownToken.get() == null) {
      // One at a time, so that guessing cannot take every processor from trading.
      synchronized (this) {
        if (knownToken.get() == null && !MessageDigest.isEqual(bytes, lastRefused)) {
          if (Passwords.matches(offered, hash)) {
            knownToken.set(bytes);
          } else {
            lastRefused = bytes;
          }
        }
      }
    }
    return MessageDigest.isEqual(bytes, knownToken.get());
  }
}
