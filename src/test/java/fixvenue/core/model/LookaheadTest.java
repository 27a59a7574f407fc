package fixvenue.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.Exchange;
import fixvenue.core.Lookahead;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LookaheadTest {
  @ParameterizedTest
  @EnumSource(Regime.class)
  void changesNoOutcomeWhateverIsAnnounced(Regime regime) {
    Run plain = new Run(regime, 1);
    List<Run.Step> steps = plain.advance(600);
    SplittableRandom random = new SplittableRandom(1);
    Exchange core = new Exchange();
    for (Run.Step step : steps) {
      for (int left = random.nextInt(4 * Lookahead.REQUESTS); left > 0; left--) {
        announce(core.lookahead(), steps.get(random.nextInt(steps.size())).command());
      }
      core.lookahead().fetch();
      assertThat(core.process(Flow.WALL, step.command())).isEqualTo(step.events());
    }
    assertThat(snapshot(core)).isEqualTo(snapshot(plain.core));
  }

  private static void announce(Lookahead lookahead, Command command) {
    if (command instanceof Command.NewOrder order) {
      lookahead.newOrder(order.symbol(), order.marking().side(), order.limit());
      lookahead.amendment(order.request().owner().session(), order.request().clOrdId());
    } else {
      lookahead.newOrder("", Side.BUY, Prices.NONE);
      lookahead.amendment("nobody", "");
    }
  }

  private static List<Event> snapshot(Exchange core) {
    List<Event> events = new ArrayList<>();
    core.snapshot(events::add);
    return events;
  }
}
