package fixvenue.certify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.certify.SampleOms.Fault;
import fixvenue.config.Config;
import fixvenue.fix.FixVersion;
import fixvenue.fix.MsgTypes;
import fixvenue.script.OwnVenue;
import fixvenue.script.Result;
import fixvenue.script.Verdict;
import fixvenue.script.message.Template;
import fixvenue.script.stage.Stage;
import fixvenue.script.stage.Target;
import fixvenue.script.syntax.Scenario;
import fixvenue.script.syntax.Scripts;
import fixvenue.text.TextFile;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The certifications run side by side, since each spends its time waiting on QuickFIX/J's
 * one-second timer.
 */
class CertificationTest {
  private static final Duration PATIENT = Duration.ofSeconds(30);
  private static final ExecutorService THREADS = Executors.newCachedThreadPool();
  private static final Map<Object, Future<List<Result>>> RUNS = new HashMap<>();
  private static final Map<Fault, List<String>> ITEMS =
      Map.of(
          Fault.MARKS_SHORT_AS_LONG, List.of("Marks a short sale"),
          Fault.FORGETS_ISO, List.of("An IOC ISO"),
          Fault.FORGETS_POST_ONLY, List.of("A Post Only order slides"),
          Fault.CANCELS_BY_FIRST_ID, List.of("Replaces a partly filled"),
          Fault.REUSES_IDS, List.of("filled in parts", "A market order"),
          Fault.SENDS_TWICE, List.of("Takes a reject"),
          Fault.REJECTS_FILLS, List.of("A market order"),
          Fault.RESETS_ON_LOGON, List.of("dropped link"),
          Fault.LEAVES_ON_A_FILL, List.of("A market order"),
          Fault.SENDS_DAY_FOR_IOC, List.of("Directed ISO"));

  @BeforeAll
  static void startAll() {
    for (FixVersion version : FixVersion.values()) {
      RUNS.put(
          version,
          THREADS.submit(() -> certify(version, Fault.NONE, items(List.of("")), PATIENT, "never")));
    }
    ITEMS.forEach(
        (fault, names) ->
            RUNS.put(
                fault,
                THREADS.submit(
                    () -> certify(FixVersion.FIX42, fault, items(names), PATIENT, "never"))));
  }

  @AfterAll
  static void stop() {
    THREADS.shutdown();
  }

  @ParameterizedTest
  @EnumSource
  void aGoodOmsPassesEveryChecklist(FixVersion version) throws Exception {
    List<Result> results = RUNS.get(version).get();
    assertThat(results)
        .hasSize(27)
        .allSatisfy(
            r -> assertThat(r.verdict()).as(r.title() + r.detail()).isEqualTo(Verdict.PASSED));
    assertThat(results).allSatisfy(result -> assertThat(result.messages()).isNotEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      textBlock =
          """
          MARKS_SHORT_AS_LONG -> ! Side(54)
          FORGETS_ISO -> ! ExecInst(18)
          FORGETS_POST_ONLY -> the OMS got what no line expects
          CANCELS_BY_FIRST_ID -> ! OrigClOrdID(41)
          REUSES_IDS -> the OMS has used the ClOrdID oms-1 before
          SENDS_TWICE -> the OMS sent what no line expects
          REJECTS_FILLS -> Reject 8=FIX
          LEAVES_ON_A_FILL -> the OMS left without answering
          SENDS_DAY_FOR_IOC -> ! TimeInForce(59)
          RESETS_ON_LOGON -> ! ResetSeqNumFlag(141)
          """)
  void aFaultyOmsFailsForItsFault(Fault fault, String complaint) throws Exception {
    List<Result> results = RUNS.get(fault).get();
    Result last = results.get(results.size() - 1);
    assertThat(last.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(last.detail()).contains(complaint);
  }

  @Test
  void anOmsThatAsksForOtherNumbersHasNotRecoveredFromTheGap() throws Exception {
    List<Scenario> gap = items(List.of("from a gap"));
    assertThat(
            certify(
                FixVersion.FIX42,
                Fault.ASKS_FOR_THE_WRONG_GAP,
                gap,
                Duration.ofSeconds(10),
                "never"))
        .singleElement()
        .satisfies(result -> assertThat(result.detail()).contains("! NewSeqNo(36)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"disable OMS", "api PUT sessions/OMS%20%3C1%3E/disabled {\"active\": true}"})
  void aStepThatCutsTheOmsOffAsksForNoLastAnswer(String step) throws Exception {
    List<Scenario> items = Scripts.parse(new TextFile("own.fix", step), Path.of(""));
    assertThat(certify(FixVersion.FIX42, Fault.NONE, items, PATIENT, "never"))
        .extracting(Result::verdict)
        .containsExactly(Verdict.PASSED);
  }

  @Test
  void aStepTimesOutOrIsSkippedAndTheNextStillRuns() throws Exception {
    List<Scenario> items =
        Scripts.parse(
            new TextFile(
                "own.fix",
                """
                scenario Too slow
                OMS > NewOrderSingle within 50ms
                scenario Given up
                say Skip this.
                OMS > NewOrderSingle
                scenario Left out
                OMS > NewOrderSingle
                scenario Alive
                OMS logs on HeartBtInt=2
                """),
            Path.of(""));
    List<Result> results =
        certify(FixVersion.FIX42, Fault.SENDS_NOTHING, items, PATIENT, "Skip this.");
    assertThat(results)
        .extracting(Result::detail)
        .containsExactly(
            "own.fix:2: OMS > NewOrderSingle within 50ms\ntimed out: the OMS sent no NewOrderSingle",
            "skipped by the operator",
            "skipped with --skip",
            "");
  }

  @Test
  void anOmsThatLogsOnAndThenSaysNothingFailsTheSessionLayer() {
    try (OwnVenue own = OwnVenue.secluded(Config.defaults());
        Stage mute = new Stage(own.target(PATIENT), FixVersion.FIX50SP2)) {
      mute.member("MUTE").logOn(Template.of(MsgTypes.LOGON), null);
      Certification certification =
          new Certification(
              own.target(Duration.ofMillis(100)),
              items(List.of("Logs on", "heartbeats", "test request")),
              new Certification.Terms("MUTE", List.of(), PATIENT),
              new PrintWriter(Writer.nullWriter()));
      assertThat(certification.run(soFar -> {}))
          .extracting(result -> result.detail().lines().skip(1).findFirst().orElse(""))
          .containsExactly(
              "timed out: the OMS did not answer the TestRequest that ends the step",
              "timed out: the OMS sent no Heartbeat",
              "timed out: the OMS sent no Heartbeat");
    }
  }

  private static List<Scenario> items(List<String> names) {
    return Checklists.BUILT_IN.stream()
        .flatMap(name -> Checklists.read(name).stream())
        .filter(item -> names.stream().anyMatch(item::isCalled))
        .toList();
  }

  /** The OMS reads its instructions where the console does, from the API. */
  private static List<Result> certify(
      FixVersion version, Fault fault, List<Scenario> items, Duration wait, String skipAt)
      throws Exception {
    try (OwnVenue own = OwnVenue.secluded(Config.defaults());
        SampleOms oms = new SampleOms(own.venue().fixPort(), version, fault)) {
      Target target = own.target(wait);
      Certification certification =
          new Certification(
              target,
              items,
              new Certification.Terms(null, List.of("left out"), wait),
              new PrintWriter(Writer.nullWriter()));
      own.venue().certification(certification.board()::view, certification.board()::skip);
      Future<List<Result>> run = THREADS.submit(() -> certification.run(soFar -> {}));
      AtomicInteger followed = new AtomicInteger();
      await()
          .pollInSameThread()
          .pollInterval(Duration.ofMillis(60))
          .atMost(Duration.ofMinutes(5))
          .until(
              () -> {
                JsonNode board = target.api().get("certification");
                String instruction = board.path("instruction").asText();
                if (followed.getAndSet(board.path("turn").asInt()) != followed.get()) {
                  oms.follow(instruction);
                  if (instruction.equals(skipAt)) {
                    target.api().post("certification/skip", Map.of());
                  }
                }
                return run.isDone();
              });
      return run.get();
    }
  }
}
