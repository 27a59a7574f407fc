package fixvenue.audit.recorder;

import static fixvenue.audit.Sample.bookOnly;
import static fixvenue.audit.Sample.order;
import static fixvenue.audit.Sample.quote;
import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.audit.DataFolders;
import fixvenue.audit.RecordedDay;
import fixvenue.audit.Replay;
import fixvenue.audit.Sample;
import fixvenue.audit.check.Audit;
import fixvenue.audit.check.Finding;
import fixvenue.config.Config;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Level;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Ticks;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Selection;
import fixvenue.core.model.Regime;
import fixvenue.core.model.Run;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.InstructionsBuilder;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Prevention;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import fixvenue.core.order.Sliding;
import fixvenue.core.order.TimeInForce;
import fixvenue.script.Result;
import fixvenue.script.Runner;
import fixvenue.script.ScenarioFilter;
import fixvenue.script.Suite;
import fixvenue.script.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Recorded scripts are run, over FIX, against a real venue. */
class RecorderTest {
  private static Runner runner;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    runner = Runner.starting(Config.defaults(), Duration.ofSeconds(30));
  }

  @AfterAll
  static void stop() {
    runner.close();
  }

  @ParameterizedTest
  @EnumSource(names = {"BOOK_AT_A_DOLLAR", "PENNY_OPTION", "ROUTING", "BEYOND_THE_MODEL"})
  void eachDayOfRandomFlowBecomesAScriptThatPassesAndAuditsAndReplaysClean(Regime regime)
      throws IOException {
    for (long seed : Run.seeds(1).toArray()) {
      int scripts = 0;
      for (RecordedDay day : DataFolders.ofFlow(folder.resolve("seed" + seed), regime, seed, 300)) {
        List<Finding> findings = new ArrayList<>();
        Audit.of(day, findings::add);
        assertThat(findings).isEmpty();
        assertThat(Replay.of(day).difference()).isEmpty();
        List<String> script = script(day, null);
        if (!script.isEmpty()) {
          scripts++;
          assertThat(failures(script)).as("seed %d, %s", seed, day.name()).isEmpty();
        }
      }
      assertThat(scripts).isPositive();
    }
  }

  @Test
  void aScriptReadsLikeOneThatATesterWrote() {
    Sample day = new Sample().send(quote("INET", "9.00", "11.00"), quote("INET", "9.98", "10.01"));
    day.send(order("BROKER b buy 300 10.01", Instructions.builder())).answer(40);

    assertThat(script(day, null))
        .containsExactly(
            "",
            "scenario Orders as recorded",
            "rules S1 R1 R4 R12",
            "instrument ABC close 10.00",
            "away INET bid 100@9.98 ask 100@10.01",
            "away INET mode manual",
            "BROKER > buy b 300@10.01 9303=RND",
            "BROKER < new b",
            "INET receives buy 300@10.01 iso",
            "away INET child 1 fills 40@10.01 done",
            "BROKER < fill b 40@10.01 INET",
            "BROKER < restated b ranked 10.01 shown 10.00",
            "book bid b 260@10.01 shown 10.00");
  }

  @Test
  void aScriptFailsWhereTheRecordsDifferFromWhatTheVenueDoes() throws IOException {
    Sample day =
        new Sample().send(order("MAKER s sell 100 10.01"), order("BROKER b buy 100 10.02"));
    day.doctor(Event.Filled.class, "fill.price", Sample.price("10.02"));

    assertThat(failures(script(day, null))).singleElement().asString().contains("fill s 100@10.02");
  }

  @Test
  void reproducesTheOperatorMassCancelsAndTheRealClock() throws IOException {
    long soon = Sample.NOON + Duration.ofMinutes(1).toNanos() / 1000;
    Sample day =
        new Sample().send(order("MAKER s sell 300 10.01"), order("BROKER b buy 100 10.02"));
    long trade = day.last(Event.Filled.class).fill().tradeId();
    day.send(new Command.Correct(trade, Sample.price("10.02"), 80), new Command.Bust(trade));
    day.send(
        order("BROKER gtd buy 100 9.99", bookOnly().timeInForce(TimeInForce.GTD).expireTime(soon)));
    day.send(order("MAKER slid sell 100 9.99", bookOnly().handling(Handling.POST_ONLY)))
        .pass(Duration.ofMinutes(2));
    day.send(new Command.MassCancel(Sample.request("MAKER", "all"), Selection.ALL));
    day.send(order("BROKER b2 buy 100 9.00"), order("BROKER b3 buy 100 9.00"));
    day.send(
        new Command.BadAmendment(
            Sample.request("BROKER", "bad"), "b2", true, true, Reason.INVALID, "tag 38"));
    day.send(new Command.CancelOrders("BROKER", null, 0, Selection.ALL, Reason.DISCONNECTED));
    day.send(order("BROKER b4 buy 100 9.00"), order("MAKER s2 sell 100 11.00"));
    day.send(new Command.CutOff(List.of("BROKER", "MAKER")));
    day.send(order("BROKER overnight buy 100 9.00")).pass(Duration.ofHours(13));

    List<String> script = script(day, null);

    assertThat(script)
        .containsSubsequence(
            "BROKER < corrected b 80@10.02",
            "BROKER < busted b",
            "BROKER < cancelled gtd",
            "MAKER < restated slid ranked 9.99 shown 9.99",
            "MAKER < cancelled s",
            "BROKER < cancelled b2",
            "BROKER < cancelled b3",
            "BROKER < cancelled b4",
            "MAKER < cancelled s2",
            "book bid overnight 100@9.00");
    assertThat(failures(script)).isEmpty();
  }

  @Test
  void aHiddenOrderKeepsItsSessionsDefaultForSliding() throws IOException {
    Sample day = new Sample().send(quote("INET", "9.98", "10.01"));
    day.send(
        order("BROKER b buy 100 10.03", bookOnly().hidden(true).sliding(Sliding.CANCEL_CROSS)));
    day.send(order("BROKER b2 buy 100 10.03"));

    assertThat(script(day, null)).contains("session BROKER sliding=cancel-cross");
    assertThat(failures(script(day, null))).isEmpty();
  }

  @Test
  void namesThatTheGrammarCouldMisreadAreReplaced() throws IOException {
    Sample day =
        new Sample().send(order("say ask sell 100 10.01"), order("A:B $x#\", buy 40 10.01"));
    day.send(order("book 17 buy 100 10.00"), order("book 17 buy 100 10.00"));
    day.send(order("CONSOLE c buy 100 9.99"));

    List<String> script = script(day, null);

    assertThat(script).contains("# renamed.4 stands for '$x#\",'.");
    assertThat(failures(script)).isEmpty();
  }

  @Test
  void sessionsOfOneMemberAreSoInTheScript() throws IOException {
    InstructionsBuilder wary = bookOnly().prevention(Prevention.CANCEL_NEWEST);
    Sample day = new Sample().send(ofMember("ACME", order("ONE s sell 100 10.00", wary)));
    day.send(ofMember("ACME", order("TWO b buy 100 10.00", wary)));
    day.send(ofMember("ACME", order("TWO b2 buy 100 9.00")));
    day.send(new Command.CancelOrders(null, "ACME", 0, Selection.ALL, Reason.OPERATOR));

    assertThat(script(day, null)).contains("session TWO member=\"ACME\"", "book empty");
    assertThat(failures(script(day, null))).isEmpty();
  }

  @Test
  void theConfigurationsSessionSettingsDoNotBindTheScript() throws IOException {
    String yaml =
        "sessions: [{compId: ANN, member: FIRM, sliding: opt-out, restatements: false,"
            + " profile: strict, maxRate: 1, maxOrderSize: 1, maxNotional: 1}]";
    Files.writeString(folder.resolve("own.yaml"), yaml);
    Sample day = new Sample().send(quote("INET", "9.98", "10.01"));
    day.send(order("ANN a buy 100 10.03"), order("ANN b buy 100 10.03"));
    day.send(quote("INET", "9.98", "10.05"));

    List<String> script = new ArrayList<>(List.of("config own.yaml"));
    script.addAll(script(day, null, Config.parse("own.yaml", yaml)));

    assertThat(script).contains("ANN < restated a ranked 10.01 shown 10.01");
    assertThat(failures(script)).isEmpty();
  }

  @Test
  void namesThatLookLikeTheGrammarAndOddTermsAreRecorded() throws IOException {
    String option = "ABC350119C00010000";
    Sample day = new Sample().send(new Command.SetClock(Sample.NOON));
    day.send(new Command.Define(new Instrument(option, Ticks.STANDARD, Prices.NONE, 50), false));
    day.send(
        new Command.AwayQuote(
            "CBOE", option, List.of(), List.of(new Level(2 * Prices.DOLLAR, 10))));
    day.send(in(option, order("ANN o buy 1 2.00")));
    for (String symbol : List.of("BID", "MODE", "ON", "3M", "BRK/B", "A+")) {
      day.send(new Command.Define(new Instrument(symbol, Ticks.EQUITY, Prices.DOLLAR, 10), false));
      day.send(in(symbol, order("scenario first-" + symbol + " buy 100 1.00")));
      day.send(
          order("rules between-" + symbol + " buy 100 9.00"), new Command.Restrict(symbol, true));
      day.send(
          new Command.AwayQuote("INET", symbol, List.of(), List.of(new Level(Prices.DOLLAR, 10))));
    }
    day.send(new Command.AwayQuote("INET", "BID", List.of(), List.of()));
    day.send(new Command.AwayQuote("INET", "MODE", List.of(), List.of()));
    day.send(new Command.Restrict("ON", false), in("3M", order("ANN late sell 100 2.00")));
    long second = Sample.NOON + 1_000_000;
    day.send(
        order(
            "ANN gtd buy 100 8.00",
            bookOnly().timeInForce(TimeInForce.GTD).expireTime(second + 500)));
    day.send(new Command.SetClock(second));

    assertThat(failures(script(day, null))).isEmpty();
  }

  @Test
  void oneSymbolCanBeRecordedAloneAndAResetStartsAScenario() throws IOException {
    Command other =
        new Command.NewOrder(
            Sample.request("ANN", "x"),
            "XYZ",
            Marking.BUY,
            100,
            Prices.DOLLAR,
            bookOnly().build(),
            Caps.NONE);
    Command listOther =
        new Command.Define(new Instrument("XYZ", Ticks.EQUITY, Prices.NONE, 10), false);
    Sample day = new Sample().send(listOther, order("ANN a buy 100 10.00"), other);
    day.send(Sample.replace("ANN", "a2", "a", 50), new Command.Reset(), listOther, other);

    assertThat(script(day, "ABC"))
        .contains("ANN < new a ranked 10.00 shown 10.00")
        .noneMatch(line -> line.contains("XYZ"));
    assertThat(script(day, "XYZ"))
        .contains("scenario XYZ as recorded, part 2")
        .noneMatch(line -> line.contains("a2"));
    assertThat(script(day, "PNY")).isEmpty();
    assertThat(failures(script(day, null))).isEmpty();
  }

  private static List<String> script(RecordedDay day, @Nullable String symbol) {
    return script(day, symbol, Config.defaults());
  }

  private static List<String> script(RecordedDay day, @Nullable String symbol, Config config) {
    return Recorder.script(
        day,
        new Recorder.Settings(
            symbol, config.rulebook(), config.venuesByLetter(), config.gateway()));
  }

  private static Command ofMember(String member, Command.NewOrder order) {
    Request request = order.request();
    Owner owner = new Owner(request.owner().session(), member);
    return copy(order, new Request(owner, request.clOrdId(), "", false), order.symbol());
  }

  private static Command in(String symbol, Command.NewOrder order) {
    return copy(order, order.request(), symbol);
  }

  private static Command copy(Command.NewOrder order, Request request, String symbol) {
    return new Command.NewOrder(
        request,
        symbol,
        order.marking(),
        order.quantity(),
        order.limit(),
        order.instructions(),
        Caps.NONE);
  }

  private List<String> failures(List<String> script) throws IOException {
    Path file = Files.write(folder.resolve("recorded.fix"), script);
    Suite suite =
        Suite.read(List.of(file), new ScenarioFilter(List.of(), List.of(), List.of()), 1 << 24);
    assertThat(suite.faults()).isEmpty();
    return suite.run(runner, result -> {}, name -> {}).stream()
        .filter(result -> result.verdict() != Verdict.PASSED)
        .map(Result::detail)
        .toList();
  }
}
