package fixvenue.core.model;

import fixvenue.core.book.Crowd;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** Runs the core and the model side by side, and describes their first disagreement. */
final class Comparison {
  /** Listing a book unlinks the orders that have left it, which would hide a late unlinking. */
  private static final int COMMANDS_A_LOOK_IN_A_CROWD = 50;

  private final Run run;
  private final Model model;
  private final Set<Reason> reached;

  Comparison(Regime regime, long seed, Set<Reason> reached) {
    run = new Run(regime, seed);
    model = new Model(run.flow.instrument, regime.venues(), Flow.START);
    this.reached = reached;
  }

  /** With {@code crowded}, so many orders rest in another symbol that the book is a large one. */
  Optional<String> firstDisagreement(int commands, boolean crowded) {
    for (int i = 0; i < commands; i++) {
      if (crowded) {
        Crowd.gather(run.core, Flow.WALL);
      }
      List<Side> sides =
          crowded && (i + 1) % COMMANDS_A_LOOK_IN_A_CROWD != 0 ? List.of() : List.of(Side.values());
      Command command = run.flow.next();
      List<OrderState> before = sides.stream().flatMap(side -> run.book(side).stream()).toList();
      List<Event> events = Event.stepByStep(run.send(command).events());
      events.forEach(event -> reached.add(event.cause().reason()));
      List<String> expected = new ArrayList<>(model.process(command));
      List<String> actual = new ArrayList<>(Outcomes.of(events));
      for (Side side : sides) {
        model.market.book(side).forEach(order -> expected.add(Outcomes.row(order)));
        run.book(side).forEach(order -> actual.add(Outcomes.row(order)));
      }
      expected.add(model.market.quotes().toString());
      actual.add(String.valueOf(run.core.view().quotes(run.symbol())));
      if (!expected.equals(actual)) {
        return Optional.of(describe(i, command, before, events, expected, actual));
      }
      model.identifyChildren(childIds(events));
    }
    return Optional.empty();
  }

  private static List<Long> childIds(List<Event> events) {
    return events.stream()
        .filter(Event.Routed.class::isInstance)
        .map(event -> ((Event.Routed) event).child().id())
        .toList();
  }

  private String describe(
      int index,
      Command command,
      List<OrderState> before,
      List<Event> events,
      List<String> expected,
      List<String> actual) {
    StringJoiner text = new StringJoiner("\n");
    text.add("command " + index + ": " + Describe.command(command));
    before.forEach(order -> text.add("before: " + Describe.order(order)));
    model.market.away.values().forEach(venue -> text.add("away: " + Describe.away(venue)));
    events.forEach(event -> text.add("event: " + Describe.event(event)));
    int same = 0;
    while (expected.get(same).equals(actual.get(same))) {
      same++;
    }
    text.add("model: " + expected.subList(same, Math.min(same + 4, expected.size())));
    return text.add("core:  " + actual.subList(same, Math.min(same + 4, actual.size()))).toString();
  }
}
