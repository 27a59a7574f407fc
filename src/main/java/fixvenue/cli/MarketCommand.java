package fixvenue.cli;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.script.stage.ControlClient;
import fixvenue.simulator.flow.Regime;
import fixvenue.simulator.flow.Speed;
import fixvenue.text.TextFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** Moves a running venue's market, through its control API. */
@Command(
    name = "market",
    description = "Generate or replay quotes, trades and orders on a running venue.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"", "Example:", "  ./venue market generate --regime fast --seed 7"})
final class MarketCommand {
  private static final int MAX_FILE_BYTES = 256 << 20;
  private static final long POLL_MILLIS = 200;

  @Option(
      names = "--api",
      paramLabel = "URL",
      scope = ScopeType.INHERIT,
      description = "The control API, as a URL or a port (8080). Its token is in VENUE_TOKEN.")
  private String api = "8080";

  @Spec private @Nullable CommandSpec spec;

  @Command(
      description = "Starts the seeded generator. It runs until it is stopped.",
      footer = {"", "Example:", "  ./venue market generate --regime fall --symbols ABC,XYZ"})
  void generate(
      @Option(
              names = "--regime",
              paramLabel = "REGIME",
              defaultValue = "calm",
              description = "calm, fast, crossed or fall (${DEFAULT-VALUE}).")
          Regime regime,
      @Option(
              names = "--seed",
              paramLabel = "N",
              defaultValue = "1",
              description = "The same seed gives the same flow (${DEFAULT-VALUE}).")
          long seed,
      @Option(
              names = "--rate",
              paramLabel = "N",
              description = "Steps a second; 0 waits for 'step' (20, or 500 when fast).")
          @Nullable Integer rate,
      @Option(
              names = "--symbols",
              paramLabel = "SYMBOL",
              split = ",",
              description = "The instruments to move (all).")
          @Nullable List<String> symbols,
      @Option(names = "--no-orders", description = "Sends quotes and prints only.")
          boolean noOrders) {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("regime", regime.word());
    settings.put("seed", seed);
    settings.put("rate", rate == null ? regime.rate() : rate);
    settings.put("orders", !noOrders);
    if (symbols != null) {
      settings.put("symbols", symbols);
    }
    send("market/generator", settings);
  }

  @Command(
      description = "Replays quotes and trades from a CSV file, and shows its progress.",
      footer = {"", "Example:", "  ./venue market replay morning.csv --speed 10"})
  int replay(
      @Parameters(paramLabel = "FILE") Path file,
      @Option(
              names = "--speed",
              paramLabel = "SPEED",
              defaultValue = "1",
              description = "A multiple of real time, max, or step (${DEFAULT-VALUE}).")
          String speed,
      @Option(names = "--detach", description = "Returns at once, and leaves it playing.")
          boolean detach)
      throws InterruptedException {
    boolean stepped = Speed.parse(speed).equals(Speed.STEP);
    upload("market/replay?speed=" + ControlClient.encode(speed), file);
    if (detach || stepped) {
      status();
      return 0;
    }
    return follow();
  }

  @Command(
      description = "Plays the next steps of the generator or the replay.",
      footer = {"", "Example:", "  ./venue market step 10"})
  void step(@Parameters(paramLabel = "COUNT", defaultValue = "1") int count) {
    send("market/step", Map.of("count", count));
  }

  @Command(
      description = "Stops the flow. Its quotes and resting orders stay.",
      footer = {"", "Example:", "  ./venue market stop"})
  void stop() {
    send("market/stop", Map.of());
  }

  @Command(
      description = "Says what is playing.",
      footer = {"", "Example:", "  ./venue market status"})
  void status() {
    say(describe(client().get("market")));
  }

  @Command(
      description = "Lists instruments, with their prior closes, from a CSV file.",
      footer = {"", "Example:", "  ./venue market instruments closes.csv"})
  void instruments(@Parameters(paramLabel = "FILE") Path file) {
    say("instruments loaded: " + upload("instruments", file).path("count").asInt());
  }

  /** Prints a line whenever the percentage has changed. A replay that is cut short is a failure. */
  private int follow() throws InterruptedException {
    long percent = -1;
    while (true) {
      JsonNode status = client().get("market");
      long done = status.path("done").asLong();
      long total = status.path("total").asLong();
      if (total == 0 || !status.path("running").asBoolean()) {
        say(describe(status));
        return total > 0 && done == total ? 0 : 1;
      }
      if (done * 100 / total > percent) {
        percent = done * 100 / total;
        say(describe(status));
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  private static String describe(JsonNode status) {
    String source = status.path("source").asText();
    long done = status.path("done").asLong();
    long total = status.path("total").asLong();
    if (source.equals("none")) {
      return "nothing is playing";
    }
    String ended = total > 0 && done == total ? "finished" : "stopped";
    String state = status.path("running").asBoolean() ? "running" : ended;
    String of = total == 0 ? "" : " of %d (%d%%)".formatted(total, done * 100 / total);
    return "%s %s: step %d%s".formatted(source, state, done, of);
  }

  private void send(String path, Map<String, ?> body) {
    ControlClient.Reply reply =
        client().request("POST", path, ControlClient.JSON.valueToTree(body).toString());
    if (!reply.succeeded()) {
      throw new IllegalStateException(error(reply));
    }
    status();
  }

  /** The API says "line 3: ...", and the user is told "FILE:3: ...". */
  private JsonNode upload(String path, Path file) {
    TextFile text = TextFile.read(file, MAX_FILE_BYTES);
    ControlClient.Reply reply = client().request("POST", path, text.text());
    if (!reply.succeeded()) {
      String error = error(reply);
      throw new IllegalStateException(
          text.name()
              + (error.startsWith("line ") ? error.replaceFirst("line ", ":") : ": " + error));
    }
    return reply.body();
  }

  private static String error(ControlClient.Reply reply) {
    return reply.body().path("error").asText("the API answered " + reply.status());
  }

  private ControlClient client() {
    String url = api.matches("\\d+") ? "http://127.0.0.1:" + api : api;
    return new ControlClient(url.contains("://") ? url : "http://" + url, Secrets.token());
  }

  private void say(String line) {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    out.println(line);
    out.flush();
  }
}
