package fixvenue.cli;

import static java.util.Objects.requireNonNull;

import fixvenue.audit.RecordedDay;
import fixvenue.audit.recorder.Recorder;
import fixvenue.config.Config;
import fixvenue.script.Result;
import fixvenue.script.Runner;
import fixvenue.script.ScenarioFilter;
import fixvenue.script.Suite;
import fixvenue.script.Verdict;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Turns a recorded day into a script, and runs it. */
@Command(
    name = "record",
    description =
        "Turn a recorded day, by default the latest that has orders, into a script that passes.",
    sortOptions = false,
    footer = {"", "Example:", "  ./venue record --data data --symbol ABC --out bug-17.fix"})
final class RecordCommand implements Callable<Integer> {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  @Mixin private final RecordOptions records = new RecordOptions();

  @Option(names = "--symbol", paramLabel = "SYMBOL", description = "Only this symbol's orders.")
  private @Nullable String symbol;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description =
          "The configuration to run the script on, if the venue had other away venues or hours.")
  private @Nullable Path config;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The script to write. Default: standard output.")
  private @Nullable Path file;

  @Option(names = "--no-check", description = "Does not run the script to see that it passes.")
  private boolean unchecked;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    Logs.warningsOnly();
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    List<String> script = script();
    Path written = file == null ? Files.createTempFile("recorded", ".fix") : file;
    try {
      Files.write(written, script);
      if (file == null) {
        script.forEach(out::println);
      }
      return unchecked || passes(written, err) ? 0 : 1;
    } finally {
      out.flush();
      err.flush();
      if (file == null) {
        Files.deleteIfExists(written);
      }
    }
  }

  private List<String> script() {
    Config venue = config == null ? Config.defaults() : Config.read(config);
    Recorder.Settings settings =
        new Recorder.Settings(symbol, venue.rulebook(), venue.venuesByLetter(), venue.gateway());
    List<RecordedDay> days = records.days();
    for (int i = days.size() - 1; i >= 0; i--) {
      List<String> scenarios = Recorder.script(days.get(i), settings);
      if (!scenarios.isEmpty()) {
        return Stream.concat(heading(), scenarios.stream()).toList();
      }
    }
    throw new IllegalArgumentException(
        "the records have no order" + (symbol == null ? "" : " in " + symbol));
  }

  private Stream<String> heading() {
    String about = "# Written by ./venue record. Each expectation is a report as it was sent.";
    if (config == null) {
      return Stream.of(about);
    }
    Path path = config.toAbsolutePath().normalize();
    if (file != null) {
      path = requireNonNull(file.toAbsolutePath().normalize().getParent()).relativize(path);
    }
    return Stream.of(about, "config \"" + path.toString().replace('\\', '/') + "\"");
  }

  private static boolean passes(Path script, PrintWriter err) {
    Suite suite =
        Suite.read(
            List.of(script),
            new ScenarioFilter(List.of(), List.of(), List.of()),
            Integer.MAX_VALUE - 8);
    List<String> faults = new ArrayList<>(suite.faults());
    if (faults.isEmpty()) {
      try (Runner runner = Runner.starting(Config.defaults(), PATIENCE)) {
        suite.run(runner, result -> {}, name -> {}).stream()
            .filter(result -> result.verdict() != Verdict.PASSED)
            .map(Result::detail)
            .forEach(faults::add);
      }
    }
    if (faults.isEmpty()) {
      err.println("the script passes");
    } else {
      err.println("error: the script was written, but this release does not do what was recorded:");
      faults.forEach(err::println);
    }
    return faults.isEmpty();
  }
}
