package fixvenue.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.Exchange;
import fixvenue.core.message.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A core that is rebuilt, at any point, is the same core. */
class RebuildTest {
  private static final int CUTS = 6;
  private static final int COMMANDS_A_CUT = 60;

  @ParameterizedTest
  @EnumSource
  void fromItsEvents(Regime regime) {
    staysEqual(
        regime, run -> run.advance(0).stream().flatMap(step -> step.events().stream()).toList());
  }

  @ParameterizedTest
  @EnumSource
  void fromASnapshot(Regime regime) {
    staysEqual(regime, run -> snapshot(run.core));
  }

  @ParameterizedTest
  @EnumSource
  void theSameInputsGiveTheSameOutputs(Regime regime) {
    Run.seeds(1)
        .forEach(
            seed -> {
              Exchange second = new Exchange();
              for (Run.Step step : new Run(regime, seed).advance(400)) {
                assertThat(second.process(Flow.WALL, step.command())).isEqualTo(step.events());
              }
            });
  }

  /** Rebuilds a copy at each cut, and keeps every copy running beside the original. */
  private static void staysEqual(Regime regime, Function<Run, List<Event>> source) {
    for (long seed : Run.seeds(1).toArray()) {
      Run run = new Run(regime, seed);
      List<Exchange> copies = new ArrayList<>();
      for (int cut = 0; cut < CUTS; cut++) {
        Exchange rebuilt = new Exchange();
        source.apply(run).forEach(rebuilt::apply);
        copies.add(rebuilt);
        for (Exchange copy : copies) {
          assertThat(snapshot(copy)).as("seed %d", seed).isEqualTo(snapshot(run.core));
          assertThat(copy.nextDeadline()).isEqualTo(run.core.nextDeadline());
        }
        for (int i = 0; i < COMMANDS_A_CUT + seed % 7; i++) {
          Run.Step step = run.next();
          for (Exchange copy : copies) {
            assertThat(copy.process(Flow.WALL, step.command()))
                .as("seed %d, %s", seed, step.command())
                .isEqualTo(step.events());
          }
        }
      }
    }
  }

  private static List<Event> snapshot(Exchange core) {
    List<Event> events = new ArrayList<>();
    core.snapshot(events::add);
    return events;
  }
}
