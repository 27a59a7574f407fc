package fixvenue.audit;

import fixvenue.core.model.Flow;
import fixvenue.core.model.Regime;
import fixvenue.engine.Engine;
import fixvenue.engine.EngineSettings;
import fixvenue.journal.Journal;
import fixvenue.journal.JournalReader;
import java.nio.file.Path;
import java.util.List;

/** Writes real data folders. */
public final class DataFolders {
  private DataFolders() {}

  /** Has an engine journal seeded random flow, over as many days as that takes. */
  public static List<RecordedDay> ofFlow(Path folder, Regime regime, long seed, int commands) {
    Flow flow = new Flow(regime, seed);
    try (Engine engine = Engine.open(new EngineSettings(folder, false))) {
      engine.start();
      flow.setUp().forEach(command -> engine.call(command).join());
      for (int i = 0; i < commands; i++) {
        flow.observe(engine.call(flow.next()).join());
      }
    }
    return RecordedDay.allIn(JournalReader.of(folder));
  }

  /** Journals a sample's records as they stand, doctored or not. */
  public static Path of(Path folder, Sample day) {
    Journal journal = Journal.open(folder, false, Long.MAX_VALUE, event -> {});
    day.read(
        opening -> {},
        entry -> journal.record(entry.wallMicros(), entry.command(), entry.events()));
    journal.close();
    return folder;
  }
}
