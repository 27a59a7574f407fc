package fixvenue.cli;

import fixvenue.script.stage.ControlClient;
import fixvenue.script.stage.Door;
import fixvenue.script.stage.Target;
import fixvenue.script.stage.Transport;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to reach a venue that is already running. */
final class ConnectOptions {
  private static final Pattern ADDRESS = Pattern.compile("(?:(.+):)?(\\d{1,5})");
  private static final int HIGHEST_PORT = 65_535;

  @Option(
      names = "--connect",
      required = true,
      paramLabel = "[HOST:]PORT",
      description = "Its FIX port.")
  private String address = "";

  @Option(
      names = "--api",
      paramLabel = "URL",
      description =
          "Its control API, as a URL or a port. The venue is RESET before each scenario. Without this, the steps that need the API are skipped.")
  private @Nullable String api;

  @Option(
      names = "--no-reset",
      description = "Uses the API, but leaves the venue's state alone between scenarios.")
  private boolean noReset;

  @Option(
      names = "--comp-id",
      paramLabel = "ID",
      description = "Its CompID. Default: what the API says, or VENUE.")
  private @Nullable String compId;

  @Option(
      names = "--tls",
      description = "Speaks FIX over TLS, with the JVM's trust and key stores.")
  private boolean tls;

  @Option(
      names = "--member",
      paramLabel = "NAME=ID",
      description =
          "The SenderCompID for a member of the scripts. A password is taken from VENUE_PASSWORD, and the API's token from VENUE_TOKEN.")
  private Map<String, String> senders = new HashMap<>();

  String address() {
    return address;
  }

  Target target(Duration patience) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > HIGHEST_PORT) {
      throw new IllegalArgumentException(
          "--connect takes PORT or HOST:PORT, not '" + address + "'");
    }
    String host = Objects.requireNonNullElse(parts.group(1), Door.LOOPBACK);
    ControlClient client = api == null ? null : new ControlClient(url(host, api), Secrets.token());
    String named = client == null ? "VENUE" : client.get("venue").path("compId").asText();
    Door door =
        new Door(
            host,
            Integer.parseInt(parts.group(2)),
            Objects.requireNonNullElse(compId, named),
            tls ? Transport.TLS : Transport.PLAIN,
            Secrets.password());
    return new Target(door, client, client != null && !noReset, senders, patience);
  }

  private static String url(String host, String given) {
    if (given.matches("https?://.*")) {
      return given;
    }
    return "http://" + (given.matches("\\d+") ? host + ":" : "") + given;
  }
}
