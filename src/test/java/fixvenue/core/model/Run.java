package fixvenue.core.model;

import fixvenue.core.Exchange;
import fixvenue.core.book.Crowd;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.OrderState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** The core, fed by random flow. */
public final class Run {
  /** A command and what the core made of it. */
  public record Step(Command command, List<Event> events) {}

  final Exchange core = new Exchange();
  final Flow flow;
  private final List<Step> steps = new ArrayList<>();

  public Run(Regime regime, long seed) {
    flow = new Flow(regime, seed);
    flow.setUp().forEach(this::send);
  }

  /** The seeds to try: {@code -Dseeds=N} asks for more than the suite's own number. */
  public static LongStream seeds(int usual) {
    long first = Long.getLong("firstSeed", 1);
    return LongStream.range(first, first + Integer.getInteger("seeds", usual));
  }

  /** Runs so many more commands, and gives every step so far, the set-up included. */
  public List<Step> advance(int commands) {
    for (int i = 0; i < commands; i++) {
      next();
    }
    return List.copyOf(steps);
  }

  Step next() {
    return send(flow.next());
  }

  Step send(Command command) {
    Step step = new Step(command, Crowd.leftOut(core.process(Flow.WALL, command)));
    flow.observe(step.events());
    steps.add(step);
    return step;
  }

  String symbol() {
    return flow.instrument.symbol();
  }

  List<OrderState> book(Side side) {
    return core.view().book(symbol(), side);
  }
}
