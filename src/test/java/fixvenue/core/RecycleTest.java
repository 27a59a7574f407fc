package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** R8: booked orders that go back out. */
class RecycleTest {
  private final Pit pit = new Pit();

  @Test
  void ordersLeaveInPriorityUntilTheQuoteIsCovered() {
    pit.order("a buy 100@10.00 parallel_d recycle=locked_or_crossed");
    pit.order("cross buy 100@10.00 parallel_d recycle=crossed");
    pit.order("b buy 100@10.00 parallel_d recycle=locked_or_crossed");
    pit.order("c buy 100@10.00 parallel_d recycle=locked_or_crossed");
    assertThat(pit.away("INET", "", "200@10.00"))
        .containsExactly(
            "a recycled", "a -> INET 100@10.00 iso", "b recycled", "b -> INET 100@10.00 iso");
    assertThat(pit.away("INET", "", "100@10.00")).isEmpty();
  }

  @Test
  void theBalanceReturnsWithANewTimestamp() {
    pit.order("a buy 300@10.00 cycle repeat recycle=crossed");
    pit.order("b buy 100@10.00");
    assertThat(pit.away("INET", "", "100@9.99"))
        .containsExactly("a recycled", "a -> INET 300@9.99 iso");
    pit.away("INET", "", "");
    assertThat(pit.answer("INET", "100@9.99"))
        .containsExactly("a fill 100@9.99 INET", "a booked 200@10.00 S1");
    assertThat(pit.book(Side.BUY)).containsExactly("b 100@10.00", "a 200@10.00");
  }

  @Test
  void aQuoteThatChangedInAHaltIsActedOnAfterIt() {
    pit.order("a buy 100@10.00 parallel_d recycle=locked_or_crossed");
    pit.run(new Command.Halt("ABC", true));
    assertThat(pit.away("INET", "", "100@10.00")).isEmpty();
    assertThat(pit.run(new Command.Halt("ABC", false)))
        .containsExactly("a recycled", "a -> INET 100@10.00 iso");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soIsSelfHelpThatWasLiftedInIt(boolean restarted) {
    pit.run(new Command.SelfHelp("INET", true));
    pit.away("INET", "", "100@9.99");
    pit.order("a buy 100@10.00 parallel_d recycle=locked_or_crossed");
    pit.run(new Command.Halt("ABC", true));
    pit.run(new Command.SelfHelp("INET", false));
    assertThat(endHalt(restarted)).containsExactly("a recycled", "a -> INET 100@9.99 iso");
  }

  /** S8 puts RECYCLE before S5, so S5's move in the halt must not use the change up. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soIsAQuoteThatMovedTheOrderInIt(boolean restarted) {
    pit.order("a buy 100@10.00 parallel_d hidden recycle=locked_or_crossed");
    pit.run(new Command.Halt("ABC", true));
    assertThat(pit.away("INET", "", "100@9.99")).containsExactly("a restated 100@9.99 hidden S5");
    assertThat(endHalt(restarted)).containsExactly("a recycled", "a -> INET 100@9.99 iso");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theEndOfAHaltIsNoChangeByItself(boolean restarted) {
    pit.away("INET", "", "100@9.99");
    pit.away("ARCA", "", "100@10.00");
    pit.order("a buy 200@10.00 parallel_d post recycle=locked_or_crossed");
    pit.away("INET", "", "");
    assertThat(pit.answer("INET", "100@9.99")).endsWith("a restated 100@10.00 shown 9.99 S1");
    pit.run(new Command.Halt("ABC", true));
    assertThat(endHalt(restarted)).isEmpty();
  }

  private List<String> endHalt(boolean afterASnapshot) {
    Exchange core = afterASnapshot ? new Exchange() : pit.exchange;
    if (afterASnapshot) {
      pit.exchange.snapshot(core::apply);
    }
    return pit.lines(core.process(Pit.WALL, new Command.Halt("ABC", false)));
  }
}
