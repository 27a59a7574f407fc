package fixvenue.cli;

import static fixvenue.audit.Sample.order;
import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.audit.DataFolders;
import fixvenue.audit.Export;
import fixvenue.audit.Sample;
import fixvenue.core.message.Event;
import fixvenue.engine.Engine;
import fixvenue.engine.EngineSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four commands that read a data folder. */
class RecordCommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final Sample day =
      new Sample().send(order("MAKER a sell 100 10.01"), order("BROKER a buy 300 10.02"));

  @TempDir Path folder;

  @Test
  void explainListsTheChoicesAndThenTellsOne() {
    assertThat(run("explain", "a")).isEqualTo(1);
    assertThat(err.toString()).contains("'a' names 2 orders", "--order-id", "MAKER", "BROKER");

    assertThat(run("explain", "a", "--session", "BROKER")).isZero();
    assertThat(out.toString()).contains("X1   Filled 100", "S1   Booked 200");
  }

  @Test
  void explainReadsTheFolderOfAVenueThatIsRunning() {
    Path data = DataFolders.of(folder.resolve("data"), day);
    try (Engine engine = Engine.open(new EngineSettings(data, false))) {
      engine.start();
      engine.call(order("BROKER live buy 100 9.00")).join();

      assertThat(run("explain", "live")).isZero();
      assertThat(out.toString()).contains("buy 100 ABC at 9.00: 100 open");
    }
  }

  @Test
  void aCleanDayAuditsExportsAndReplays() throws IOException {
    assertThat(run("audit", "--csv", folder.resolve("new/csv").toString())).isZero();
    assertThat(run("replay", "--day", "current")).isZero();

    assertThat(out.toString())
        .contains("current: orders 2, trades 1, findings 0", "current: 11 commands, no difference");
    assertThat(Files.readAllLines(folder.resolve("new/csv/orders.csv")))
        .hasSize(3)
        .startsWith(Export.ORDER_COLUMNS);
    assertThat(Files.readAllLines(folder.resolve("new/csv/trades.csv")))
        .hasSize(3)
        .startsWith(Export.TRADE_COLUMNS);
  }

  @Test
  void aDoctoredDayFailsTheAuditAndTheReplay() {
    day.doctor(Event.Booked.class, "order.leaves", 300);

    assertThat(run("audit")).isEqualTo(1);
    assertThat(run("replay")).isEqualTo(1);
    assertThat(out.toString())
        .contains(
            "quantity: a of BROKER", "findings 1", "order.leaves: recorded 300, replayed 200");
  }

  @Test
  void recordWritesAScriptAndRunsItOnTheGivenConfiguration() throws IOException {
    Path config = Files.writeString(folder.resolve("my venue.yaml"), "compId: VENUE");
    Path script = folder.resolve("bug.fix");

    assertThat(run("record", "--config", config.toString(), "--out", script.toString())).isZero();

    assertThat(Files.readAllLines(script))
        .contains("config \"my venue.yaml\"", "BROKER < fill a 100@10.01");
    assertThat(err.toString()).contains("the script passes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          explain nosuch | no order with ClOrdID 'nosuch'
          audit --day 2020-01-01 | has no day '2020-01-01'; it has current
          record --symbol PNY | the records have no order in PNY
          """)
  void aMistakeIsExplained(String arguments, String message) {
    assertThat(run(arguments.split(" ", -1))).isEqualTo(1);
    assertThat(err.toString()).contains(message);
  }

  private int run(String... arguments) {
    Path data = folder.resolve("data");
    if (!Files.exists(data)) {
      DataFolders.of(data, day);
    }
    String[] all =
        Stream.concat(Stream.of(arguments), Stream.of("--data", data.toString()))
            .toArray(String[]::new);
    return Main.commandLine(all)
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(all);
  }
}
