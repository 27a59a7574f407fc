package fixvenue.cli;

import static java.util.Objects.requireNonNull;

import fixvenue.config.Config;
import fixvenue.server.Venue;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a venue until it is told to stop. */
@Command(
    name = "serve",
    description = {
      "Run the venue.",
      "Prints 'ready fix=PORT http=PORT' once orders can be taken. Ctrl-C or SIGTERM logs the sessions out. The same command brings everything back, even after a crash."
    },
    footer = {"", "Example:", "  ./venue serve --data /tmp/venue --fix-port 0 --http-port 0"})
final class ServeCommand implements Callable<Integer> {
  private static final Logger LOG = LoggerFactory.getLogger(ServeCommand.class);

  @Mixin private VenueOptions options = new VenueOptions();

  @Option(
      names = "--check",
      description = "Start, and stop at once: a test of the configuration, ports and data folder.")
  private boolean check;

  @Override
  public Integer call() throws InterruptedException {
    Config config = options.config();
    try (Foreground foreground = new Foreground(() -> Venue.start(config))) {
      Venue venue = foreground.venue();
      LOG.info("The data folder is {}", requireNonNull(config.engine().data()).toAbsolutePath());
      LOG.info(
          "{} takes FIX on {} port {}, and HTTP on {} port {}",
          config.compId(),
          config.fix().host(),
          venue.fixPort(),
          config.http().host(),
          venue.httpPort());
      System.out.println("ready fix=" + venue.fixPort() + " http=" + venue.httpPort());
      return check ? 0 : foreground.await();
    }
  }
}
