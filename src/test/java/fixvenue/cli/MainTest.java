package fixvenue.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import fixvenue.config.Config;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  static Set<String> commands() {
    return Main.commandLine().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithAnExampleAndARowInTheManual(String command) throws IOException {
    assertThat(run(command, "--help")).isZero();

    assertThat(out.toString()).containsPattern("(?s)Examples?:.*\\./venue " + command);
    assertThat(Files.readString(Path.of("docs/commands.md"))).contains("| `" + command);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sevre | 2 | venue serve
          serve --fix-port 65536 | 2 | '65536' is not a port
          serve --config absent.yaml | 1 | error: absent.yaml: no such file
          init pom.xml | 1 | pom.xml/fix-dictionary
          bench --rate 0 --in-flight 0 --symbols 0 | 2 | --in-flight must be from 1 to 500000
          bench --host http://127.0.0.1 --symbols 0 | 2 | --host takes a name or an address alone
          bench --in-flight 10 --symbols 0 | 2 | --in-flight needs --rate 0
          """)
  void aMistakeIsExplainedWithNoStackTrace(String arguments, int exit, String message) {
    assertThat(run(arguments.split(" ", -1))).isEqualTo(exit);

    assertThat(err.toString()).contains(message).doesNotContain("Exception", "\tat ");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void initWritesAConfigAndTheDictionariesButKeepsEdits() throws IOException {
    Path config = folder.resolve("new/venue.yaml");
    String target = folder.resolve("new").toString();
    assertThat(run("init", target)).isZero();
    assertThat(Config.read(config)).isEqualTo(Config.defaults());
    assertThat(folder.resolve("new/fix-dictionary/FIX42.xml"))
        .hasSameBinaryContentAs(Path.of("fix-dictionary/FIX42.xml"));

    Files.writeString(config, "compId: MINE");
    assertThat(run("init", target)).isEqualTo(1);
    assertThat(config).hasContent("compId: MINE");
    assertThat(run("init", target, "--force")).isZero();
    assertThat(config).hasContent(Config.defaultText());
  }

  @Test
  void theLargestConfigurationCanBeSet() throws IOException {
    String file = Files.writeString(folder.resolve("big.yaml"), "nonsense: 1\n").toString();

    assertThat(run("serve", "--config", file, "--max-config-bytes", "11")).isEqualTo(1);
    assertThat(err.toString()).contains("big.yaml", "11 bytes").doesNotContain("nonsense");
    assertThat(run("serve", "--config", file, "--max-config-bytes", "12")).isEqualTo(1);
    assertThat(err.toString()).contains("nonsense");
  }

  @Test
  void aLogLineCannotBeForgedAndShowsNoPassword() {
    String text = "from a\nERROR b\u001b[2J\u0001554=hunter2\u000110=1";
    LoggingEvent event =
        new LoggingEvent(
            "",
            new LoggerContext().getLogger("x"),
            Level.WARN,
            text,
            new IOException("c\rd"),
            null);

    assertThat(new Logs.Line(false).doLayout(event))
        .endsWith(
            " WARN  from a?ERROR b?[2J|554=***|10=1: java.io.IOException: c?d"
                + System.lineSeparator());
  }

  private int run(String... args) {
    return Main.commandLine(args)
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(args);
  }
}
