package fixvenue.session;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogFileTest {
  private static final int KIB = 1 << 10;

  @TempDir Path folder;

  @Test
  void aSyncIsDueEachTimeTheFilePassesAQuarterMebibyte() throws IOException {
    LogFile file = new LogFile(folder.resolve("new/a.log"));
    List<Boolean> due = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      due.add(file.append(line("x".repeat(100 * KIB))));
    }
    assertThat(due).containsExactly(false, false, true, false, false, true, false);
  }

  @Test
  void linesGatherLongerForAHeavyFlowOrManyFilesButNeverOverAQuarterSecond() {
    long light = LogFiles.pauseMillis(1, 24 * KIB);

    assertThat(light).isBetween(1L, 15L);
    assertThat(LogFiles.pauseMillis(1, 2048 * KIB)).isBetween(4 * light, 100L);
    assertThat(LogFiles.pauseMillis(100, 24 * KIB)).isGreaterThan(10 * light);
    assertThat(LogFiles.pauseMillis(1000, 32_768 * KIB)).isEqualTo(250);
  }

  @Test
  void linesOfSessionsThatTakeTurnsReachTheirOwnFilesInOrder() {
    LogFiles files = new LogFiles(folder);
    Map<String, List<String>> expected = Map.of("a", new ArrayList<>(), "b", new ArrayList<>());
    // Each wait ends a batch, so both batches are used again.
    for (String turns : List.of("aabab", "b", "ba", "abb", "a")) {
      for (String name : turns.split("", turns.length())) {
        String text = name + expected.get(name).size();
        files.add(name, 0, LogLines.OUT, text.getBytes(US_ASCII));
        expected.get(name).add("19700101-00:00:00.000 out " + text);
      }
      expected.forEach(
          (name, lines) ->
              await()
                  .untilAsserted(
                      () -> assertThat(folder.resolve(name)).hasContent(String.join("\n", lines))));
    }
    files.close();
  }

  @Test
  void aHeavyFlowIsWrittenBeforeItsPauseEndsAndLosesNoLine() {
    LogFiles files =
        new LogFiles(
            folder,
            new ScheduledThreadPoolExecutor(1) {
              @Override
              public ScheduledFuture<?> schedule(Runnable task, long pause, TimeUnit unit) {
                return super.schedule(task, pause, TimeUnit.DAYS);
              }
            });
    int lineBytes = "19700101-00:00:00.000 in  \n".length() + KIB * KIB;
    byte[] text = "x".repeat(KIB * KIB).getBytes(US_ASCII);
    for (int lines = 1; lines <= 40; lines++) {
      files.add("a", 0, LogLines.IN, text);
      long expected = (long) lines * lineBytes;
      if (lines % 8 == 0) {
        await().untilAsserted(() -> assertThat(folder.resolve("a")).hasSize(expected));
      }
    }
    files.close();
  }

  @Test
  void theRoomThatABurstMadeIsKeptOnlyWhileItIsUsed() {
    LogBatch batch = new LogBatch();
    batch.add("a", 0, LogLines.IN, new byte[100 * KIB]);
    assertThat(batch.emptied()).isSameAs(batch);
    assertThat(batch.byFile()).isEmpty();

    batch.add("a", 0, LogLines.IN, new byte[KIB]);
    LogBatch next = batch.emptied();
    assertThat(next).isNotSameAs(batch);
    assertThat(next.byFile()).isEmpty();
  }

  @Test
  void aLogThatCannotBeWrittenCostsTheOthersNoLine() throws IOException {
    Files.createDirectory(folder.resolve("b"));
    LogFiles files = new LogFiles(folder);
    for (String name : List.of("a", "b", "c")) {
      files.add(name, 0, LogLines.IN, name.getBytes(US_ASCII));
    }
    files.close();
    assertThat(folder.resolve("a")).hasContent("19700101-00:00:00.000 in  a");
    assertThat(folder.resolve("c")).hasContent("19700101-00:00:00.000 in  c");
  }

  @Test
  void aBusyLogIsSyncedAndAQuietOneIsNot() throws IOException {
    Path events = folder.resolve("events.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.FileForce").withoutThreshold();
      recording.start();
      LogFiles files = new LogFiles(folder);
      files.add("busy.log", 0, LogLines.IN, "x".repeat(1024 * KIB).getBytes(US_ASCII));
      files.add("quiet.log", 0, LogLines.IN, "x".getBytes(US_ASCII));
      files.close();
      recording.dump(events);
    }
    assertThat(RecordingFile.readAllEvents(events))
        .filteredOn(event -> event.hasField("path"))
        .extracting(event -> event.getString("path"))
        .contains(folder.resolve("busy.log").toString())
        .doesNotContain(folder.resolve("quiet.log").toString());
  }

  @Test
  void aFullFileJoinsTheFourOlderOnesAndTheOldestGoes() throws IOException {
    Path path = folder.resolve("a.log");
    for (int age = 1; age <= 4; age++) {
      Files.writeString(folder.resolve("a.log." + age), "was " + age);
    }
    long full = 64 * KIB * KIB + 1;
    try (RandomAccessFile sparse = new RandomAccessFile(path.toFile(), "rw")) {
      sparse.setLength(full);
    }

    assertThat(new LogFile(path).append(line("next"))).isFalse();

    assertThat(path).hasContent("19700101-00:00:00.000 in  next");
    assertThat(folder.resolve("a.log.1")).hasSize(full);
    assertThat(folder.resolve("a.log.2")).hasContent("was 1");
    assertThat(folder.resolve("a.log.4")).hasContent("was 3");
    assertThat(folder.resolve("a.log.5")).doesNotExist();
  }

  private static List<LogLines.Span> line(String text) {
    LogLines lines = new LogLines();
    lines.add(0, LogLines.IN, text.getBytes(US_ASCII), text.length());
    return List.of(lines.all());
  }
}
