package fixvenue.cli;

import static java.util.Objects.requireNonNull;

import fixvenue.bench.BenchMarket;
import fixvenue.bench.FixPort;
import fixvenue.bench.Load;
import fixvenue.bench.LoadRun;
import fixvenue.bench.Mix;
import fixvenue.bench.PercentileTable;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code ./venue bench}. */
@Command(
    name = "bench",
    description = {
      "Load a running venue over FIX, and print its latency and throughput.",
      "It lists symbols of its own, BENCH0 and up, and leaves its resting orders there.",
      "A password is taken from VENUE_PASSWORD, and the API's token from VENUE_TOKEN."
    },
    showDefaultValues = true,
    footer = {"", "Example:", "  ./venue bench --rate 5000 --sessions 4 --seconds 20"})
final class BenchCommand implements Callable<Integer> {
  private static final int DAY_SECONDS = 86_400;
  private static final int SECONDS_TO_STOP = 2;

  @Option(names = "--host", description = "The venue's host.")
  String host = "127.0.0.1";

  @Option(names = "--fix-port", paramLabel = "N", description = "Its FIX port.")
  int fixPort = 9878;

  @Option(names = "--http-port", paramLabel = "N", description = "Its HTTP port.")
  int httpPort = 8080;

  @Option(names = "--sender", description = "Sessions log on as this and a number from 1.")
  String sender = "BENCH";

  @Option(names = "--target", description = "The venue's CompID.")
  String target = "VENUE";

  @Option(names = "--tls", description = "FIX over TLS, with the JVM's trust and key stores.")
  boolean tls;

  @Option(names = "--strict", description = "Send the tags that the strict profile requires.")
  boolean strict;

  @Option(names = "--rate", paramLabel = "N", description = "Requests a second; 0 for the most.")
  int rate = 1000;

  @Option(
      names = "--in-flight",
      paramLabel = "N",
      description = "With --rate 0, the most requests that await an answer.")
  int inFlight = Load.DEFAULT_IN_FLIGHT;

  @Option(names = "--mix", description = "Weights of limit, cancel, ioc and routed.")
  String mix = Mix.DEFAULT;

  @Option(names = "--sessions", paramLabel = "N", description = "FIX sessions.")
  int sessions = 1;

  @Option(names = "--symbols", paramLabel = "N", description = "Symbols.")
  int symbols = 1;

  @Option(names = "--warm-up", paramLabel = "N", description = "Seconds before measuring.")
  int warmUp = 3;

  @Option(names = "--seconds", paramLabel = "N", description = "Seconds to measure.")
  int seconds = 10;

  @Option(names = "--seed", paramLabel = "N", description = "The same seed sends the same flow.")
  long seed = 1;

  @Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    URI api = api();
    Load load = load();
    BenchMarket market = new BenchMarket(api, Secrets.token());
    PrintWriter err = requireNonNull(spec).commandLine().getErr();
    err.println("Listing " + symbols + (symbols == 1 ? " symbol." : " symbols."));
    err.flush();
    market.prepare(load);
    BenchProgress progress = new BenchProgress(err, Ansi.AUTO.enabled(), load);
    LoadRun run = new LoadRun(load, progress::show);
    CountDownLatch printed = new CountDownLatch(1);
    Thread sender = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(run, sender, printed), "shutdown"));
    try (progress) {
      run.run();
    } finally {
      // What was measured before a failure is worth having too.
      if (run.tally().answered() > 0) {
        spec.commandLine().getOut().append(PercentileTable.of(run.tally())).flush();
      }
      printed.countDown();
    }
    return run.tally().rejected() == 0 ? 0 : 1;
  }

  /** Ctrl-C ends the load early, and leaves time for its table, even if the venue has stalled. */
  private static void stop(LoadRun run, Thread sender, CountDownLatch printed) {
    run.stop();
    try {
      if (!printed.await(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
        sender.interrupt();
        var unused = printed.await(SECONDS_TO_STOP, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private URI api() {
    within("--http-port", httpPort, 1, 65_535);
    try {
      return new URI("http", null, host, httpPort, "/api/", null, null);
    } catch (URISyntaxException bad) {
      throw new ParameterException(
          requireNonNull(spec).commandLine(),
          "--host takes a name or an address alone, not '" + host + "'",
          bad);
    }
  }

  private Load load() {
    within("--fix-port", fixPort, 1, 65_535);
    within("--rate", rate, 0, 10_000_000);
    within("--in-flight", inFlight, 1, Load.MOST_IN_FLIGHT);
    if (rate > 0
        && requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--in-flight")) {
      throw new ParameterException(
          spec.commandLine(), "--in-flight needs --rate 0: a fixed rate does not wait for answers");
    }
    within("--sessions", sessions, 1, 1000);
    within("--symbols", symbols, 1, 100_000);
    within("--warm-up", warmUp, 0, DAY_SECONDS);
    within("--seconds", seconds, 1, DAY_SECONDS);
    FixPort port =
        new FixPort(
            new InetSocketAddress(host, fixPort),
            sender,
            target,
            Secrets.password(),
            tls ? storesOfTheJvm() : null,
            strict);
    try {
      return new Load(
          port,
          sessions,
          symbols,
          Mix.parse(mix),
          rate,
          inFlight,
          Duration.ofSeconds(warmUp),
          Duration.ofSeconds(seconds),
          Long.MAX_VALUE,
          seed);
    } catch (IllegalArgumentException bad) {
      throw new ParameterException(
          requireNonNull(spec).commandLine(), "--mix: " + bad.getMessage(), bad);
    }
  }

  private static SSLContext storesOfTheJvm() {
    try {
      return SSLContext.getDefault();
    } catch (NoSuchAlgorithmException unusable) {
      // The JDK's own message is null for a key store that is missing.
      throw new IllegalStateException(
          "cannot open the JVM's key or trust store: check the files and passwords in javax.net.ssl.keyStore and javax.net.ssl.trustStore",
          unusable);
    }
  }

  private void within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new ParameterException(
          requireNonNull(spec).commandLine(), option + " must be from " + least + " to " + most);
    }
  }
}
