package fixvenue.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fixvenue.control.Api;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoCommandTest {
  @Test
  void itTradesThroughEachFilingAndLeavesAMovingMarket(@TempDir Path folder, @TempDir Path logs)
      throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        List.of(
            java,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    try (Launched demo =
        new Launched(folder, logs, command, "demo", "--fix-port", "0", "--http-port", "0")) {
      await()
          .atMost(Duration.ofMinutes(3))
          .until(() -> demo.out().contains("Ctrl-C") || !demo.process.isAlive());
      assertThat(demo.out())
          .as(demo.err())
          .containsSubsequence(
              "SR-BATS-2008-002",
              "routed     400 at 10.01 to ARCA, as an ISO",
              "200 at 10.01 on ARCA",
              "100 at 10.01 on VENUE",
              "cancelled  the open 100",
              "SR-BATS-2009-006",
              "100 at 10.00 on VENUE",
              "200 at 10.01 on VENUE",
              "700 left",
              "SR-BATS-2009-013",
              "600 at 10.01 to ARCA",
              "200 at 10.01 on ARCA",
              "400 at 10.02 to INET",
              "200 at 10.02 on INET",
              "the open 200",
              "X: ",
              "SR-BATS-2010-027",
              "20 at 2.50 to CBOE",
              "10 at 2.55 to ISE",
              "10 left",
              "PHLX offers",
              "10 at 2.55 on PHLX",
              " 0 left",
              "SR-BATS-2011-002",
              "short sales are restricted",
              "short 300 SHRT at 8.95, displayed at 9.01",
              "100 at 9.00 on INET");

      Matcher address =
          Pattern.compile("the console is at http://127.0.0.1:(\\d+)/").matcher(demo.out());
      assertThat(address.find()).isTrue();
      Api api = new Api(Integer.parseInt(address.group(1)));
      long steps = api.get("market").path("done").asLong();
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> api.get("market").path("done").asLong() > steps);
      assertThat(api.get("sessions/BROKER").path("loggedOn").asBoolean()).isTrue();

      demo.process.destroy();
      assertThat(demo.exit()).isZero();
      assertThat(demo.err()).isEmpty();
      assertThat(folder).isEmptyDirectory();
    }
  }
}
