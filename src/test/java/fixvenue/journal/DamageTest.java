package fixvenue.journal;

import static fixvenue.journal.Recorder.NO_SNAPSHOTS;
import static fixvenue.journal.Samples.LIST_ABC;
import static fixvenue.journal.Samples.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
  @TempDir Path folder;

  private final Warnings warnings = new Warnings(Journal.class);
  private Path segment;
  private int beforeLast;

  /** A venue that died after orders a, b and c. */
  @BeforeEach
  void crash() throws IOException {
    segment = folder.resolve("journal/00000001.log");
    Recorder venue = new Recorder(folder, NO_SNAPSHOTS).commit(LIST_ABC, bid("a"), bid("b"));
    beforeLast = (int) Files.size(segment);
    venue.commit(bid("c")).journal.abandon();
  }

  @AfterEach
  void stopListening() {
    warnings.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 12, 13, 14, 60})
  void aTornTailIsDroppedWithAWarningAndTradingGoesOn(int bytesWritten) throws IOException {
    edit(segment, bytes -> Arrays.copyOf(bytes, beforeLast + bytesWritten));

    new Recorder(folder, NO_SNAPSHOTS).commit(bid("d")).journal.close();
    assertThat(recovered()).containsExactly("a", "b", "d");
    assertThat(warnings.lines())
        .singleElement()
        .asString()
        .contains("torn tail", "byte " + beforeLast, segment.toString());
  }

  @Test
  void unusedSpaceIsNotATornTail() throws IOException {
    edit(segment, bytes -> Arrays.copyOf(bytes, 1 << 20));

    assertThat(recovered()).containsExactly("a", "b", "c");
    assertThat(warnings.lines()).isEmpty();
  }

  @Test
  void damageBeforeTheLastBatchIsRefused() throws IOException {
    flip(segment, beforeLast - 5);
    assertRefused("00000001.log is damaged at byte");
  }

  @Test
  void afterACleanStopEvenTheLastBatchIsProtected() throws IOException {
    new Recorder(folder, NO_SNAPSHOTS).commit(bid("d")).journal.close();
    Path last = folder.resolve("journal/00000002.log");
    flip(last, (int) Files.size(last) - Frame.HEADER_BYTES - 1);
    assertRefused("00000002.log is damaged at byte");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 13, 14, 100})
  void afterACleanStopALostEndIsNoTornTail(int lost) throws IOException {
    new Recorder(folder, NO_SNAPSHOTS).commit(bid("d"), bid("e")).journal.close();
    Path last = folder.resolve("journal/00000002.log");
    int size = (int) Files.size(last);

    edit(last, bytes -> Arrays.copyOf(bytes, size - lost));
    assertRefused("00000002.log is damaged at byte");

    edit(last, bytes -> Arrays.copyOf(bytes, size));
    assertRefused("00000002.log is damaged at byte");
  }

  @Test
  void aSegmentCutAtABatchIsRefusedWhenAnotherFollows() throws IOException {
    new Recorder(folder, NO_SNAPSHOTS).commit(bid("d")).journal.close();
    edit(segment, bytes -> Arrays.copyOf(bytes, beforeLast));
    assertRefused("cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"00000001.log", "00000002.log", "00000003.log"})
  void aMissingSegmentIsRefused(String name) throws IOException {
    new Recorder(folder, NO_SNAPSHOTS).commit(bid("d")).journal.close();
    new Recorder(folder, NO_SNAPSHOTS).commit(bid("e")).journal.close();
    Files.delete(folder.resolve("journal").resolve(name));
    Files.delete(folder.resolve("lock"));
    assertRefused(name + " is missing");
  }

  @Test
  void aDamagedSnapshotIsRefused() throws IOException {
    new Recorder(folder, 1).commit(bid("d")).journal.close();
    Path snapshot = folder.resolve("journal/00000003.snapshot");
    flip(snapshot, (int) Files.size(snapshot) - 30);
    assertRefused("00000003.snapshot is damaged");
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    String text = Files.readString(segment, StandardCharsets.ISO_8859_1);
    Files.writeString(
        segment, text.replace("format 2\n", "format 3\n"), StandardCharsets.ISO_8859_1);
    assertRefused("has format 3, and this release reads formats up to 2");
  }

  @Test
  void aSecondVenueIsRefused() throws IOException {
    Recorder first = new Recorder(folder, NO_SNAPSHOTS);
    assertRefused("is in use by another venue");
    first.commit(bid("d")).journal.close();
    assertThat(recovered()).containsExactly("a", "b", "c", "d");
  }

  @Test
  void aDamagedMessageBehindTheSnapshotIsNeverResent() throws IOException {
    Recorder venue = new Recorder(folder, 1);
    venue.journal.store("M").append("the report".getBytes(StandardCharsets.ISO_8859_1));
    venue.commit(bid("d")).journal.close();
    Path second = folder.resolve("journal/00000002.log");
    flip(second, Files.readString(second, StandardCharsets.ISO_8859_1).indexOf("the report"));

    Journal journal = new Recorder(folder, NO_SNAPSHOTS).journal;
    assertThatThrownBy(() -> journal.store("M").message(1))
        .hasMessageContaining("a sent message fails its checksum");
    journal.close();
  }

  /** However a file is spoiled, the venue refuses, or loses only what was at the very end. */
  @Test
  void fuzzedFilesAreRefusedOrReadRight() throws IOException {
    byte[] whole = Files.readAllBytes(segment);
    int heading = new String(whole, StandardCharsets.ISO_8859_1).indexOf("ABC");
    Random random = new Random(11);
    int refusals = 0;
    for (int round = 0; round < 600; round++) {
      int from = round % 5 == 0 ? 0 : heading;
      int at = from + random.nextInt(whole.length - from);
      int length = Math.min(1 + random.nextInt(40), whole.length - at);
      byte[] spoiled = spoil(whole, at, length, random);
      MemoryVolume volume = new MemoryVolume();
      volume.write("journal/00000001.log").write(0, spoiled, spoiled.length);
      try {
        List<String> bids = new Recorder(volume, false, NO_SNAPSHOTS).bids();
        assertThat(bids).isEqualTo(List.of("a", "b", "c").subList(0, bids.size()));
        if (spoiled.length == whole.length && at + length <= beforeLast) {
          assertThat(spoiled).as("round %d was accepted", round).isEqualTo(whole);
        }
      } catch (JournalException refusal) {
        assertThat(refusal).hasMessageContaining("00000001.log");
        refusals++;
      }
    }
    assertThat(refusals).isGreaterThan(200);
  }

  private static byte[] spoil(byte[] whole, int at, int length, Random random) {
    byte[] bytes = whole.clone();
    switch (random.nextInt(5)) {
      case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
      case 1 -> Arrays.fill(bytes, at, at + length, (byte) 0);
      case 2 -> IntStream.range(at, at + length).forEach(i -> bytes[i] = (byte) random.nextInt());
      case 3 -> System.arraycopy(whole, random.nextInt(whole.length - length), bytes, at, length);
      default -> {
        return Arrays.copyOf(bytes, at);
      }
    }
    return bytes;
  }

  private List<String> recovered() {
    Recorder venue = new Recorder(folder, NO_SNAPSHOTS);
    venue.journal.close();
    return venue.bids();
  }

  private void assertRefused(String why) throws IOException {
    Map<String, String> before = Folders.contents(folder);
    assertThatThrownBy(() -> new Recorder(folder, NO_SNAPSHOTS))
        .isInstanceOf(JournalException.class)
        .hasMessageContaining(why);
    assertThat(Folders.contents(folder)).isEqualTo(before);
  }

  private static void flip(Path file, int at) throws IOException {
    edit(
        file,
        bytes -> {
          bytes[at] ^= 1;
          return bytes;
        });
  }

  private static void edit(Path file, UnaryOperator<byte[]> change) throws IOException {
    Files.write(file, change.apply(Files.readAllBytes(file)));
  }
}
