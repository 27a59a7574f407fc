package fixvenue.street;

import fixvenue.core.Exchange;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Selection;
import fixvenue.core.order.Reason;
import fixvenue.engine.Engine;
import fixvenue.simulator.flow.Generator;
import fixvenue.simulator.flow.GeneratorSettings;
import fixvenue.simulator.flow.InstrumentFile;
import fixvenue.simulator.flow.Listing;
import fixvenue.simulator.flow.Player;
import fixvenue.simulator.flow.Recording;
import fixvenue.simulator.flow.Speed;
import fixvenue.simulator.flow.Stage;
import fixvenue.simulator.flow.Step;
import fixvenue.text.BadFileException;
import fixvenue.text.TextFile;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Starts, steps and stops the one flow that moves a venue's market. A flow does not outlive the
 * process. Safe on any thread but the engine's.
 */
public final class LiveMarket {
  /** The most steps that one call may ask for. */
  public static final int MAX_STEPS = 100_000;

  /**
   * What is playing, or what played last.
   *
   * @param source "none", "generator" or "replay"
   * @param done the steps played
   * @param total a replay's steps; the generator has no end
   */
  public record Status(String source, boolean running, long done, @Nullable Long total) {}

  private record Flow(String source, Player player, @Nullable Long total) {}

  private final Engine engine;
  private final Map<AssetClass, List<String>> simulated;
  private final Supplier<Stage> stages;
  private volatile @Nullable Flow flow;

  LiveMarket(Engine engine, StreetSettings settings, Supplier<Stage> stages) {
    this.engine = engine;
    this.stages = stages;
    simulated =
        settings.venues().stream()
            .filter(venue -> venue.peer() == null)
            .collect(
                Collectors.groupingBy(
                    StreetSettings.Venue::assetClass,
                    Collectors.mapping(StreetSettings.Venue::name, Collectors.toList())));
  }

  public void generate(GeneratorSettings settings) {
    Speed speed = settings.rate() == 0 ? Speed.STEP : Speed.REAL_TIME;
    start("generator", new Generator(settings, listing()), speed, null);
  }

  /** A file with a fault starts nothing and stops nothing. */
  public void replay(TextFile file, Speed speed) {
    List<Step> steps = Recording.read(file, listing());
    start("replay", steps.iterator(), speed, (long) steps.size());
  }

  /** Plays the next steps, or as many as are left, and settles. */
  public void step(int count) {
    if (count < 1 || count > MAX_STEPS) {
      throw new IllegalArgumentException("count must be from 1 to " + MAX_STEPS);
    }
    Flow current = flow;
    if (current == null || !current.player.isRunning()) {
      throw new IllegalStateException("no flow is running: start the generator or a replay");
    }
    current.player.step(count);
  }

  /** Stops the flow and settles. Its quotes and resting orders stay. */
  public void stop() {
    halt();
    Street.settle(engine);
  }

  public Status status() {
    Flow current = flow;
    if (current == null) {
      return new Status("none", false, 0, null);
    }
    boolean running = current.player.isRunning();
    return new Status(current.source, running, current.player.done(), current.total);
  }

  /** Lists or changes every instrument in a CSV file, or none of them, and says how many. */
  public int loadInstruments(TextFile file) {
    List<InstrumentFile.Line> lines = InstrumentFile.read(file, listing());
    // Only the core knows what makes an instrument valid, so an empty one tries them first.
    Exchange trial = new Exchange();
    for (InstrumentFile.Line line : lines) {
      check(file, line, trial.process(Engine.wallMicros(), define(line.instrument())));
    }
    BadFileException fault = engine.query(() -> defineAll(file, lines)).join();
    if (fault != null) {
      throw fault;
    }
    Street.settle(engine);
    return lines.size();
  }

  /** Stops the flow, and waits for nothing that it caused. */
  synchronized void halt() {
    Flow current = flow;
    if (current != null) {
      current.player.stop();
    }
  }

  /** Forgets what played last. */
  synchronized void forget() {
    halt();
    flow = null;
  }

  Listing listing() {
    SortedMap<String, Instrument> instruments = new TreeMap<>();
    for (InstrumentState state : engine.query(() -> engine.view().instruments()).join()) {
      instruments.put(state.instrument().symbol(), state.instrument());
    }
    return new Listing(instruments, simulated);
  }

  /** The last flow's orders are cancelled, so that a seed starts from the same book each time. */
  private synchronized void start(
      String source, Iterator<Step> steps, Speed speed, @Nullable Long total) {
    halt();
    engine.submit(
        new Command.CancelOrders(
            VenueStage.MEMBER.session(), null, 0, Selection.ALL, Reason.OPERATOR));
    flow = new Flow(source, Player.start(steps, stages.get(), speed), total);
  }

  /** A listed instrument may refuse a change. Those go first, and a refusal undoes the others. */
  private @Nullable BadFileException defineAll(TextFile file, List<InstrumentFile.Line> lines) {
    List<Instrument> replaced = new ArrayList<>();
    try {
      for (InstrumentFile.Line line : lines) {
        InstrumentState before = engine.view().instrument(line.instrument().symbol());
        if (before != null) {
          check(file, line, engine.execute(define(line.instrument())));
          replaced.add(before.instrument());
        }
      }
    } catch (BadFileException refused) {
      replaced.forEach(instrument -> engine.execute(define(instrument)));
      return refused;
    }
    lines.forEach(line -> engine.execute(new Command.Define(line.instrument(), true)));
    return null;
  }

  private static Command define(Instrument instrument) {
    return new Command.Define(instrument, false);
  }

  private static void check(TextFile file, InstrumentFile.Line line, List<Event> events) {
    for (Event event : events) {
      if (event instanceof Event.Refused) {
        throw file.fault(line.number(), event.sentence());
      }
    }
  }
}
