package fixvenue.street;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fixvenue.away.Peer;
import fixvenue.script.stage.ControlClient;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A venue here routes to the command "away" in a process of its own. */
class TwoProcessTest {
  private static final Pattern READY = Pattern.compile("ready fix=(\\d+) http=(\\d+)");
  private static final Duration MINUTE = Duration.ofMinutes(1);

  @TempDir Path data;
  private Process away;
  private ControlClient api;

  @AfterEach
  void stop() throws InterruptedException {
    away.destroyForcibly().waitFor();
  }

  @Test
  void childrenAreFilledThereOnceThoughThatProcessIsKilled() throws Exception {
    int port = start(0);
    Peer inet = new Peer("localhost", port, "VENUE", "INET");
    try (Rig rig = new Rig(Rig.settings(Rig.links(MINUTE, MINUTE, MINUTE), inet), null)) {
      rig.street.connect();
      api.call(
          "PUT",
          "away/INET/books/ABC",
          """
          {"asks": [{"price": "10.01", "size": 100}, {"price": "10.02", "size": 300}]}""");
      rig.street.settle();
      assertThat(rig.nbo()).isEqualTo("10.01");
      rig.buy("a", 200, "10.02");
      assertThat(rig.fills()).containsExactly("100@10.01", "100@10.02");

      api.put("away/INET/behavior", Map.of("mode", "silent"));
      rig.enter("b", 200, "10.02");
      await().atMost(MINUTE).until(() -> api.get("away/INET/orders").size() == 3);
      away.destroyForcibly().waitFor();
      await().atMost(MINUTE).until(() -> !rig.isUp("INET"));
      assertThat(rig.out()).hasSize(1);

      start(port);
      api.put("away/INET/behavior", Map.of("mode", "normal"));
      await().atMost(MINUTE).until(() -> rig.out().isEmpty());
      assertThat(rig.fills()).containsExactly("100@10.01", "100@10.02", "200@10.02");
      assertThat(api.get("away/INET/orders").findValuesAsText("filled"))
          .containsExactly("100", "100", "200");
    }
    away.destroy();
    assertThat(away.waitFor()).isZero();
  }

  /** Gives the FIX port. */
  private int start(int port) throws IOException {
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            "fixvenue.cli.Main",
            "away",
            "INET",
            "--data=" + data,
            "--fix-port=" + port,
            "--http-port=0");
    away = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Matcher ready = READY.matcher(String.valueOf(away.inputReader().readLine()));
    assertThat(ready.matches()).as("the ready line").isTrue();
    api = new ControlClient("http://127.0.0.1:" + ready.group(2), "");
    return Integer.parseInt(ready.group(1));
  }
}
