package fixvenue.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.config.Config;
import fixvenue.script.OwnVenue;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class TestCommandTest {
  private static final String SCRIPT =
      """
      instrument ABC

      scenario Rests
      rules S1
      A >> buy a 100@10.00
      book bid a 100@10.00

      scenario Wrong <b>&
      rules H3
      A > buy "<script>\\x02" 100@10.00
      A < new other
      """;

  private static OwnVenue running;
  private final StringWriter out = new StringWriter();
  private @TempDir Path folder;
  private String script;

  @BeforeAll
  static void start() {
    running = OwnVenue.secluded(Config.defaults());
  }

  @AfterAll
  static void stop() {
    running.close();
  }

  @BeforeEach
  void write() throws IOException {
    script = Files.writeString(folder.resolve("t.fix"), SCRIPT).toString();
  }

  @Test
  void aFailureGivesExitCodeOneAndBothReports() throws Exception {
    Path xml = folder.resolve("out/r.xml");
    Path html = folder.resolve("out/r.html");
    assertThat(
            run(
                "test",
                folder.toString(),
                "--junit",
                xml.toString(),
                "--html",
                html.toString(),
                "--coverage"))
        .isEqualTo(1);

    assertThat(out.toString())
        .contains(
            "FAIL Wrong <b>& [FIX 4.2]",
            script + ":11: A < new other",
            "[2/2] " + script,
            "1 passed, 1 failed")
        .containsPattern("S1 +Booking and NMS price sliding +1 +0 +0\n")
        .containsPattern("S2 .* no script\n");
    Element suites = parse(xml);
    assertThat(List.of(suites.getAttribute("tests"), suites.getAttribute("failures")))
        .containsExactly("2", "1");
    Element failure = (Element) suites.getElementsByTagName("failure").item(0);
    assertThat(((Element) failure.getParentNode()).getAttribute("name"))
        .isEqualTo("Wrong <b>& [FIX 4.2]");
    assertThat(Files.readString(html))
        .contains("11=&#60;script&#62;\\x02|", "Rule coverage")
        .doesNotContain("<script", "<b>&", "src=");
  }

  @ParameterizedTest
  @CsvSource({
    "--name,rests,0,1 passed",
    "--rule,s1,0,1 passed",
    "--rule,H,1,0 passed",
    "--fix,all,1,3 passed",
    "--name,absent,1,no scenario fits",
    "--rule,Z,1,no rule or group",
    "--fix,4.3,1,not '4.3'",
    "--max-script-bytes,9,1,limit of 9 bytes"
  })
  void optionsChooseWhatRuns(String option, String value, int exit, String said) {
    assertThat(
            connected(script, "--api", Integer.toString(running.venue().httpPort()), option, value))
        .isEqualTo(exit);
    assertThat(out.toString()).contains(said);
  }

  @Test
  void aScriptWithAMistakeFailsTheRunAndTheOthersStillRun() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.fix"), "\nA > sel");
    String api = "http://127.0.0.1:" + running.venue().httpPort();
    assertThat(connected(folder.toString(), "--api", api, "--name", "rests")).isEqualTo(1);
    assertThat(out.toString()).contains("error: " + bad + ":2: ", "1 passed, 1 failed");
  }

  @Test
  void withoutTheApiItsStepsAreReportedAsSkipped() {
    running.api().put("instruments/ABC", Map.of("priorClose", "10.00"));
    assertThat(connected(script, "--name", "rests", "--member", "A=FIRM")).isZero();
    assertThat(out.toString()).contains("skipped for want of the control API: line 1, 6");
  }

  @Test
  void certifyFailsAndStillReportsWhenNobodyLogsOn() throws Exception {
    Path html = folder.resolve("c.html");
    assertThat(
            run(
                "certify",
                "iso",
                "--fix-port",
                "0",
                "--http-port",
                "0",
                "--logon-timeout",
                "10ms",
                "--html",
                html.toString()))
        .isEqualTo(1);
    assertThat(Files.readString(html)).contains("no OMS logged on");
    assertThat(parse(folder.resolve("c.xml")).getAttribute("skipped")).isEqualTo("2");
  }

  @Test
  void theScriptsInTheManualPass() throws IOException {
    List<String> examples =
        Pattern.compile("```text\n(scenario .*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs/scripts.md")))
            .results()
            .map(example -> example.group(1))
            .toList();
    Files.writeString(Path.of(script), String.join("\n", examples));
    assertThat(connected(script, "--api", Integer.toString(running.venue().httpPort())))
        .as(out::toString)
        .isZero();
    assertThat(out.toString()).contains(examples.size() + " passed");
  }

  private int connected(String... args) {
    Stream<String> connect =
        Stream.of(
            "test", "--connect", Integer.toString(running.venue().fixPort()), "--timeout", "20s");
    return run(Stream.concat(connect, Stream.of(args)).toArray(String[]::new));
  }

  private int run(String... args) {
    PrintWriter both = new PrintWriter(out);
    return Main.commandLine(args).setOut(both).setErr(both).execute(args);
  }

  private static Element parse(Path xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(xml.toFile())
        .getDocumentElement();
  }
}
