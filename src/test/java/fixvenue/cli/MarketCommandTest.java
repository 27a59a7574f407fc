package fixvenue.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.config.Config;
import fixvenue.control.Api;
import fixvenue.server.Venue;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarketCommandTest {
  private static Venue venue;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    venue = Venue.start(Config.defaults().onFreePorts().inMemory());
  }

  @AfterAll
  static void stop() {
    venue.close();
  }

  @Test
  void theGeneratorIsStartedSteppedAndStopped() {
    assertThat(market("generate", "--rate", "0", "--symbols", "ABC"))
        .isEqualTo("0 generator running: step 0");
    assertThat(market("step", "3")).isEqualTo("0 generator running: step 3");
    assertThat(market("stop")).isEqualTo("0 generator stopped: step 3");
    assertThat(market("status")).isEqualTo("0 generator stopped: step 3");
    assertThat(market("step")).startsWith("1 ").contains("no flow is running");
  }

  @Test
  void loadedInstrumentsAreReplayedToTheEnd() throws IOException {
    assertThat(market("instruments", file("closes.csv", "symbol,prior_close\nNEW,5.00\n")))
        .isEqualTo("0 instruments loaded: 1");
    String quotes =
        """
        seconds,symbol,venue,bid,bid_size,ask,ask_size
        0,NEW,INET,4.98,100,5.02,100
        1,NEW,INET,4.99,100,5.01,100
        """;

    assertThat(market("replay", file("quotes.csv", quotes), "--speed", "max"))
        .startsWith("0 ")
        .endsWith("replay finished: step 2 of 2 (100%)");
    Api api = new Api(venue.httpPort());
    api.post("settle", "");
    assertThat(api.get("books/NEW").get("nbo").asText()).isEqualTo("5.01");
  }

  @Test
  void aBadRowIsNamedByFileAndLine() throws IOException {
    assertThat(market("instruments", file("bad.csv", "symbol,prior_close\nOK,5\nBAD,dear\n")))
        .startsWith("1 ")
        .contains("bad.csv:3: ");
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  /** The exit code, and what was printed. */
  private static String market(String... words) {
    String[] args =
        Stream.concat(Stream.of("market", "--api", "" + venue.httpPort()), Stream.of(words))
            .toArray(String[]::new);
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    int exit = Main.commandLine(args).setOut(out).setErr(out).execute(args);
    return exit + " " + said.toString().strip();
  }
}
