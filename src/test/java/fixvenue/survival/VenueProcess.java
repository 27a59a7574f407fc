package fixvenue.survival;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fixvenue.session.Peer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code venue serve} in a process of its own, on free ports, with its data in {@code data}. */
final class VenueProcess implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("ready fix=(\\d+) http=(\\d+)");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 180;

  private final Process process;
  private final Path errors;
  private int fixPort;
  private int httpPort;

  /**
   * Starts it in a folder that has a {@code venue.yaml}. {@code launcher} ends with java's options.
   */
  private VenueProcess(Path home, List<String> launcher) throws IOException {
    List<String> command = new ArrayList<>(launcher);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "fixvenue.cli.Main"));
    command.addAll(List.of("serve", "--config", home.resolve("venue.yaml").toString()));
    command.addAll(List.of("--data", home.resolve("data").toString()));
    command.addAll(List.of("--fix-port", "0", "--http-port", "0"));
    errors = Files.createTempFile(home, "errors", ".txt");
    process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
  }

  static void configure(Path home, String yaml) throws IOException {
    Files.writeString(Files.createDirectories(home).resolve("venue.yaml"), yaml);
  }

  static VenueProcess launch(Path home) throws IOException {
    return launch(home, "-Xmx256m");
  }

  static VenueProcess launch(Path home, String heap) throws IOException {
    return new VenueProcess(home, java(heap));
  }

  /** To the venue, a ceiling on the size of its files is a disk that fills. */
  static VenueProcess launchOnSmallDisk(Path home, int blocks) throws IOException {
    List<String> launcher =
        new ArrayList<>(List.of("sh", "-c", "ulimit -f " + blocks + " && exec \"$@\"", "sh"));
    launcher.addAll(java("-Xmx256m"));
    return new VenueProcess(home, launcher);
  }

  private static List<String> java(String heap) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(
        java,
        heap,
        "-XX:+ExitOnOutOfMemoryError",
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-XX:-UsePerfData");
  }

  VenueProcess ready() throws IOException {
    BufferedReader out = process.inputReader(StandardCharsets.UTF_8);
    CompletableFuture<Void> watchdog =
        CompletableFuture.runAsync(
            this::kill, CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS));
    Matcher ready = READY.matcher(String.valueOf(out.readLine()));
    watchdog.cancel(false);
    assertThat(ready.matches()).as("the ready line; its errors were: %s", errors()).isTrue();
    fixPort = Integer.parseInt(ready.group(1));
    httpPort = Integer.parseInt(ready.group(2));
    return this;
  }

  int fixPort() {
    return fixPort;
  }

  Peer peer(String name) {
    return new Peer(fixPort, name);
  }

  JsonNode get(String path) throws IOException {
    return call("GET", path, "");
  }

  /** The body may use single quotes. */
  JsonNode put(String path, String body) throws IOException {
    return call("PUT", path, body);
  }

  void settle() throws IOException {
    call("POST", "settle", "{}");
  }

  JsonNode call(String method, String path, String body) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection)
            URI.create("http://127.0.0.1:" + httpPort + "/api/" + path)
                .toURL()
                .openConnection(Proxy.NO_PROXY);
    http.setRequestMethod(method);
    http.setReadTimeout(PATIENCE_SECONDS * 1000);
    if (!body.isEmpty()) {
      http.setDoOutput(true);
      http.setRequestProperty("Content-Type", "application/json");
      http.getOutputStream().write(body.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }
    if (http.getResponseCode() != 200) {
      InputStream error = http.getErrorStream();
      throw new IOException(
          "%s %s: %d %s"
              .formatted(
                  method, path, http.getResponseCode(), error == null ? "" : JSON.readTree(error)));
    }
    try (InputStream answer = http.getInputStream()) {
      return JSON.readTree(answer);
    }
  }

  String errors() throws IOException {
    return Files.readString(errors);
  }

  /** SIGTERM. */
  void terminate() {
    process.destroy();
  }

  /** SIGKILL. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  int exitCode() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("it has ended").isTrue();
    return process.exitValue();
  }

  @Override
  public void close() {
    kill();
  }
}
