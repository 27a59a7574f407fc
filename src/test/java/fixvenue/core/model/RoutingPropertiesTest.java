package fixvenue.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Liquidity;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Request;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random strategies, balances, directed orders, faults, cancels and orders of answers. */
class RoutingPropertiesTest {
  private static final int COMMANDS = 600;
  private static final int MOST_ANSWERS = 2_000;

  @ParameterizedTest
  @EnumSource(names = {"ROUTING", "STANDARD_OPTION", "PENNY_OPTION", "BEYOND_THE_MODEL"})
  void hold(Regime regime) {
    for (long seed : Run.seeds(5).toArray()) {
      Run run = new Run(regime, seed);
      run.advance(COMMANDS);
      String name = regime + ", seed " + seed;
      everyRouteEnds(run, name);
      List<Run.Step> steps = run.advance(0);
      sharesAreConserved(steps, name);
      everyRequestGetsOneFinalAnswer(steps, name);
      noChildPassesAQuoteThatIsNotSwept(steps, name);
    }
  }

  /** Once trading is on, quotes stand still and venues answer, no child is left and none waits. */
  private static void everyRouteEnds(Run run, String name) {
    run.send(new Command.Halt(run.flow.instrument.symbol(), false));
    for (int i = 0; i < MOST_ANSWERS; i++) {
      run.flow.nextAnswer().ifPresent(run::send);
    }
    assertThat(run.core.view().childrenOut()).as(name).isEmpty();
    assertThat(run.core.view().orders())
        .as(name)
        .allMatch(
            order -> order.leaves() == 0 || order.resting() || order.instructions().type().isPeg());
  }

  /** What the venues said that they filled, each ExecID once, is what members and we were given. */
  private static void sharesAreConserved(List<Run.Step> steps, String name) {
    Map<String, Integer> reported = new HashMap<>();
    Map<Long, Integer> ended = new HashMap<>();
    int given = 0;
    for (Run.Step step : steps) {
      for (Event event : step.events()) {
        if (event instanceof Event.Filled filled) {
          ended.merge(filled.order().id(), filled.fill().size(), Integer::sum);
          given += filled.fill().liquidity() == Liquidity.ROUTED ? filled.fill().size() : 0;
        } else if (event instanceof Event.Cancelled cancelled) {
          ended.merge(cancelled.order().id(), cancelled.size(), Integer::sum);
        } else if (event instanceof Event.ErrorFilled error) {
          given += error.fill().size();
        }
        if (event instanceof Event.OrderEvent changed) {
          OrderState order = changed.order();
          assertThat(ended.getOrDefault(order.id(), 0) + order.leaves())
              .as(name)
              .isEqualTo(order.quantity());
        }
      }
      if (step.command() instanceof Command.ChildReport report) {
        reported.put(report.execId(), report.size());
      }
    }
    assertThat(given).as(name).isEqualTo(reported.values().stream().mapToInt(size -> size).sum());
  }

  private static void everyRequestGetsOneFinalAnswer(List<Run.Step> steps, String name) {
    List<String> asked = new ArrayList<>();
    List<String> answered = new ArrayList<>();
    for (Run.Step step : steps) {
      if (step.command() instanceof Command.NewOrder order) {
        asked.add(order.request().clOrdId());
      } else if (step.command() instanceof Command.Cancel cancel) {
        asked.add(cancel.request().clOrdId());
      } else if (step.command() instanceof Command.Replace replace) {
        asked.add(replace.request().clOrdId());
      }
      Event.stepByStep(step.events()).forEach(event -> answers(event).ifPresent(answered::add));
    }
    assertThat(answered.stream().sorted().toList())
        .as(name)
        .isEqualTo(asked.stream().sorted().toList());
  }

  private static Optional<String> answers(Event event) {
    Request request = null;
    if (event instanceof Event.Accepted accepted) {
      return Optional.of(accepted.order().clOrdId());
    } else if (event instanceof Event.Rejected rejected) {
      request = rejected.request();
    } else if (event instanceof Event.AmendmentRejected rejected) {
      request = rejected.request();
    } else if (event instanceof Event.Replaced replaced) {
      request = replaced.request();
    } else if (event instanceof Event.Cancelled cancelled) {
      request = cancelled.request();
    }
    return Optional.ofNullable(request).map(Request::clOrdId);
  }

  /** The audit checks each child against the quotes that it adds up itself. */
  private static void noChildPassesAQuoteThatIsNotSwept(List<Run.Step> steps, String name) {
    assertThat(new Tape(steps).findings()).as(name).isEmpty();
  }
}
