package fixvenue.audit;

import static java.util.Objects.requireNonNull;

import fixvenue.core.Exchange;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.FullState;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.OrderTerms;
import fixvenue.core.order.Rule;
import fixvenue.journal.Entry;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs a day's commands again through this release's core, and compares what comes out. */
public final class Replay {
  private static final Pattern PRICE =
      Pattern.compile(
          ".*\\.(price|limit|ranked|display|target|notional|fee|nbb|nbo|(away|own)(Bid|Offer))");

  private final Exchange core = new Exchange();
  private long commands;
  private List<String> difference = List.of();

  private Replay() {}

  public static Replay of(RecordedDay day) {
    Replay replay = new Replay();
    day.read(replay.core::apply, replay::repeat);
    return replay;
  }

  /** How many commands were run, the one that differed included. */
  public long commands() {
    return commands;
  }

  /** The first difference, in lines; empty if there is none. */
  public List<String> difference() {
    return difference;
  }

  private void repeat(Entry entry) {
    if (!difference.isEmpty()) {
      return;
    }
    commands++;
    List<String> lines = new ArrayList<>();
    try {
      List<Event> events = Event.stepByStep(core.process(entry.wallMicros(), entry.command()));
      if (events.equals(entry.events())) {
        return;
      }
      compare(entry.events(), events, lines);
    } catch (RuntimeException failure) {
      lines.add("  replayed: the core failed with " + failure);
    }
    lines.add(0, "command " + commands + ", at " + Wording.time(entry.wallMicros()) + ", differs");
    lines.add(1, "  command:  " + describe(entry.command()));
    difference = lines.stream().map(Wording::printable).toList();
  }

  private static void compare(List<Event> recorded, List<Event> replayed, List<String> lines) {
    int same = 0;
    while (same < Math.min(recorded.size(), replayed.size())
        && recorded.get(same).equals(replayed.get(same))) {
      lines.add("  same:     " + describe(recorded.get(same++)));
    }
    lines.add("  recorded: " + (same < recorded.size() ? describe(recorded.get(same)) : "no more"));
    lines.add("  replayed: " + (same < replayed.size() ? describe(replayed.get(same)) : "no more"));
    if (same < Math.min(recorded.size(), replayed.size())) {
      fields("", recorded.get(same), replayed.get(same), lines);
    }
  }

  /** Lists the components in which two records of one kind differ. */
  private static void fields(
      String path, @Nullable Object recorded, @Nullable Object replayed, List<String> lines) {
    if (recorded instanceof Record && recorded.getClass().isInstance(replayed)) {
      for (RecordComponent part : recorded.getClass().getRecordComponents()) {
        String name = path.isEmpty() ? part.getName() : path + "." + part.getName();
        name = part.getType() == OrderTerms.class ? path : name;
        fields(name, value(part, recorded), value(part, requireNonNull(replayed)), lines);
      }
    } else if (!path.isEmpty() && !Objects.equals(recorded, replayed)) {
      lines.add(
          "    "
              + path
              + ": recorded "
              + show(path, recorded)
              + ", replayed "
              + show(path, replayed));
    }
  }

  private static String show(String path, @Nullable Object value) {
    return value instanceof Long price && PRICE.matcher(path).matches()
        ? Wording.price(price)
        : String.valueOf(value);
  }

  private static @Nullable Object value(RecordComponent part, Object record) {
    try {
      Object value = part.getAccessor().invoke(record);
      return value instanceof OrderState order ? FullState.of(order) : value;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + part, e);
    }
  }

  private static String describe(Command command) {
    if (command instanceof Command.NewOrder order) {
      return "%s of %s: %s, %s"
          .formatted(
              order.request().clOrdId(),
              order.request().owner().session(),
              Wording.order(order.marking(), order.quantity(), order.symbol(), order.limit()),
              Wording.instructions(order.instructions()));
    }
    return command.toString();
  }

  private static String describe(Event event) {
    String order =
        event instanceof Event.OrderEvent changed ? ", " + Wording.name(changed.order()) : "";
    Rule rule = event.cause().reason().rule();
    return "event %d, %s%s: %s%s"
        .formatted(
            event.cause().number(),
            event.getClass().getSimpleName(),
            order,
            event.sentence(),
            rule == null ? "" : " (" + rule + ")");
  }
}
