package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Side;
import fixvenue.core.market.Ticks;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Selection;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mass requests by symbol, root, side, session and member, beside a walk of the whole day. */
class MassSelectionTest {
  private static final String CALL = "ABC300118C00010000";
  private static final String PUT = "ABC300118P00010000";
  private static final String OTHER_CALL = "XYZ300118C00010000";
  private static final Map<String, String> ROOTS =
      Map.of(CALL, "ABC", PUT, "ABC", OTHER_CALL, "XYZ");
  private static final String[] SYMBOLS = {"ABC", "XYZ", CALL, PUT, OTHER_CALL};
  private static final Owner[] OWNERS = {
    new Owner("S", "FIRM"), new Owner("T", "FIRM"), new Owner("U", "RIVAL")
  };

  private final Random random = new Random();
  private Exchange exchange = new Pit().exchange;
  private LocalDate today = LocalDate.of(2030, 1, 7);
  private int requests;

  MassSelectionTest() {
    run(new Command.SetClock(Shorthand.time(today + "T10:00")));
    run(new Command.Define(Instrument.equity("XYZ", Pit.price("10.00")), false));
    ROOTS.keySet().forEach(symbol -> define(Instrument.option(symbol, Ticks.ALL_PENNY)));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void eachTakesTheOpenOrdersThatItNamesOldestFirst(long seed) {
    random.setSeed(seed);
    int selected = 0;
    for (int step = 1; step <= 4000; step++) {
      enter(pick(OWNERS), pick(SYMBOLS), pick(Marking.BUY, Marking.SELL));
      if (step % 1000 == 0) {
        today = today.plusDays(1);
        run(new Command.SetClock(Shorthand.time(today + "T10:00")));
      } else if (step % 700 == 0) {
        Exchange restored = new Exchange();
        exchange.snapshot(restored::apply);
        exchange = restored;
      } else if (random.nextInt(8) == 0) {
        selected += massRequest();
      }
    }
    assertThat(selected).isGreaterThan(500);
  }

  @Test
  void aSeriesKeepsItsTicksOnlyWhileItHasAnOpenOrderItself() {
    enter(OWNERS[0], "ABC", Marking.BUY);
    enter(OWNERS[0], PUT, Marking.BUY);
    enter(OWNERS[2], CALL, Marking.BUY);
    Instrument coarser = Instrument.option(CALL, Ticks.STANDARD);
    assertThat(define(coarser)).singleElement().isInstanceOf(Event.Refused.class);

    run(new Command.MassCancel(request(OWNERS[2]), new Selection(CALL, null)));
    assertThat(define(coarser)).singleElement().isInstanceOf(Event.InstrumentChanged.class);
  }

  /** Checks one at random, and returns how many orders it was about. */
  private int massRequest() {
    Selection selection =
        new Selection(
            pick(null, null, "ABC", "XYZ", CALL, OTHER_CALL, "UNLISTED"),
            pick(null, null, null, "ABC", "XYZ"),
            pick(null, null, Side.BUY, Side.SELL));
    Owner owner = pick(OWNERS);
    int kind = random.nextInt(3);
    String session = kind < 2 ? owner.session() : pick(null, null, owner.session());
    String member = kind < 2 ? null : pick(null, "FIRM");
    List<Long> expected = walkTheDay(session, member, selection);
    Command command =
        switch (kind) {
          case 0 -> new Command.MassStatus(request(owner), selection);
          case 1 -> new Command.MassCancel(request(owner), selection);
          default -> new Command.CancelOrders(session, member, 0, selection, Reason.OPERATOR);
        };
    assertThat(run(command).stream().map(MassSelectionTest::orderOf).filter(order -> order != null))
        .as("%s", command)
        .map(OrderState::id)
        .isEqualTo(expected);
    return expected.size();
  }

  private List<Long> walkTheDay(String session, String member, Selection selection) {
    return exchange
        .view()
        .orders()
        .filter(order -> order.leaves() > 0)
        .filter(order -> fits(session, order.owner().session()))
        .filter(order -> fits(member, order.owner().member()))
        .filter(order -> fits(selection.symbol(), order.symbol()))
        .filter(order -> fits(selection.underlying(), ROOTS.get(order.symbol())))
        .filter(order -> fits(selection.side(), order.side()))
        .map(OrderState::id)
        .sorted()
        .toList();
  }

  private static boolean fits(Object asked, Object actual) {
    return asked == null || asked.equals(actual);
  }

  private static OrderState orderOf(Event event) {
    if (event instanceof Event.StatusReported status) {
      return status.order();
    }
    return event instanceof Event.Cancelled cancelled ? cancelled.order() : null;
  }

  /** Bids are from 9.98 to 10.00 and offers from 10.00 to 10.02, so some trade. */
  private void enter(Owner owner, String symbol, Marking marking) {
    long limit = marking.side().beyond(Pit.price("10.00"), -random.nextInt(3) * Pit.price("0.01"));
    Instructions plain = Instructions.builder().build();
    run(new Command.NewOrder(request(owner), symbol, marking, 100, limit, plain, Caps.NONE));
  }

  private List<Event> define(Instrument instrument) {
    return run(new Command.Define(instrument, false));
  }

  private Request request(Owner owner) {
    return new Request(owner, "r" + ++requests, "", false);
  }

  private List<Event> run(Command command) {
    return exchange.process(Pit.WALL, command);
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
