package fixvenue.script;

import fixvenue.config.Config;
import fixvenue.fix.FixVersion;
import fixvenue.script.stage.Stage;
import fixvenue.script.stage.Target;
import fixvenue.script.syntax.Scenario;
import fixvenue.server.Venue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs scenarios one after another. It belongs to one thread. */
public final class Runner implements AutoCloseable {
  private final @Nullable Target running;
  private final Supplier<Config> usualConfig;
  private final Duration patience;
  private final Map<Optional<Path>, Venue> started = new HashMap<>();

  private Runner(@Nullable Target running, Supplier<Config> usualConfig, Duration patience) {
    this.running = running;
    this.usualConfig = usualConfig;
    this.patience = patience;
  }

  /** Starts venues of its own, in memory and on free ports: one for each configuration. */
  public static Runner starting(Supplier<Config> config, Duration patience) {
    return new Runner(null, config, patience);
  }

  /** Uses a venue that is already running. */
  public static Runner against(Target target) {
    return new Runner(target, Config::defaults, target.patience());
  }

  public Result run(Scenario scenario, FixVersion version) {
    if (running != null && scenario.config() != null) {
      return Result.skipped(scenario, version, "needs a venue started with " + scenario.config());
    }
    Target target = running != null ? running : own(scenario.config());
    Stage stage = new Stage(target, version);
    if (target.reset()) {
      stage.api().post("reset", Map.of("empty", scenario.listsInstruments(), "sessions", true));
    }
    return new Performance(scenario, stage).run(step -> {});
  }

  @Override
  public void close() {
    started.values().forEach(Venue::close);
  }

  private Target own(@Nullable Path configFile) {
    Venue venue =
        started.computeIfAbsent(
            Optional.ofNullable(configFile),
            file ->
                Venue.start(
                    file.map(Config::read).orElseGet(usualConfig).onFreePorts().inMemory()));
    return Target.local(venue.fixPort(), venue.httpPort(), venue.compId(), patience);
  }
}
