package fixvenue.cli;

import static java.util.Objects.requireNonNull;

import fixvenue.certify.Board;
import fixvenue.certify.Certification;
import fixvenue.certify.Checklists;
import fixvenue.config.Config;
import fixvenue.script.OwnVenue;
import fixvenue.script.report.HtmlReport;
import fixvenue.script.report.JUnitXml;
import fixvenue.script.report.Tally;
import fixvenue.script.stage.Deadline;
import fixvenue.script.stage.Target;
import fixvenue.script.syntax.Act;
import fixvenue.script.syntax.Scenario;
import fixvenue.server.Venue;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Certifies an OMS. */
@Command(
    name = "certify",
    description = "Start a venue, wait for an OMS to log on, and walk it through checklists.",
    sortOptions = false,
    footer = {"", "Example:", "  ./venue certify session orders --html certification.html"})
final class CertifyCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "CHECKLIST",
      description =
          "session, orders, short-sales, iso, post-only, routing, logout, or a script or folder of your own. Default: all seven.")
  private List<String> checklists = new ArrayList<>();

  @Option(
      names = "--session",
      paramLabel = "COMPID",
      description = "The OMS's SenderCompID. Default: the first to log on.")
  private @Nullable String session;

  @Option(
      names = "--skip",
      paramLabel = "TEXT",
      description = "Skips the steps whose name or checklist contains this. May be repeated.")
  private List<String> skips = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Wait.class,
      description = "How long the OMS has for each message. Default: 2m.")
  private Duration timeout = Duration.ofMinutes(2);

  @Option(
      names = "--logon-timeout",
      paramLabel = "TIME",
      converter = Wait.class,
      description = "How long it has to log on at first. Default: 10m.")
  private Duration logonTimeout = Duration.ofMinutes(10);

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "The report. Default: certification.html.")
  private Path html = Path.of("certification.html");

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "JUnit XML. Default: the report's name, with .xml.")
  private @Nullable Path junit;

  @Mixin private VenueOptions options = new VenueOptions();

  @Option(
      names = "--list",
      description = "Prints the steps and their instructions, without running them.")
  private boolean list;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    Logs.warningsOnly();
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    List<Scenario> items =
        (checklists.isEmpty() ? Checklists.BUILT_IN : checklists)
            .stream().flatMap(name -> Checklists.read(name).stream()).toList();
    for (String skip : skips) {
      if (items.stream().noneMatch(item -> item.isCalled(skip))) {
        throw new IllegalArgumentException("--skip '" + skip + "' fits no step; --list shows them");
      }
    }
    if (list) {
      items.forEach(item -> describe(item, out));
      out.flush();
      return 0;
    }
    Config config = options.inMemoryByDefault();
    String token = Secrets.token();
    if (config.http().tokenHash() != null && token.isEmpty()) {
      throw new IllegalArgumentException(
          "the configuration sets an HTTP token: put it in VENUE_TOKEN");
    }
    try (OwnVenue own = OwnVenue.open(config, Checklists.played(items), token)) {
      return certify(own.venue(), own.target(timeout), items, out);
    }
  }

  private int certify(Venue venue, Target target, List<Scenario> items, PrintWriter out) {
    Certification certification =
        new Certification(
            target, items, new Certification.Terms(session, skips, logonTimeout), out);
    Board board = certification.board();
    venue.certification(board::view, board::skip);
    out.println("ready fix=" + venue.fixPort() + " http=" + venue.httpPort());
    Optional.ofNullable(System.console()).ifPresent(terminal -> skipOnKey(terminal, board));
    Path xml =
        junit != null ? junit : Path.of(html.toString().replaceFirst("(?i)(\\.html?)?$", ".xml"));
    Tally tally =
        Tally.of(
            certification.run(
                results -> {
                  HtmlReport.ofCertification(html, board.view().session(), results);
                  JUnitXml.write(xml, results);
                }));
    out.printf("%n%s. The reports are %s and %s.%n", tally, html, xml);
    out.flush();
    return tally.succeeded() ? 0 : 1;
  }

  private static void describe(Scenario item, PrintWriter out) {
    out.println(item.file() + ": " + item.name());
    item.steps().stream()
        .filter(step -> step.act().role() == Act.Role.SAY)
        .forEach(step -> out.println("    " + step.saying()));
  }

  /** Reads only when a line is there, since a background job that reads the terminal is stopped. */
  private static void skipOnKey(Console terminal, Board board) {
    terminal.printf("Type s and Enter to skip a step.%n");
    Runnable listen =
        () -> {
          while (board.view().running()) {
            if (Deadline.in(Duration.ofSeconds(1)).await(CertifyCommand::isLineTyped)
                && String.valueOf(terminal.readLine()).matches("(?i)\\s*s(kip)?\\s*")) {
              board.skip();
            }
          }
        };
    Thread keys = new Thread(listen, "certify-keys");
    keys.setDaemon(true);
    keys.start();
  }

  private static boolean isLineTyped() {
    try {
      return System.in.available() > 0;
    } catch (IOException hungUp) {
      return false;
    }
  }
}
