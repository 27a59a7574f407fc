package fixvenue.audit.recorder;

import fixvenue.audit.RecordedDay;
import fixvenue.core.Exchange;
import fixvenue.core.message.Command;
import fixvenue.core.message.Rulebook;
import fixvenue.gateway.GatewaySettings;
import fixvenue.journal.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a recorded day as a script: one scenario, and another after each reset of the venue. */
public final class Recorder {
  /**
   * What to record, and for which venue.
   *
   * @param symbol null for all
   * @param rulebook of the venue that will run the script
   */
  public record Settings(
      @Nullable String symbol,
      Rulebook rulebook,
      Map<Character, String> venuesByLetter,
      GatewaySettings sessions) {}

  /** Rebuilt from the recorded events. It decides nothing. */
  private final Exchange recorded = new Exchange();

  private final Settings settings;
  private final String title;
  private final List<String> lines = new ArrayList<>();
  private Scene scene;
  private int scenarios;

  private Recorder(String day, Settings settings) {
    this.settings = settings;
    String symbols = settings.symbol() == null ? "Orders" : settings.symbol();
    title = symbols + (day.equals(RecordedDay.CURRENT) ? " as recorded" : " as recorded on " + day);
    scene = new Scene(recorded, settings);
  }

  /** The script's scenarios, as lines; none if the day has no order to record. */
  public static List<String> script(RecordedDay day, Settings settings) {
    Recorder recorder = new Recorder(day.name(), settings);
    day.read(recorder.recorded::apply, recorder::record);
    recorder.endScenario();
    return recorder.lines;
  }

  private void record(Entry entry) {
    if (entry.command() instanceof Command.Reset) {
      endScenario();
      scene = new Scene(recorded, settings);
    }
    scene.record(entry.command(), entry.events());
  }

  private void endScenario() {
    Draft draft = scene.finish();
    if (!draft.isEmpty()) {
      scenarios++;
      lines.addAll(draft.scenario(scenarios == 1 ? title : title + ", part " + scenarios));
    }
  }
}
