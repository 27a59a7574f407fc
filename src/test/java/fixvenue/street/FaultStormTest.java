package fixvenue.street;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.ExchangeView;
import fixvenue.core.market.Marking;
import fixvenue.core.message.Command;
import fixvenue.core.order.Child;
import fixvenue.core.order.ErrorFill;
import fixvenue.core.order.Fill;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.InstructionsBuilder;
import fixvenue.core.order.Strategy;
import fixvenue.core.order.TimeInForce;
import fixvenue.simulator.Answer;
import fixvenue.simulator.Behavior;
import fixvenue.simulator.Mode;
import fixvenue.simulator.ReceivedOrder;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders keep coming while venues change their faults at random, and then the books must agree. */
class FaultStormTest {
  private static final List<String> VENUES = List.of("INET", "ARCA");
  private static final int STEPS = Integer.getInteger("steps", 250);

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void everyShareThatAVenueTradedIsAMembersOrTheErrorAccounts(long seed) {
    Random random = new Random(seed);
    try (Rig rig = Rig.connected(null)) {
      for (int step = 0; step < STEPS; step++) {
        // Not waited for, so that the children race with the change that follows.
        for (int i = 0; i < 3; i++) {
          rig.engine.submit(order(step + "-" + i, random));
        }
        disturb(rig, VENUES.get(random.nextInt(2)), random);
      }
      VENUES.forEach(venue -> rig.mode(venue, Mode.NORMAL));
      VENUES.forEach(rig.street::askStatus);
      rig.out().forEach(child -> answerByHand(rig, child));

      List<ReceivedOrder> received =
          VENUES.stream().flatMap(venue -> rig.street.received(venue, null).stream()).toList();
      List<Fill> fills = rig.view(view -> view.fills().toList());
      List<ErrorFill> errors = rig.view(ExchangeView::errorAccount);
      assertThat(rig.out()).isEmpty();
      assertThat(rig.<Integer>view(view -> view.openOrders("BROKER"))).isZero();
      assertThat(fills).isNotEmpty();
      assertThat(errors)
          .allMatch(
              error ->
                  rig.view(view -> view.child(error.childId())).state() == Child.State.WRITTEN_OFF);
      assertThat(
              fills.stream().mapToLong(fill -> fill.size() * fill.price()).sum()
                  + errors.stream().mapToLong(error -> error.size() * error.price()).sum())
          .isEqualTo(received.stream().mapToLong(ReceivedOrder::notional).sum());
    }
  }

  /** Only a child that arrived in manual mode can be answered so: any other that is out throws. */
  private static void answerByHand(Rig rig, Child child) {
    List<String> ids =
        rig.street.received(child.venue(), "ABC").stream().map(ReceivedOrder::clOrdId).toList();
    int position = ids.indexOf(Long.toString(child.id())) + 1;
    rig.street.answer(child.venue(), new Answer("ABC", position, 1, child.price(), true));
  }

  private static Command order(String id, Random random) {
    InstructionsBuilder how =
        Instructions.builder()
            .timeInForce(TimeInForce.IOC)
            .strategy(anyOf(Strategy.values(), random));
    return Rig.newOrder(id, "ABC", Marking.BUY, 1 + random.nextInt(400), "10.03", how);
  }

  private static <T> T anyOf(T[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }

  private static void disturb(Rig rig, String venue, Random random) {
    int roll = random.nextInt(10);
    if (roll < 4) {
      rig.asks(venue, "200+100@10.01 %d@10.02 900@10.03".formatted(100 + random.nextInt(900)));
    } else if (roll < 9) {
      Mode mode = anyOf(Mode.values(), random);
      rig.street.setBehavior(
          venue,
          new Behavior(
              mode,
              random.nextInt(2),
              70 * random.nextInt(2),
              random.nextBoolean(),
              random.nextBoolean()));
    } else {
      rig.out().stream()
          .limit(2)
          .forEach(child -> rig.engine.submit(new Command.WriteOff(child.id())));
    }
  }
}
