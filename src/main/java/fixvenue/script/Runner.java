package fixvenue.script;

import fixvenue.config.Config;
import fixvenue.fix.FixVersion;
import fixvenue.script.message.StepFailure;
import fixvenue.script.stage.Stage;
import fixvenue.script.stage.Target;
import fixvenue.script.syntax.Scenario;
import fixvenue.text.BadFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs scenarios one after another. It belongs to one thread. */
public final class Runner implements AutoCloseable {
  private final @Nullable Target running;
  private final Function<Optional<Path>, Config> configs;
  private final Duration patience;
  private final Map<Optional<Path>, OwnVenue> started = new HashMap<>();

  private Runner(@Nullable Target running, Supplier<Config> usual, Duration patience) {
    this.running = running;
    this.configs = file -> file.map(Config::read).orElseGet(usual);
    this.patience = patience;
  }

  /**
   * Starts venues of its own: one with this configuration, and one for each that a script names.
   */
  public static Runner starting(Config config, Duration patience) {
    return new Runner(null, () -> config, patience);
  }

  /** Uses a venue that is already running. */
  public static Runner against(Target target) {
    return new Runner(target, Config::defaults, target.patience());
  }

  public Result run(Scenario scenario, FixVersion version) {
    if (running != null && scenario.config() != null) {
      return Result.skipped(scenario, version, "needs a venue started with " + scenario.config());
    }
    try {
      Stage stage = new Stage(running != null ? running : own(scenario.config()), version);
      if (stage.target().reset()) {
        stage.api().post("reset", Map.of("empty", scenario.listsInstruments(), "sessions", true));
      }
      return new Performance(scenario, stage).run(step -> {});
    } catch (BadFileException | StepFailure noVenue) {
      return Result.failed(scenario, version, String.valueOf(noVenue.getMessage()));
    }
  }

  @Override
  public void close() {
    started.values().forEach(OwnVenue::close);
  }

  private Target own(@Nullable Path configFile) {
    return started
        .computeIfAbsent(Optional.ofNullable(configFile), configs.andThen(OwnVenue::secluded))
        .target(patience);
  }
}
