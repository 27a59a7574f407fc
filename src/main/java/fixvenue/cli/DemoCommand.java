package fixvenue.cli;

import fixvenue.config.Config;
import fixvenue.demo.Filings;
import fixvenue.demo.Showroom;
import fixvenue.server.Venue;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows the venue at work. */
@Command(
    name = "demo",
    description = {
      "Start a venue with a moving market, and trade through a case from each filing.",
      "The venue has the default configuration and keeps nothing on disk. It stays up, with its console, until Ctrl-C."
    },
    footer = {"", "Example:", "  ./venue demo --http-port 8081"})
final class DemoCommand implements Callable<Integer> {
  private final Config config = Config.defaults().inMemory();

  @Option(
      names = "--fix-port",
      paramLabel = "N",
      converter = VenueOptions.Port.class,
      description = "Default: ${DEFAULT-VALUE}. 0 is any free port.")
  private int fixPort = config.fix().port();

  @Option(
      names = "--http-port",
      paramLabel = "N",
      converter = VenueOptions.Port.class,
      description = "Default: ${DEFAULT-VALUE}. 0 is any free port.")
  private int httpPort = config.http().port();

  @Option(names = "--exit", description = "Stops after the last case.")
  private boolean exit;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    Logs.warningsOnly();
    try (Foreground foreground =
        new Foreground(() -> Venue.start(config.withPorts(fixPort, httpPort)))) {
      Venue venue = foreground.venue();
      try (Showroom showroom =
          Showroom.open(venue.fixPort(), venue.httpPort(), venue.compId(), out)) {
        Filings.showAll(showroom);
        if (exit) {
          return 0;
        }
        out.printf(
            "%nThe market is moving, and the console is at http://127.0.0.1:%d/%n",
            venue.httpPort());
        out.printf(
            "Try: ./venue send buy 100 ABC market --connect %d%nCtrl-C stops the venue.%n",
            venue.fixPort());
        out.flush();
        showroom.stayLoggedOn();
      }
      return foreground.await();
    }
  }
}
