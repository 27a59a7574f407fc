package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Schedule;
import fixvenue.core.market.Ticks;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Rulebook;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Section T: hours, expiry, market orders and halts. */
class TradingDayTest {
  private final Pit pit = new Pit();

  @Test
  void theFirstJumpOfTheClockEndsTheOrdersOfASeriesThatHasExpired() {
    Pit lastDay = new Pit(Instrument.option("ABC300118C00010000", Ticks.STANDARD));
    lastDay.order("b buy 1@2.00");
    assertThat(lastDay.clock("2030-01-18T10:00")).isEmpty();

    Pit later = new Pit(Instrument.option("ABC300118C00010000", Ticks.STANDARD));
    later.order("b buy 1@2.00");
    assertThat(later.clock("2030-01-22T10:00")).containsExactly("b cancelled 1 X T2");
  }

  @Test
  void hoursThatEndBeforeNowEndTheDay() {
    pit.clock("2030-01-07T10:00");
    pit.order("s sell 100@10.01");
    pit.order("b buy 100@10.01");
    pit.restrict(true);
    pit.clock("2030-01-07T16:45");

    pit.run(hours("08:00", "16:30"));

    assertThat(daysEnded()).containsExactly("2030-01-07");
    pit.clock("2030-01-08T10:00");
    assertThat(standing().instrument().priorClose()).isEqualTo(Pit.price("10.01"));
    assertThat(standing().restricted()).isTrue();
    assertThat(pit.order("b buy 100@9.00")).startsWith("b accepted");
    pit.clock("2030-01-09T10:00");
    assertThat(standing().restricted()).isFalse();
  }

  @Test
  void hoursThatBeginAfterNowLeaveTheDayToEndLater() {
    pit.clock("2030-01-07T08:15");
    pit.run(hours("09:00", "17:00"));
    assertThat(daysEnded()).isEmpty();
    pit.clock("2030-01-07T17:00");
    assertThat(daysEnded()).containsExactly("2030-01-07");
  }

  @Test
  void hoursThatReopenADayDoNotShortenARestriction() {
    pit.clock("2030-01-07T10:00");
    pit.restrict(true);
    pit.clock("2030-01-07T17:30");

    pit.run(hours("08:00", "20:00"));

    pit.clock("2030-01-08T19:00");
    assertThat(standing().restricted()).isTrue();
    pit.clock("2030-01-09T08:00");
    assertThat(standing().restricted()).isFalse();
  }

  @Test
  void aNewVenueThatOpensInTheEveningEndsNoDay() {
    assertThat(new Exchange().process(Shorthand.time("2030-01-07T18:00"), hours("08:00", "17:00")))
        .hasAtLeastOneElementOfType(Event.Configured.class)
        .noneMatch(Event.DayEnded.class::isInstance);
  }

  @Test
  void eachTimeInForceEndsAtItsOwnTime() {
    pit.clock("2030-01-07T08:00");
    pit.order("gtx buy 100@9.00 gtx");
    pit.order("day buy 100@9.00");
    pit.order("gtd buy 100@9.00 until=2030-01-07T12:00");
    pit.order("long buy 100@9.00 until=2030-02-07T12:00");
    assertThat(pit.clock("2030-01-07T16:00"))
        .containsExactly("gtd cancelled 100 X T2", "day cancelled 100 X T2");
    assertThat(pit.order("late buy 100@9.00")).containsExactly("late rejected A TIME_IN_FORCE");
    assertThat(pit.clock("2030-01-07T17:00"))
        .containsExactly("gtx cancelled 100 X T2", "long cancelled 100 X T2");
    assertThat(pit.order("shut buy 100@9.00 gtx")).containsExactly("shut rejected A T1");
    pit.clock("2035-01-08T08:00");
    assertThat(pit.order("day buy 100@9.00"))
        .containsExactly("day accepted", "day booked 100@9.00 S1");
    assertThat(pit.clock("2035-01-08T07:00"))
        .containsExactly(
            "refused: the clock only moves forward, and stands at 2035-01-08T08:00-05:00");
  }

  @Test
  void aMarketOrderStopsAtItsCollar() {
    assertThat(pit.order("none buy 100 market"))
        .containsExactly("none accepted", "none cancelled 100 N T3");
    pit.order("s1 sell 100@20.10");
    pit.order("s2 sell 100@21.10");
    pit.order("s3 sell 100@21.11");
    assertThat(pit.order("b buy 300 market"))
        .containsExactly(
            "b accepted",
            "b fill 100@20.10",
            "s1 fill 100@20.10",
            "b fill 100@21.10",
            "s2 fill 100@21.10",
            "b cancelled 100 N T3");
  }

  @Test
  void aHaltLeavesOnlyCancels() {
    pit.order("a buy 100@10.00");
    pit.run(new Command.Halt("ABC", true));
    assertThat(pit.order("s sell 100@10.00")).containsExactly("s rejected H T4");
    assertThat(pit.replace("a2", "a", null, 50, null)).containsExactly("a2 refused HALTED");
    assertThat(pit.cancel("x", "a")).containsExactly("a cancelled 100 U REQUESTED");
  }

  private static Command hours(String preOpening, String end) {
    Schedule schedule =
        new Schedule(
            false,
            LocalTime.parse(preOpening),
            Schedule.DEFAULT.open(),
            Schedule.DEFAULT.close(),
            LocalTime.parse(end),
            List.of());
    return new Command.Configure(
        new Rulebook(schedule, Rulebook.Fees.NONE, Rulebook.Fees.NONE, List.of(), List.of()));
  }

  private List<String> daysEnded() {
    return pit.history.stream()
        .filter(Event.DayEnded.class::isInstance)
        .map(event -> ((Event.DayEnded) event).date().toString())
        .toList();
  }

  private InstrumentState standing() {
    return pit.exchange.view().instrument("ABC");
  }
}
