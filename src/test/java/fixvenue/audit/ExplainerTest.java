package fixvenue.audit;

import static fixvenue.audit.Sample.bookOnly;
import static fixvenue.audit.Sample.order;
import static fixvenue.audit.Sample.quote;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.model.Regime;
import fixvenue.core.model.Run;
import fixvenue.core.model.Tape;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.Reason;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainerTest {
  private final Sample day = new Sample();
  private final Explainer explainer = new Explainer(List.of(day));

  @Test
  void tellsWhyAShortSaleSlidAndMoved() {
    day.send(quote("INET", "10.00", "10.10"), new Command.Restrict("ABC", true));
    day.send(
        order("BROKER s short 100 9.95", bookOnly().hidden(true)), quote("INET", "10.02", "10.10"));

    Explanation life = only("s");

    assertThat(life.summary()).isEqualTo("sell short 100 ABC at 9.95: 100 open");
    assertThat(life.steps()).extracting(Explanation.Step::rule).containsExactly(null, "H3", "H4");
    assertThat(life.lines())
        .containsSubsequence(
            "2030-01-07, New York time",
            "12:00:00.012000       Accepted s: sell short 100 ABC at 9.95, Day, Book only, hidden.",
            "12:00:00.012000  H3   Booked 100: a restricted short sale, ranked at 10.01 to stay above the NBB of 10.00.",
            "                      rule:   Short sale price sliding, Rule 11.9(g)(2)",
            "                      quotes: away protected 10.02 x 10.10, ours none x none, NBBO 10.02 x 10.10, short sales restricted");
  }

  @Test
  void followsChildrenAndAFillThatCameTooLate() {
    day.send(
        quote("INET", "9.90", "10.01"), order("BROKER b buy 100 10.01", Instructions.builder()));
    day.send(new Command.WriteOff(day.last(Event.Routed.class).child().id())).answer(60);

    Explanation life = only("b");

    assertThat(life.steps())
        .extracting(Explanation.Step::rule)
        .containsExactly(null, "R4", "R12", "S1", "R12");
    assertThat(life.steps().get(4).text()).startsWith("The error account took 60 at 10.01");
    assertThat(life.children())
        .extracting("venue", "price", "size", "filled", "state", "sentAt", "closedAt")
        .containsExactly(
            tuple(
                "INET",
                "10.01",
                100,
                60,
                "written-off",
                "2030-01-07T12:00:00.011000-05:00",
                "2030-01-07T12:00:00.012000-05:00"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"first", "second", "cancel", "late"})
  void anyOfAnOrdersClOrdIdsGivesItsWholeLife(String clOrdId) {
    day.send(order("BROKER first buy 300 10.00"), Sample.replace("BROKER", "second", "first", 200));
    day.send(new Command.Cancel(Sample.request("BROKER", "cancel"), "second"));
    day.send(new Command.Cancel(Sample.request("BROKER", "late"), "second"));

    assertThat(only(clOrdId).steps())
        .map(step -> step.text().substring(0, step.text().indexOf(':')))
        .containsExactly(
            "Accepted first",
            "Booked 300",
            "first became second, buy 200 ABC at 10.00",
            "Cancelled 200",
            "Rejected the cancel late");
  }

  @Test
  void explainsARejection() {
    day.send(new Command.Halt("ABC", true), order("BROKER b buy 100 10.00"));

    assertThat(only("b").steps())
        .extracting(Explanation.Step::rule, Explanation.Step::text)
        .containsExactly(
            tuple("T4", "Rejected buy 100 ABC at 10.00, Day, Book only: the symbol is halted."));
  }

  @Test
  void listsTheChoicesAndNarrowsThem() {
    day.send(
        order("ANN a buy 100 10.00"), order("BOB a sell 200 10.05"), order("BOB a sell 300 10.05"));

    List<Choice> choices = explainer.all("a", null, 0);

    assertThat(choices)
        .extracting(Choice::session, Choice::summary)
        .containsExactly(
            tuple("ANN", "buy 100 ABC at 10.00: 100 open"),
            tuple("BOB", "sell 200 ABC at 10.05: 200 open"),
            tuple("BOB", "sell 300 ABC at 10.05: rejected"));
    assertThat(explainer.all("a", "ANN", 0)).containsExactly(choices.get(0));
    assertThat(explainer.all("a", null, Long.parseLong(choices.get(2).orderId())))
        .containsExactly(choices.get(2));
    assertThat(explainer.all("b", null, 0)).isEmpty();
  }

  @Test
  void theLatestLeavesOutWhatAResetForgot() {
    day.send(order("ANN a buy 100 10.00"), new Command.Reset());

    day.send(
        new Command.Define(Instrument.equity("ABC", Prices.DOLLAR), false),
        order("ANN a buy 200 10.00"));
    assertThat(explainer.latest("a", null, 0))
        .extracting(Choice::summary)
        .containsExactly("buy 200 ABC at 10.00: 200 open");
    assertThat(explainer.all("a", null, 0)).hasSize(2);
  }

  /** A search of the journal skips most batches, and must lose nothing by it. */
  @Test
  void everyOrderOfRandomFlowHasTheSameLifeInASearchAsInAWholeReading(@TempDir Path folder) {
    List<RecordedDay> days = DataFolders.ofFlow(folder, Regime.ROUTING, 1, 300);
    List<Run.Step> steps = new ArrayList<>();
    days.forEach(
        each ->
            each.read(
                opening -> {}, entry -> steps.add(new Run.Step(entry.command(), entry.events()))));
    Explainer searching = new Explainer(days);
    Explainer reading = new Explainer(List.of(new Tape(steps)));

    for (int request = 1; request <= 60; request++) {
      List<Choice> choices = reading.all("o" + request, null, 0);
      assertThat(searching.latest("o" + request, null, 0)).isNotEmpty().isEqualTo(choices);
      assertThat(searching.explain(choices.get(0)).lines())
          .isEqualTo(reading.explain(choices.get(0)).lines());
    }
  }

  @Test
  void aMembersTextCannotForgeALine() {
    day.send(
        new Command.BadOrder(
            Sample.request("ANN", "a"), "X\n\u001b[2J", Reason.INVALID, "bad\rtag"));

    assertThat(String.join("", only("a").lines()))
        .contains("X\\x0a\\x1b[2J", "bad\\x0dtag")
        .doesNotContainPattern("\\p{Cntrl}");
  }

  private Explanation only(String clOrdId) {
    List<Choice> choices = explainer.all(clOrdId, null, 0);
    assertThat(choices).hasSize(1);
    return explainer.explain(choices.get(0));
  }
}
