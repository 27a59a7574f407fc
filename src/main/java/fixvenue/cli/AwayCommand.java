package fixvenue.cli;

import fixvenue.config.Config;
import fixvenue.config.HttpSettings;
import fixvenue.control.ControlServer;
import fixvenue.simulator.SimulatorSettings;
import fixvenue.simulator.Simulators;
import fixvenue.street.StreetSettings;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs simulated away venues in a process of their own. */
@Command(
    name = "away",
    description = {
      "Run the simulated away venues alone, on loopback.",
      "They share one FIX port, and each one's CompID is its name. Their books and behaviour are set"
          + " over HTTP, under /api/away. Prints 'ready fix=PORT http=PORT'."
    },
    footer = {"", "Example:", "  ./venue away INET ARCA --fix-port 9900 --http-port 8090"})
final class AwayCommand implements Callable<Integer> {
  @Parameters(paramLabel = "VENUE", description = "The configured venues to run. Default: all.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "The venue's configuration, for its CompID, the away venues and their books.")
  private @Nullable Path file;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Keep books, orders and sequence numbers here. Default: in memory.")
  private @Nullable Path data;

  @Option(
      names = "--fix-port",
      paramLabel = "N",
      converter = VenueOptions.Port.class,
      description = "Default: ${DEFAULT-VALUE}. 0 is any free port.")
  private int fixPort = 9900;

  @Option(
      names = "--http-port",
      paramLabel = "N",
      converter = VenueOptions.Port.class,
      description = "Default: ${DEFAULT-VALUE}. 0 is any free port.")
  private int httpPort = 8090;

  @Override
  public Integer call() throws InterruptedException {
    Config config = file == null ? Config.defaults() : Config.read(file);
    Path folder = data == null ? null : data.resolve("away");
    try (Simulators simulators = Simulators.start(chosen(config.street()), folder);
        ControlServer server = ControlServer.startAway(onLoopback(config.http()), simulators)) {
      // Every answer was saved before it left, so a signal has nothing to finish, and is no
      // failure.
      Runtime.getRuntime().addShutdownHook(new Thread(() -> Runtime.getRuntime().halt(0)));
      System.out.println("ready fix=" + simulators.port() + " http=" + server.port());
      new CountDownLatch(1).await();
      return 0;
    }
  }

  private SimulatorSettings chosen(StreetSettings street) {
    List<String> known = street.venues().stream().map(StreetSettings.Venue::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(name + " is not one of the away venues " + known);
      }
    }
    return street.simulators(fixPort, venue -> names.isEmpty() || names.contains(venue.name()));
  }

  private HttpSettings onLoopback(HttpSettings http) {
    return new HttpSettings(
        InetAddress.getLoopbackAddress().getHostAddress(),
        httpPort,
        http.tokenHash(),
        List.of(),
        http.bodyBytes(),
        http.uploadBytes());
  }
}
