package fixvenue.benchmark;

import fixvenue.bench.BenchMarket;
import fixvenue.bench.Load;
import fixvenue.bench.LoadRun;
import fixvenue.bench.Tally;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A venue or a peer, in a process of its own on free loopback ports. */
final class Server implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("ready fix=(\\d+) http=(\\d+)");
  private static final Pattern PEER_NEEDS =
      Pattern.compile("test-classes|quickfixj-core|mina-core|slf4j-api");

  final int fixPort;
  final double millisToReady;
  private final int httpPort;
  private final Process process;
  private final Path data;
  private @Nullable BenchMarket market;

  private Server(Path data, String... command) throws IOException {
    this.data = data;
    Path log = data.resolveSibling(data.getFileName() + ".log");
    long start = System.nanoTime();
    process = new ProcessBuilder(command).redirectError(Redirect.appendTo(log.toFile())).start();
    BufferedReader output = process.inputReader(StandardCharsets.UTF_8);
    Matcher ready = READY.matcher(String.valueOf(output.readLine()));
    if (!ready.matches()) {
      process.destroyForcibly();
      throw new IOException("the server did not start: " + Files.readString(log));
    }
    millisToReady = (System.nanoTime() - start) / 1e6;
    fixPort = Integer.parseInt(ready.group(1));
    httpPort = Integer.parseInt(ready.group(2));
  }

  /** A venue as it is shipped: the launcher, the default configuration and a new data folder. */
  static Server venue() throws IOException {
    return venue(newFolder());
  }

  private static Server venue(Path data) throws IOException {
    return new Server(
        data, "./venue", "serve", "--data", data.toString(), "--fix-port", "0", "--http-port", "0");
  }

  static Server bareAcceptor() throws IOException {
    return peer(BareAcceptor.class);
  }

  static Server syncedEcho() throws IOException {
    return peer(SyncedEcho.class);
  }

  private static Server peer(Class<?> main) throws IOException {
    Path data = newFolder();
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(PEER_NEEDS.asPredicate())
            .collect(Collectors.joining(File.pathSeparator));
    return new Server(data, jdkTool("java"), "-cp", classPath, main.getName(), data.toString());
  }

  /** A new folder on the disk that holds the checkout. */
  static Path newFolder() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(Path.of("target", "bench")), "data");
  }

  /** Kills the venue as a crash would, and starts it again on the same folder. */
  Server crashAndRestart() throws IOException {
    process.destroyForcibly().onExit().join();
    return venue(data);
  }

  /** One for all calls: each would leave idle connections, which weigh on the venue's heap. */
  BenchMarket market() {
    if (market == null) {
      market = new BenchMarket(URI.create("http://127.0.0.1:" + httpPort + "/api/"), "");
    }
    return market;
  }

  Tally run(Load load) throws IOException, InterruptedException {
    if (httpPort != 0) {
      market().prepare(load);
    }
    return send(load);
  }

  /** For a load whose symbols are listed already. */
  Tally send(Load load) throws IOException, InterruptedException {
    Tally tally = LoadRun.run(load);
    if (tally.rejected() > 0) {
      throw new IOException("orders were rejected: " + tally.firstRejection());
    }
    return tally;
  }

  void suspend() throws IOException, InterruptedException {
    signal("STOP");
  }

  void resume() throws IOException, InterruptedException {
    signal("CONT");
  }

  void syncFiles() throws IOException {
    try (Stream<Path> files = Files.walk(data)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
          channel.force(true);
        }
      }
    }
  }

  Duration cpuTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** The bytes of the objects that survive a full collection. */
  double liveHeap() throws IOException {
    Process histogram =
        new ProcessBuilder(jdkTool("jcmd"), Long.toString(process.pid()), "GC.class_histogram")
            .start();
    Matcher total =
        Pattern.compile("Total\\s+\\d+\\s+(\\d+)")
            .matcher(new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    if (!total.find()) {
      throw new IOException("jcmd gave no histogram");
    }
    return Double.parseDouble(total.group(1));
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    if (Files.exists(data)) {
      try (Stream<Path> files = Files.walk(data)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private void signal(String name) throws IOException, InterruptedException {
    String command = "kill -" + name + " " + process.pid();
    if (new ProcessBuilder("sh", "-c", command).inheritIO().start().waitFor() != 0) {
      throw new IOException(command + " failed");
    }
  }

  private static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }
}
