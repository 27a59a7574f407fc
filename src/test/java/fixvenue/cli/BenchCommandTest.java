package fixvenue.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import fixvenue.bench.Load;
import fixvenue.bench.Progress;
import fixvenue.config.Config;
import fixvenue.script.stage.ControlClient;
import fixvenue.server.Venue;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class BenchCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void aLoadThatIsCutOffStillGivesItsTable() {
    try (Venue venue = Venue.start(Config.defaults().onFreePorts().inMemory())) {
      CompletableFuture<Integer> exit =
          CompletableFuture.supplyAsync(
              () -> bench(venue.fixPort(), venue.httpPort()), work -> new Thread(work).start());
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> err.toString().matches("(?s).* [1-9][0-9,]* answered.*"));
      new ControlClient("http://127.0.0.1:" + venue.httpPort(), "")
          .call("POST", "sessions/BENCH1/drop", "{}");

      assertThat(exit.join()).isEqualTo(1);
    }
    assertThat(out.toString()).contains("all answered", "The load ended before its time was up");
    assertThat(err.toString().lines()).contains("error: the venue closed BENCH1's connection");
  }

  @Test
  void aPortThatSpeaksNoFixIsSuspected() {
    try (Venue venue = Venue.start(Config.defaults().onFreePorts().inMemory())) {
      assertThat(bench(venue.httpPort(), venue.httpPort())).isEqualTo(1);
    }
    assertThat(err.toString()).contains("BENCH1's connection", "check the FIX port");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void progressIsOverwrittenOnlyOnATerminal() {
    assertThat(progress(false).lines())
        .containsExactly(
            "1 of 3 s, warming up: 1,000 sent, 999 answered",
            "4 of 3 s, finishing: 3,000 sent, 2,000 answered");
    assertThat(progress(true)).matches("\r1 of 3 s[^\n]*\r4 of 3 s[^\r\n]*\\R");
  }

  @Test
  void aTokenThatCannotBeSentIsNamedAndNotQuoted() {
    assertThatThrownBy(() -> Secrets.token("hush\r"))
        .hasMessageContaining("VENUE_TOKEN")
        .hasMessageNotContaining("hush");
  }

  private static String progress(boolean terminal) {
    StringWriter text = new StringWriter();
    Load load = Load.local(1, 1, 1, "ioc=1", 0, Duration.ofSeconds(1), Duration.ofSeconds(2));
    try (BenchProgress progress = new BenchProgress(new PrintWriter(text), terminal, load)) {
      progress.show(new Progress(1, 1000, 999));
      progress.show(new Progress(4, 3000, 2000));
    }
    return text.toString();
  }

  private int bench(int fixPort, int httpPort) {
    String[] args =
        "bench --rate 20 --warm-up 0 --seconds 120 --fix-port %s --http-port %s"
            .formatted(fixPort, httpPort)
            .split(" ");
    return Main.commandLine(args)
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(args);
  }
}
