package fixvenue.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.config.Config;
import fixvenue.server.Venue;
import java.io.InterruptedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs short, counted loads against a real venue. Nothing here depends on how fast it is. */
class LoadRunTest {
  private static Venue venue;
  private static BenchMarket market;

  @BeforeAll
  static void start() {
    venue = Venue.start(Config.defaults().onFreePorts().inMemory());
    market = new BenchMarket(URI.create("http://127.0.0.1:" + venue.httpPort() + "/api/"), "");
  }

  @AfterAll
  static void stop() {
    venue.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20_000})
  void everyRequestOfAMixIsAnsweredOnce(int rate) throws Exception {
    Load load = load(3, 2, "limit=40,cancel=30,ioc=20,routed=10", rate, 5000);
    market.prepare(load);
    Tally tally = LoadRun.run(load);
    assertThat(
            List.of(
                tally.sent(),
                tally.answered(),
                tally.toAnswer(Kind.values()).getTotalCount(),
                tally.rejected()))
        .containsExactly(5000L, 5000L, 5000L, 0L);
    assertThat(Kind.values()).allMatch(kind -> tally.toAnswer(kind).getTotalCount() > 0);
    assertThat(tally.toFill(Kind.LIMIT).getTotalCount()).isZero();
    assertThat(tally.toFill(Kind.ROUTED).getTotalCount())
        .isEqualTo(tally.toAnswer(Kind.ROUTED).getTotalCount());
    assertThat(PercentileTable.of(tally))
        .containsPattern("all answered +5,000 ")
        .contains("routed filled", "requests/s");
  }

  /** Little's law, at any speed. The histogram rounds each latency by up to a thousandth. */
  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void noMoreAwaitAnAnswerThanWasAsked(int most) throws Exception {
    Load load = load(3, 1, Mix.DEFAULT, 0, 500).withInFlight(most);
    market.prepare(load);
    Tally tally = LoadRun.run(load);
    double meanInFlight = tally.throughput() * tally.toAnswer(Kind.values()).getMean() / 1e9;
    assertThat(tally.answered()).isEqualTo(500);
    assertThat(meanInFlight).isPositive().isLessThanOrEqualTo(most * 1.001);
  }

  @Test
  void rejectedOrdersAreCountedAndExplained() throws Exception {
    Load load = load(1, 1, "limit=1", 0, 10);
    market.prepare(load);
    market.call("PUT", "instruments/BENCH0/halt", "{\"active\": true}");
    try {
      assertThat(PercentileTable.of(LoadRun.run(load)))
          .contains("10 orders were rejected, the first with: H: the symbol is halted");
    } finally {
      market.call("PUT", "instruments/BENCH0/halt", "{\"active\": false}");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"delayMs\": 300} | routed filled +10 ",
        "{\"mode\": \"reject\"} | 10 routed orders ended unfilled"
      })
  void routedOrdersAreFollowedToTheirEnds(String behaviour, String line) throws Exception {
    Load load = load(2, 1, "routed=1", 0, 10);
    market.prepare(load);
    market.call("PUT", "away/INET/behavior", behaviour);
    try {
      assertThat(PercentileTable.of(LoadRun.run(load)))
          .containsPattern(line)
          .doesNotContain("still open");
    } finally {
      market.call("PUT", "away/INET/behavior", "{}");
    }
  }

  @Test
  void aLoadThatIsStoppedEndsWithEveryRequestAnswered() throws Exception {
    Load load = load(1, 1, Mix.DEFAULT, 20, Integer.MAX_VALUE);
    market.prepare(load);
    AtomicReference<LoadRun> run = new AtomicReference<>();
    run.set(new LoadRun(load, progress -> run.get().stop()));
    run.get().run();
    assertThat(PercentileTable.of(run.get().tally()))
        .contains("all answered", "ended before its time was up")
        .doesNotContain("not answered");
  }

  @Test
  void anInterruptEndsTheWaitForAStalledSession() throws Exception {
    Load load = load(1, 1, "limit=1", 0, 1);
    market.prepare(load);
    market.call("PUT", "sessions/BENCH1/delay", "{\"delayMs\": 600000}");
    try {
      LoadRun run = new LoadRun(load, progress -> Thread.currentThread().interrupt());
      assertThatThrownBy(run::run).isInstanceOf(InterruptedIOException.class);
      assertThat(PercentileTable.of(run.tally())).contains("1 requests were not answered");
    } finally {
      market.call("POST", "reset", "{}");
    }
  }

  @Test
  void anAnswerIsNeverTimedFromALaterRequest() {
    Tally tally = new Tally();
    LongStream.rangeClosed(0, 1_000_000).forEach(due -> tally.sent(Kind.LIMIT, due, true));
    tally.answered(0, 1_000_001);
    assertThat(PercentileTable.of(tally)).contains("1 answers came").doesNotContain("all answered");
  }

  @Test
  void aRefusedLogonGivesTheVenuesReason() {
    Load good = load(1, 1, "limit=1", 0, 1);
    Load astray =
        new Load(
            new FixPort(good.port().address(), "BENCH", "ELSEWHERE", "", null, false),
            1,
            1,
            good.mix(),
            0,
            1,
            Duration.ZERO,
            good.duration(),
            1,
            1);
    assertThatThrownBy(() -> LoadRun.run(astray))
        .hasMessageContainingAll("refused the Logon of BENCH1", "is not VENUE");
  }

  @Test
  void latencyRunsFromWhenARequestWasDue() {
    Tally tally = new Tally();
    tally.measureFrom(1000);
    tally.sent(Kind.LIMIT, 0, false);
    tally.sent(Kind.LIMIT, 1000, true);
    tally.sent(Kind.LIMIT, 1200, true);
    tally.answered(0, 999);
    LongStream.of(1, 2).forEach(number -> tally.answered(number, 2000));
    assertThat(
            List.of(
                tally.toAnswer(Kind.LIMIT).getMinValue(), tally.toAnswer(Kind.LIMIT).getMaxValue()))
        .containsExactly(800L, 1000L);
    assertThat(tally.throughput()).isEqualTo(2e6);
  }

  @ParameterizedTest
  @CsvSource({"1, 1.0", "2, 0.25"})
  void aStallThatEndsALoadCountsAgainstItsThroughput(int sent, double throughput) {
    Tally tally = new Tally();
    tally.measureFrom(0);
    LongStream.range(0, sent).forEach(number -> tally.sent(Kind.LIMIT, 0, true));
    tally.answered(0, Duration.ofSeconds(1).toNanos());
    tally.stoppedListening(Duration.ofSeconds(4).toNanos());
    assertThat(tally.throughput()).isEqualTo(throughput);
  }

  @Test
  void theTableCountsTheWholeTimeAndWhatIsMissing() {
    Tally tally = new Tally();
    tally.measureFrom(0);
    tally.sent(Kind.ROUTED, 0, true);
    tally.sent(Kind.LIMIT, 0, true);
    tally.answered(0, 1000);
    tally.timeUp(Duration.ofSeconds(1).toNanos(), 1500);
    assertThat(PercentileTable.of(tally).lines())
        .endsWith(
            "1 requests/s",
            "1 requests were not answered",
            "1,500 requests were due but never sent: the rate could not be kept",
            "1 routed orders were still open at the end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stop=1 | 'stop=1' is not limit",
        "ioc=1,IOC=2 | ioc is in the mix twice",
        "limit=0 | a weight above 0"
      })
  void aBadMixSaysWhy(String mix, String message) {
    assertThatThrownBy(() -> Mix.parse(mix)).hasMessageContaining(message);
  }

  private static Load load(int sessions, int symbols, String mix, int rate, int requests) {
    return Load.local(
            venue.fixPort(), sessions, symbols, mix, rate, Duration.ZERO, Duration.ofMinutes(2))
        .withMaxRequests(requests);
  }
}
