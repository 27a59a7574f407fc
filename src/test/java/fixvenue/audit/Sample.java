package fixvenue.audit;

import fixvenue.config.Config;
import fixvenue.core.Exchange;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Level;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Times;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Child;
import fixvenue.core.order.FullState;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.InstructionsBuilder;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.OrderTerms;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import fixvenue.fix.Decimals;
import fixvenue.journal.Entry;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A short day in ABC, made by the core, whose records a test may then doctor. */
public final class Sample implements RecordedDay {
  /** The wall clock, at first. It moves a millisecond with each command. */
  public static final long NOON = Times.of(LocalDate.of(2030, 1, 7), LocalTime.NOON);

  private final Exchange core = new Exchange();
  private final List<Entry> entries = new ArrayList<>();
  private long wall = NOON;

  public Sample() {
    Rulebook rulebook = Config.defaults().rulebook();
    send(new Command.Configure(rulebook));
    rulebook.venues().forEach(venue -> send(new Command.AwayLink(venue.name(), true)));
    send(new Command.Define(Instrument.equity("ABC", price("10.00")), false));
  }

  public static long price(String text) {
    return Decimals.parse(text);
  }

  public static InstructionsBuilder bookOnly() {
    return Instructions.builder().handling(Handling.BOOK_ONLY);
  }

  public static Request request(String session, String clOrdId) {
    return new Request(new Owner(session, session), clOrdId, "", false);
  }

  /** An order written as "BROKER a buy 100 10.01". */
  public static Command.NewOrder order(String text, InstructionsBuilder terms) {
    String[] words = text.split(" ", -1);
    return new Command.NewOrder(
        request(words[0], words[1]),
        "ABC",
        Marking.valueOf(words[2].toUpperCase(Locale.ROOT)),
        Integer.parseInt(words[3]),
        price(words[4]),
        terms.build(),
        Caps.NONE);
  }

  public static Command.NewOrder order(String text) {
    return order(text, bookOnly());
  }

  public static Command replace(String session, String clOrdId, String original, int quantity) {
    return new Command.Replace(
        request(session, clOrdId), original, null, null, null, quantity, null, false, Caps.NONE);
  }

  /** A venue that shows 100 on each side. */
  public static Command quote(String venue, String bid, String ask) {
    return new Command.AwayQuote(
        venue, "ABC", List.of(new Level(price(bid), 100)), List.of(new Level(price(ask), 100)));
  }

  public Sample send(Command... commands) {
    for (Command command : commands) {
      wall += 1000;
      entries.add(new Entry(wall, command, core.process(wall, command)).stepByStep());
    }
    return this;
  }

  public Sample pass(Duration time) {
    wall += time.toNanos() / 1000;
    return send(new Command.Tick());
  }

  /** The latest child's venue fills so much of it, and ends it. */
  public Sample answer(int size) {
    Child child = last(Event.Routed.class).child();
    return send(
        new Command.ChildReport(
            child.venue(), child.id(), "e" + wall, size, child.price(), size, child.price(), true));
  }

  /** Puts a command's events on record, though the core never hears of it. */
  public Sample forge(Command command) {
    Exchange copy = new Exchange();
    core.snapshot(copy::apply);
    List<Event> forged = Event.stepByStep(copy.process(wall, command));
    entries.add(new Entry(wall, command, forged));
    // The core uses up as many event numbers, so that identifiers stay distinct.
    forged.forEach(event -> core.process(wall, new Command.Halt("NOSUCH", true)));
    return this;
  }

  /** Changes a component, such as "fill.size", of the last event of a kind. */
  public Sample doctor(Class<? extends Event> kind, String path, Object value) {
    Event event = last(kind);
    return rewrite(event, List.of((Event) with(event, path, value)));
  }

  public Sample erase(Class<? extends Event> kind) {
    return rewrite(last(kind), List.of());
  }

  public <T extends Event> T last(Class<T> kind) {
    return entries.stream()
        .flatMap(entry -> entry.events().stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  @Override
  public String name() {
    return CURRENT;
  }

  @Override
  public void read(Consumer<Event> opening, Consumer<Entry> each) {
    entries.forEach(each);
  }

  private Sample rewrite(Event event, List<Event> instead) {
    entries.replaceAll(
        entry ->
            new Entry(
                entry.wallMicros(),
                entry.command(),
                entry.events().stream()
                    .flatMap(each -> each.equals(event) ? instead.stream() : Stream.of(each))
                    .toList()));
    return this;
  }

  private static Object with(Object whole, String path, Object value) {
    Object record = whole instanceof OrderState order ? FullState.of(order) : whole;
    String[] steps = path.split("\\.", 2);
    List<Object> values = new ArrayList<>();
    try {
      for (RecordComponent part : record.getClass().getRecordComponents()) {
        Object was = part.getAccessor().invoke(record);
        if (part.getName().equals(steps[0])) {
          was = steps.length == 1 ? value : with(was, steps[1], value);
        } else if (was instanceof OrderTerms) {
          was = with(was, path, value);
        }
        values.add(was);
      }
      return record.getClass().getConstructors()[0].newInstance(values.toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(path, e);
    }
  }
}
