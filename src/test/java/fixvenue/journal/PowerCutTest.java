package fixvenue.journal;

import static fixvenue.journal.Samples.DAY;
import static fixvenue.journal.Samples.LIST_ABC;
import static fixvenue.journal.Samples.MORNING;
import static fixvenue.journal.Samples.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.core.Exchange;
import fixvenue.core.market.Marking;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Fails the disk at every single step of a run with snapshots, day ends, a restart and a stop. */
class PowerCutTest {
  private static final List<Command> COMMANDS =
      List.of(
          new Command.SetClock(MORNING),
          LIST_ABC,
          bid("a"),
          bid("b"),
          new Command.SetClock(MORNING + DAY),
          bid("c"),
          Samples.order("N", "s", Marking.SELL, 150, 1000),
          new Command.SetClock(MORNING + 2 * DAY),
          bid("d"));

  private int committed;

  @Test
  void whatWasCommittedIsRecoveredWhereverTheDiskFails() throws IOException {
    Random random = new Random(7);
    int changes = 0;
    try (Warnings warnings = new Warnings("fixvenue.journal")) {
      for (FailingDisk disk = new FailingDisk(0);
          !survives(disk);
          disk = new FailingDisk(++changes)) {
        for (int cut = 0; cut < 3; cut++) {
          checkRecovery(disk.afterPowerCut(random));
        }
        checkRecovery(disk.afterKill());
      }
      assertThat(warnings.lines()).anyMatch(line -> line.contains("torn tail"));
    }
    assertThat(changes).isGreaterThan(100);
  }

  @Test
  void aBatchWhoseSyncFailedIsNotRecoveredFromTheCache() throws IOException {
    FailingDisk disk = new FailingDisk(Integer.MAX_VALUE);
    Recorder venue = new Recorder(disk, false, Recorder.NO_SNAPSHOTS).commit(LIST_ABC, bid("a"));

    disk.failNextSync();
    assertThatThrownBy(() -> venue.commit(bid("b"))).hasMessageContaining("Input/output error");
    venue.journal.abandon();

    assertThat(new Recorder(disk.afterKill(), false, Recorder.NO_SNAPSHOTS).bids())
        .containsExactly("a");
  }

  private boolean survives(FailingDisk disk) {
    committed = 0;
    try {
      Recorder venue = new Recorder(disk, false, 1);
      for (Command command : COMMANDS) {
        venue.add(command);
        venue.journal.store("M").append(new byte[] {(byte) committed});
        venue.journal.commit();
        committed++;
        venue.journal.maintain(venue.exchange::snapshot);
        if (committed == 6) {
          venue.journal.abandon();
          venue = new Recorder(disk, false, 1);
        }
      }
      venue.journal.close();
      return true;
    } catch (IOException | JournalException e) {
      assertThat(e).hasMessageContaining("No space left on device");
      return false;
    }
  }

  private void checkRecovery(Volume found) throws IOException {
    Recorder venue = new Recorder(found, false, 1);
    SessionStore store = venue.journal.store("M");
    int recovered = store.nextOutbound() - 1;
    assertThat(recovered).isBetween(committed, committed + 1);
    List<Command> expected = COMMANDS.subList(0, recovered);
    Exchange exchange = new Exchange();
    expected.forEach(command -> exchange.process(MORNING, command));
    List<Event> state = new ArrayList<>();
    exchange.snapshot(state::add);
    assertThat(venue.state()).isEqualTo(state);
    for (int i = 0; i < recovered; i++) {
      assertThat(store.message(i + 1)).containsExactly(i);
    }

    venue.journal.commit();
    venue.journal.maintain(venue.exchange::snapshot);
    JournalReader reader = venue.journal.reader();
    List<Command> onRecord = new ArrayList<>();
    reader.days().forEach(day -> reader.read(day, e -> {}, entry -> onRecord.add(entry.command())));
    assertThat(onRecord).isEqualTo(expected);
    assertThat(reader.days()).hasSize(recovered >= 8 ? 3 : recovered >= 5 ? 2 : 1);
  }
}
