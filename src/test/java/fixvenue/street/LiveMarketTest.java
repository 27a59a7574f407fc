package fixvenue.street;

import static fixvenue.simulator.Books.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import fixvenue.core.ExchangeView;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Event;
import fixvenue.simulator.flow.GeneratorSettings;
import fixvenue.simulator.flow.Regime;
import fixvenue.simulator.flow.Speed;
import fixvenue.text.BadFileException;
import fixvenue.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LiveMarketTest {
  private static Rig rig;
  private static LiveMarket market;

  @BeforeAll
  static void start() {
    rig = Rig.connected(null);
    market = rig.street.market();
  }

  @AfterAll
  static void stop() {
    rig.close();
  }

  @BeforeEach
  void reset() {
    rig.reset();
  }

  @ParameterizedTest
  @EnumSource(Regime.class)
  void steppingASeedTwiceGivesTheSameTradesHereAndAway(Regime regime) {
    List<List<String>> runs = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      rig.reset();
      market.generate(new GeneratorSettings(regime, 5, 0, List.of(), true));
      market.step(150);
      runs.add(rig.fills().stream().sorted().toList());
      assertThat(rig.events)
          .noneMatch(event -> event instanceof Event.Rejected || event instanceof Event.Refused)
          .anyMatch(event -> event instanceof Event.Routed);
      assertThat(rig.view(view -> view.instrument("ABC")).restricted())
          .isEqualTo(regime == Regime.FALL);
    }
    assertThat(runs.get(0)).isNotEmpty().isEqualTo(runs.get(1));
  }

  @Test
  void aFastFlowCanBeSettledStoppedAndStartedAgain() {
    GeneratorSettings fast = new GeneratorSettings(Regime.FAST, 1, 100_000, List.of(), true);
    for (int run = 0; run < 2; run++) {
      market.generate(fast);
      await().until(() -> market.status().done() > 1000);
      rig.street.settle();
    }
    market.stop();
    LiveMarket.Status stopped = market.status();
    int events = rig.events.size();
    rig.street.settle();
    assertThat(market.status()).isEqualTo(stopped).matches(status -> !status.running());
    assertThat(rig.events).hasSize(events).noneMatch(event -> event instanceof Event.Rejected);
    assertThat(rig.<Integer>view(view -> view.openOrders("(generator)"))).isBetween(1, 3 * 12);
  }

  @Test
  void aReplayKeepsToItsTimesAndAStopDoesNotWaitForThem() {
    market.replay(
        file("seconds,symbol,price,size\n0,ABC,10,1\n0.01,ABC,10,1\n7200,ABC,10,1"), new Speed(2));
    await().until(() -> market.status().done() == 2);
    market.stop();
    assertThat(market.status()).isEqualTo(new LiveMarket.Status("replay", false, 2, 3L));
  }

  @Test
  void aBadRecordingLeavesTheRunningFlowAlone() {
    market.generate(new GeneratorSettings(Regime.CALM, 1, 0, List.of(), false));
    assertThatThrownBy(() -> market.replay(file("nonsense"), Speed.MAX))
        .isInstanceOf(BadFileException.class);
    assertThat(market.status()).isEqualTo(new LiveMarket.Status("generator", true, 0, null));
  }

  @Test
  void anInstrumentFileWithAFaultListsAndChangesNothing() {
    assertThatThrownBy(() -> market.loadInstruments(file("symbol,close\nNEW,5\nA B,5")))
        .hasMessageStartingWith("f.csv:3: a symbol is");
    assertThatThrownBy(
            () -> market.loadInstruments(file("symbol,close,lot\nNEW,5\nABC,7\nXYZ,9,1")))
        .hasMessageStartingWith("f.csv:4: the ticks and round lot of XYZ cannot change");
    assertThat(rig.view(ExchangeView::instruments))
        .extracting(state -> state.instrument().priorClose())
        .containsExactly(price("10"), price("20"), Prices.NONE);
  }

  private static TextFile file(String text) {
    return new TextFile("f.csv", text);
  }
}
