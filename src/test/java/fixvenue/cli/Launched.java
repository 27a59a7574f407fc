package fixvenue.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process of the packaged product, with its output kept in files. */
final class Launched implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final Pattern READY = Pattern.compile("ready fix=(\\d+) http=(\\d+)\\R");

  final Process process;
  private final Path out;
  private final Path err;

  Launched(Path directory, Path logs, List<String> command, String... args) throws IOException {
    out = Files.createTempFile(logs, "out", ".txt");
    err = Files.createTempFile(logs, "err", ".txt");
    process =
        new ProcessBuilder(Stream.concat(command.stream(), Stream.of(args)).toList())
            .directory(directory.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  /**
   * Waits for the ready line, which must be all of standard output. Gives the FIX and HTTP ports.
   */
  List<Integer> ready() throws IOException {
    await().atMost(PATIENCE).until(() -> out().contains("\n") || !process.isAlive());
    Matcher ready = READY.matcher(out());
    assertThat(ready.matches()).as(out() + err()).isTrue();
    return List.of(Integer.valueOf(ready.group(1)), Integer.valueOf(ready.group(2)));
  }

  int exit() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("it ends").isTrue();
    return process.exitValue();
  }

  String out() throws IOException {
    return Files.readString(out);
  }

  String err() throws IOException {
    return Files.readString(err);
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
