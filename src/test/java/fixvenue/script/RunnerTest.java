package fixvenue.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.config.Config;
import fixvenue.fix.FixVersion;
import fixvenue.script.message.FixText;
import fixvenue.script.stage.Evidence;
import fixvenue.script.stage.Target;
import fixvenue.script.syntax.Scripts;
import fixvenue.text.TextFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The runner must fail when it should, and say where and how. */
class RunnerTest {
  private static final String CROSS =
      """
      instrument ABC
      A >> sell s 100@10.00
      B >> buy b 300@10.00
      """;
  private static final String FILLS = "A < fill s 100@10.00\nB < fill b 100@10.00\n";
  private static OwnVenue venue;

  @BeforeAll
  static void start() {
    venue = OwnVenue.secluded(Config.defaults());
  }

  @AfterAll
  static void stop() {
    venue.close();
  }

  @Test
  void aDifferenceIsShownWithItsFileLineAndTag() {
    Result result = run(CROSS + "B < fill b 100@10.01");
    assertThat(result.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(result.detail())
        .startsWith("t.fix:4: B < fill b 100@10.01\nthe next message differs:\n")
        .containsPattern("\n! LastPx\\(31\\) +10\\.01 +10\\.00\n")
        .containsPattern("\n  LastShares\\(32\\) +100 +100\n");
  }

  @Test
  void aReportThatNoLineTakesFails() {
    assertThat(run(CROSS + FILLS).verdict()).isEqualTo(Verdict.PASSED);
    Result result = run(CROSS + "B < fill b 100@10.00");
    assertThat(result.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(result.detail()).contains("A got what no line expects", "|11=s|");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '\'',
      textBlock =
          """
          B < cancelled b within 20ms -> B got no message
          C < new c -> C has not logged on
          B < disconnect within 20ms -> is still open
          C < disconnect -> C has not logged on
          B >> buy b 300@10.00 PossResend=Y -> ! Exec
          book bid $b 200@10.00 -> $b has not been captured
          B logs on -> B is already connected
          B >> buy b 100@10.00 -> ! ExecType(150)
          B > cancel c b OrderID=$unknown -> $unknown has not been captured
          book empty -> ! (none)    b 200@10.00
          book ask any -> the bids differ
          book bid b 100@10.00 -> the bids differ
          book bid x 200@10.00 -> the bids differ
          book bid b 200@10.00 hidden -> the bids differ
          book bid b 200@10.00 shown 9.99 -> the bids differ
          book bid b 200@10.00 ask 1@11 within 20ms -> the asks differ
          book XYZ empty -> answered 404
          nbbo none none -> /nbb  expected null, received "10.00"
          restricted yes -> /shortSaleRestriction
          ARCA receives 100@10.00 -> the children at ARCA differ
          error account ARCA buy 100@10.00 -> the error account's fills differ
          write off ARCA -> no child is out at ARCA
          away NOWHERE empty -> answered 404
          api GET books/ABC => {"bids": []} -> ! /bids
          api GET books/ABC => 404 -> the answer is 200
          api PUT clock {"time": "soon"} -> the answer is 400
          """)
  void aStepThatDoesNotHoldFails(String step, String complaint) {
    Result result = run(CROSS + FILLS + step);
    assertThat(result.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(result.detail()).startsWith("t.fix:6: ").contains(complaint);
  }

  @Test
  void aBookRowTakesACapturedClOrdId() {
    String order = "instrument ABC\nA > buy a 100@9\nA < new $mine\n";
    assertThat(run(order + "book bid $mine 100@9").verdict()).isEqualTo(Verdict.PASSED);
  }

  @Test
  void aChildAfterAResetIsNotTakenForOneThatWasSeen() {
    String route = "instrument ABC\naway ARCA ask 100@10.01\nA > buy a 100@10.01\n";
    Result result =
        run(
            "A ignores\n"
                + route
                + "ARCA receives 100@10.01 iso\napi POST reset {\"empty\": true}\n"
                + "api PUT instruments/ABC {}\naway ARCA ask 100@10.01\nA > buy b 100@10.01\n"
                + "ARCA receives nothing");
    assertThat(result.detail()).contains("ARCA receives nothing", "the children at ARCA differ");
  }

  @Test
  void aLoggedMessageThatEndsInACommaDoesNotSwallowTheNextLine() {
    String logged = "A > 8=FIX.4.2,9=1,35=D,11=a,55=ABC,54=1,38=100,40=2,44=9,10=000,\n";
    assertThat(run("instrument ABC\nA ignores\n" + logged + "book empty").detail())
        .contains("the bids differ");
  }

  @Test
  void nothingFailsWhenAReportIsWaiting() {
    assertThat(run(CROSS + "A < nothing").detail()).startsWith("t.fix:4: ").contains("|11=s|");
  }

  @Test
  void reportsMustComeInTheOrderWrittenUnlessStarred() {
    String orders = "instrument ABC\nA > buy a 100@9\nA > buy b 100@9\n";
    assertThat(run(orders + "A < new b\nA < new a").verdict()).isEqualTo(Verdict.FAILED);
    assertThat(run(orders + "A <* new b\nA < new a").verdict()).isEqualTo(Verdict.PASSED);
    assertThat(run(orders + "A <* new c within 20ms").detail()).contains("no waiting message fits");
  }

  @Test
  void aChildIsCheckedForItsMarkAndOnlyOnce() {
    String routed = "instrument ABC\naway ARCA ask 100@10\nA ignores\nA > buy a 100@10\n";
    assertThat(run(routed + "ARCA receives buy 100@10 iso\nARCA receives nothing").verdict())
        .isEqualTo(Verdict.PASSED);
    for (String wrong : List.of("nothing", "100@10", "sell 100@10 iso", "100@10 iso filled 0")) {
      assertThat(run(routed + "ARCA receives " + wrong).verdict())
          .as(wrong)
          .isEqualTo(Verdict.FAILED);
    }
  }

  @Test
  void aConnectionThatTheVenueClosesUnaskedFails() {
    assertThat(run("A logs on\napi POST sessions/A/drop").detail())
        .contains("the venue closed the connection of A");
  }

  @Test
  void aLogCanBePastedAsItIs() {
    String log =
        """
        instrument ABC
        20091103-14:30:00.001 : 8=FIX.4.2|9=60|35=A|34=1|49=OMS|52=20091103-14:30:00|56=VENUE|98=0|108=30|10=001|
        20091103-14:30:01.001 : 8=FIX.4.2|9=99|35=D|34=77|49=OMS|52=20091103-14:30:01|56=VENUE|11=a|55=ABC|54=1|38=100|40=2|44=10|10=002|
        20091103-14:30:01.002 : 8=FIX.4.2|9=99|35=8|34=91|49=VENUE|52=20091103-14:30:01|56=OMS|11=a|37=X|17=Y|20=0|150=0|151=100|10=003|
        """;
    for (FixVersion version : FixVersion.values()) {
      assertThat(run(own(), log, version).detail()).isEmpty();
    }
    assertThat(run(log.replace("151=100", "151=99")).detail()).contains("! LeavesQty(151)");
  }

  @Test
  void aTimestampMayStandBeforeTheMemberOrTheMessage() {
    String script =
        """
        instrument ABC
        2030-01-07 09:30:00,123 A > 35=D^A11=a^A55=ABC^A54=1^A38=100^A40=2^A44=10^A
        A < [09:30:00.124] 35=8|11=a|150=0
        """;
    assertThat(run(script).verdict()).isEqualTo(Verdict.PASSED);
  }

  @Test
  void withoutTheApiItsStepsAreSkippedAndOrdersStillJudged() {
    run("instrument ABC\nbook empty");
    Target foreign = new Target(own().door(), null, false, Map.of("A", "FIRM1"), own().patience());
    String script = "instrument ABC\nA >> buy a 100@9\nbook bid a 100@9\n";
    for (int again = 0; again < 2; again++) {
      Result result = run(foreign, script, FixVersion.FIX42);
      assertThat(result.verdict()).as(result.detail()).isEqualTo(Verdict.PASSED);
      assertThat(result.skippedSteps()).extracting(StepResult::line).containsExactly(1, 3);
      assertThat(result.messages().get(0).wire()).contains("49=FIRM1");
    }
    assertThat(venue.api().get("books/ABC").path("bids")).as("orders left behind").isEmpty();
    String rejected = "A > buy h 100@9 59=IOC\nA < rejected h";
    assertThat(run(foreign, script + rejected, FixVersion.FIX42).verdict())
        .isEqualTo(Verdict.FAILED);
    Result unjudged = run(foreign, script + "halt\n" + rejected, FixVersion.FIX42);
    assertThat(unjudged.verdict()).isEqualTo(Verdict.SKIPPED);
    assertThat(unjudged.detail())
        .isEqualTo("t.fix:6: cannot be judged without line 4, which needs the control API");
  }

  @Test
  void theStrictReaderRefusesWhatTheDictionaryDoes() {
    String wire =
        "8=FIX.4.2|9=58|35=0|49=VENUE|56=A|34=2|52=20300107-14:30:00.000|44=10.00|"
            .replace('|', FixText.SOH);
    String whole = wire + "10=%03d\u0001".formatted(wire.chars().sum() % 256);
    assertThatThrownBy(() -> StrictReader.validate(new Evidence("A", false, whole)))
        .hasMessageContaining("field=44");
  }

  private static Target own() {
    return venue.target(Duration.ofSeconds(20));
  }

  private static Result run(String script) {
    return run(own(), script, FixVersion.FIX42);
  }

  private static Result run(Target target, String script, FixVersion version) {
    try (Runner runner = Runner.against(target)) {
      return runner.run(Scripts.parse(new TextFile("t.fix", script), Path.of("")).get(0), version);
    }
  }
}
