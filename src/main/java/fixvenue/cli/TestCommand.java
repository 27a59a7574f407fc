package fixvenue.cli;

import static java.util.Objects.requireNonNull;

import fixvenue.config.Config;
import fixvenue.script.Result;
import fixvenue.script.Runner;
import fixvenue.script.ScenarioFilter;
import fixvenue.script.Suite;
import fixvenue.script.report.Coverage;
import fixvenue.script.report.HtmlReport;
import fixvenue.script.report.JUnitXml;
import fixvenue.script.report.Progress;
import fixvenue.script.report.Tally;
import fixvenue.script.syntax.Scripts;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs scripts. */
@Command(
    name = "test",
    description =
        "Run scripts over real FIX sessions, against a venue of its own or a running one.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  ./venue test acceptance-tests --rule S1,S4 --fix all --html results.html"
    })
final class TestCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Scripts, or folders of *.fix files.")
  private List<Path> paths = List.of();

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "Only scenarios whose name or file contains this. May be repeated.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--rule",
      split = ",",
      paramLabel = "RULE",
      description = "Only scenarios that name one of these rules, or a rule of a group such as H.")
  private List<String> rules = new ArrayList<>();

  @Option(
      names = "--fix",
      split = ",",
      paramLabel = "VERSION",
      description = "4.2, 4.4, 5.0 or all. Default: the earliest that each scenario allows.")
  private List<String> versions = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "The configuration of the venue to start.")
  private @Nullable Path config;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Wait.class,
      description = "How long to wait for a message. Default: 5s.")
  private Duration timeout = Duration.ofSeconds(5);

  @Option(names = "--junit", paramLabel = "FILE", description = "Writes JUnit XML.")
  private @Nullable Path junit;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Writes an HTML report, with every message.")
  private @Nullable Path html;

  @Option(names = "--coverage", description = "Prints a table of the rules covered.")
  private boolean coverage;

  @Option(
      names = "--list",
      description = "Checks the scripts and lists their scenarios, without running them.")
  private boolean list;

  @Option(
      names = {"-v", "--verbose"},
      description = "Prints every step and message.")
  private boolean verbose;

  @Option(
      names = "--max-script-bytes",
      paramLabel = "N",
      description = "The largest script that is read. Default: 16 MiB.")
  private int maxBytes = Scripts.LARGEST_BYTES;

  @ArgGroup(exclusive = false, heading = "%nA venue that is already running:%n")
  private @Nullable ConnectOptions connect;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    Logs.warningsOnly();
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    if (connect != null && config != null) {
      throw new IllegalArgumentException(
          "--config is for a venue that this command starts, not for --connect");
    }
    Suite suite =
        Suite.read(paths, new ScenarioFilter(names, rules, versions), Math.max(0, maxBytes));
    suite.faults().forEach(fault -> err.println("error: " + fault));
    err.flush();
    if (suite.size() == 0) {
      if (suite.faults().isEmpty()) {
        throw new IllegalArgumentException("no scenario fits the filters");
      }
      writeReports(suite.unreadable());
      return 1;
    }
    if (list) {
      suite
          .scenarios()
          .forEach(s -> out.println(s.file() + ":" + s.line() + ": " + s.name() + " " + s.rules()));
      out.flush();
      return suite.faults().isEmpty() ? 0 : 1;
    }
    List<Result> results = run(suite, out);
    if (coverage) {
      out.println("\n" + new Coverage(results).table() + "\n");
    }
    Tally tally = Tally.of(results);
    out.printf(Locale.ROOT, "%s (%.1f s)%n", tally, tally.took().toMillis() / 1000.0);
    out.flush();
    writeReports(results);
    return tally.succeeded() ? 0 : 1;
  }

  private List<Result> run(Suite suite, PrintWriter out) {
    Progress progress = new Progress(out, suite.size(), verbose);
    try (Runner runner =
        connect != null
            ? Runner.against(connect.target(timeout))
            : Runner.starting(config == null ? Config.defaults() : Config.read(config), timeout)) {
      return suite.run(runner, progress::add, progress::endFile);
    }
  }

  private void writeReports(List<Result> results) {
    if (junit != null) {
      JUnitXml.write(junit, results);
    }
    if (html != null) {
      HtmlReport.ofTests(
          html, connect == null ? "started for this run" : connect.address(), results);
    }
  }
}
