package fixvenue.journal;

import static fixvenue.journal.Recorder.NO_SNAPSHOTS;
import static fixvenue.journal.Samples.DAY;
import static fixvenue.journal.Samples.LIST_ABC;
import static fixvenue.journal.Samples.MORNING;
import static fixvenue.journal.Samples.bid;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.core.Exchange;
import fixvenue.core.market.Marking;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest {
  private static final Command OPEN = new Command.SetClock(MORNING);
  private static final Command NEXT_DAY = new Command.SetClock(MORNING + DAY);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, NO_SNAPSHOTS})
  void aCrashKeepsEveryCommittedBatchAndNothingOfTheOpenOne(long snapshotEvery) {
    Recorder first = new Recorder(folder, snapshotEvery);
    first.journal.notes().put("kept", "1");
    first.journal.notes().put("removed", "2");
    SessionStore store = first.journal.store("M");
    store.append("one".getBytes(ISO_8859_1));
    store.skip(2);
    store.append("four".getBytes(ISO_8859_1));
    store.setNextInbound(9);
    first.commit(LIST_ABC, bid("a"), bid("b"));
    first.journal.notes().remove("removed");
    first.commit(Samples.order("N", "s", Marking.SELL, 150, 1000));
    List<Event> committed = first.state();
    first.add(bid("lost"));
    store.setNextInbound(10);
    store.append("lost".getBytes(ISO_8859_1));
    first.journal.abandon();

    Recorder second = new Recorder(folder, snapshotEvery);
    SessionStore recovered = second.journal.store("M");
    assertThat(second.bids()).containsExactly("b");
    assertThat(second.state()).isEqualTo(committed);
    assertThat(second.journal.notes().under("")).isEqualTo(Map.of("kept", "1"));
    assertThat(List.of(recovered.nextInbound(), recovered.nextOutbound())).containsExactly(9, 5);
    assertThat(messages(recovered)).containsExactly("one", "", "", "four");
    second.journal.close();
  }

  @Test
  void aBatchOfManyFramesIsAllOrNothing() {
    Recorder first = new Recorder(folder, NO_SNAPSHOTS).commit(LIST_ABC);
    for (String batch : List.of("kept", "lost")) {
      for (int i = 0; i < 50; i++) {
        first.journal.store("M").append(new byte[60_000]);
        first.add(bid(batch + i));
      }
      assertThat(messages(first.journal.store("M")))
          .as("before the commit")
          .allMatch(text -> text.length() == 60_000);
      if (batch.equals("kept")) {
        first.journal.commit();
      }
    }
    first.journal.abandon();

    Recorder second = new Recorder(folder, NO_SNAPSHOTS);
    assertThat(second.bids()).hasSize(50).allMatch(id -> id.startsWith("kept"));
    assertThat(second.journal.store("M").nextOutbound()).isEqualTo(51);
    assertThat(second.journal.store("M").message(50)).hasSize(60_000);
    second.journal.close();
  }

  @Test
  void aRestartReadsNothingBeforeTheLatestSnapshot() throws IOException {
    Recorder first = new Recorder(folder, 1).commit(LIST_ABC);
    IntStream.range(0, 300).forEach(i -> first.commit(bid("b" + i)));
    first.journal.close();
    Catalog catalog = Catalog.ofCurrent(new DiskVolume(folder, false));
    assertThat(catalog.snapshots()).hasSize(1);
    assertThat(catalog.snapshots().lastKey()).isGreaterThan(2);
    for (String old : catalog.segments().headMap(catalog.snapshots().lastKey()).values()) {
      Files.delete(folder.resolve(old));
    }

    Recorder second = new Recorder(folder, 1);
    assertThat(second.state()).isEqualTo(first.state());
    second.journal.close();
  }

  @Test
  void anEndedDayIsArchivedAndEveryDayCanBeReadWhileTheVenueRuns() {
    Recorder venue = new Recorder(folder, NO_SNAPSHOTS).commit(OPEN, LIST_ABC, bid("a"), NEXT_DAY);
    List<Event> opening = venue.state();
    venue.commit(bid("b"));
    venue.add(bid("uncommitted"));

    JournalReader reader = JournalReader.of(folder);
    List<Day> days = reader.days();
    assertThat(days).extracting(Day::date).containsExactly(LocalDate.of(2030, 1, 7), null);
    assertThat(folder.resolve("archive/2030-01-07.00000002/00000001.log")).exists();
    List<Event> snapshot = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    reader.read(days.get(0), snapshot::add, entries::add);
    assertThat(snapshot).isEmpty();
    assertThat(entries).isEqualTo(venue.entries.subList(0, 4));
    reader.read(days.get(1), snapshot::add, entries::add);
    assertThat(snapshot).isEqualTo(opening);
    assertThat(entries).isEqualTo(venue.entries.subList(0, 5));
    venue.journal.close();
  }

  @Test
  void aDayThatEndsAfterItWasListedDoesNotRunOnIntoTheNext() {
    Recorder venue = new Recorder(folder, NO_SNAPSHOTS).commit(OPEN, LIST_ABC);
    JournalReader reader = JournalReader.of(folder);
    Day open = reader.days().get(0);
    venue.commit(NEXT_DAY).commit(bid("tomorrow"));

    List<Entry> entries = new ArrayList<>();
    reader.read(open, event -> {}, entries::add);

    assertThat(entries).extracting(Entry::command).containsExactly(OPEN, LIST_ABC, NEXT_DAY);
    venue.journal.close();
  }

  @Test
  void aStoreKeepsTheDayThatEndedAndForgetsTheOneBefore() throws IOException {
    Recorder first = new Recorder(folder, NO_SNAPSHOTS).commit(OPEN);
    SessionStore store = first.journal.store("M");
    store.append("monday".getBytes(ISO_8859_1));
    store.age();
    first.commit(NEXT_DAY);
    store.append("tuesday".getBytes(ISO_8859_1));
    first.commit(LIST_ABC);
    assertThat(messages(store)).containsExactly("monday", "tuesday");
    store.age();
    first.commit(new Command.SetClock(MORNING + 2 * DAY)).journal.close();

    Recorder second = new Recorder(folder, NO_SNAPSHOTS);
    assertThat(messages(second.journal.store("M"))).containsExactly("", "tuesday");
    second.journal.close();

    Files.delete(folder.resolve("archive/2030-01-08.00000003/00000002.log"));
    Recorder third = new Recorder(folder, NO_SNAPSHOTS);
    assertThat(messages(third.journal.store("M"))).containsExactly("", "");
    third.journal.close();
  }

  @Test
  void aSegmentThatIsListedButGoneIsOneThatIsNoLongerKept() throws IOException {
    Recorder venue = new Recorder(folder, NO_SNAPSHOTS).commit(OPEN);
    venue.journal.store("M").append("monday".getBytes(ISO_8859_1));
    venue.commit(NEXT_DAY);

    // A dangling link stands for a file that is deleted between the listing and the opening.
    Path segment = folder.resolve("archive/2030-01-07.00000002/00000001.log");
    Files.delete(segment);
    Files.createSymbolicLink(segment, folder.resolve("gone"));

    assertThat(messages(venue.journal.store("M"))).containsExactly("");
    venue.journal.close();
  }

  @Test
  void messagesAreFoundAcrossPreallocatedSegments() throws IOException {
    Volume volume = new MemoryVolume();
    Recorder first = new Recorder(volume, true, NO_SNAPSHOTS);
    SessionStore store = first.journal.store("M");
    List<String> sent = new ArrayList<>();
    while (Catalog.ofCurrent(volume).segments().size() < 3) {
      sent.add(sent.size() + "x".repeat(30_000));
      store.append(sent.get(sent.size() - 1).getBytes(ISO_8859_1));
      first.commit(LIST_ABC);
    }
    assertThat(messages(store)).isEqualTo(sent);
    first.journal.abandon();

    assertThat(messages(new Recorder(volume, true, NO_SNAPSHOTS).journal.store("M")))
        .isEqualTo(sent);
  }

  @Test
  void inMemoryALongDayAndOldDaysAreForgottenAndTheRestStillReads() {
    Recorder venue = new Recorder(1).commit(OPEN, LIST_ABC);
    IntStream.range(0, 1000).forEach(i -> venue.commit(bid("b" + i)));
    JournalReader reader = venue.journal.reader();
    Exchange rebuilt = new Exchange();
    List<Entry> entries = new ArrayList<>();
    reader.read(reader.days().get(0), rebuilt::apply, entries::add);
    entries.forEach(entry -> entry.events().forEach(rebuilt::apply));
    assertThat(entries).hasSizeBetween(1, 999);
    assertThat(Samples.bids(rebuilt.view())).isEqualTo(venue.bids());

    IntStream.rangeClosed(1, 10)
        .forEach(week -> venue.commit(new Command.SetClock(MORNING + 7L * week * DAY)));
    assertThat(reader.days()).hasSize(6);
    reader.days().forEach(day -> reader.read(day, event -> {}, entry -> {}));
  }

  @Test
  void inMemoryADayThatEndsJustAfterASnapshotKeepsTheStretchBeforeIt() {
    Recorder venue = new Recorder(100_000).commit(OPEN);
    SessionStore store = venue.journal.store("M");
    for (int stretch = 0; stretch < 3; stretch++) {
      store.append(new byte[100_000]);
      venue.commit(LIST_ABC);
    }

    venue.commit(NEXT_DAY);

    assertThat(messages(store)).extracting(String::length).containsExactly(0, 0, 100_000);
    JournalReader reader = venue.journal.reader();
    List<Entry> entries = new ArrayList<>();
    reader.read(reader.days().get(0), event -> {}, entries::add);
    assertThat(entries).extracting(Entry::command).containsExactly(LIST_ABC, NEXT_DAY);
  }

  @Test
  void aFolderWithNoJournalIsNotCreatedByAReader() {
    Path none = folder.resolve("none");
    assertThatThrownBy(JournalReader.of(none)::days).hasMessage(none + " holds no journal");
    assertThat(none).doesNotExist();
  }

  private static List<String> messages(SessionStore store) {
    return IntStream.range(1, store.nextOutbound())
        .mapToObj(store::message)
        .map(bytes -> bytes == null ? "" : new String(bytes, ISO_8859_1))
        .toList();
  }
}
