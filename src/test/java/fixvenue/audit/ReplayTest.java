package fixvenue.audit;

import static fixvenue.audit.Sample.order;
import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.message.Event;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private final Sample day =
      new Sample().send(order("MAKER s sell 100 10.01"), order("BROKER b buy 100 10.02"));

  @Test
  void trueRecordsShowNoDifference() {
    Replay replay = Replay.of(day);

    assertThat(replay.difference()).isEmpty();
    assertThat(replay.commands()).isEqualTo(11);
  }

  @Test
  void showsTheFirstDifferenceOnly() {
    day.doctor(Event.Filled.class, "fill.price", Sample.price("10.02"));
    day.send(order("BROKER later buy 100 10.00")).erase(Event.Booked.class);

    assertThat(Replay.of(day).difference())
        .startsWith(
            "command 11, at 2030-01-07T12:00:00.011000-05:00, differs",
            "  command:  b of BROKER: buy 100 ABC at 10.02, Day, Book only")
        .endsWith("    fill.price: recorded 10.02, replayed 10.01")
        .noneMatch(line -> line.contains("later"));
  }

  @Test
  void showsAnEventThatTheRecordsLack() {
    day.erase(Event.Filled.class);

    assertThat(Replay.of(day).difference())
        .contains("  recorded: no more")
        .last()
        .asString()
        .contains("Filled, s of MAKER");
  }
}
