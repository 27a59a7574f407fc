package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** T4: routed balances that come back during a halt. */
class HaltTest {
  private final Pit pit = new Pit();

  /** R7 owes the balance a check of our book, where X1 gives it the offer's price. */
  @ParameterizedTest
  @CsvSource({
    "parallel_d, ''",
    "parallel_d, hidden",
    "parallel_d, market_peg",
    "parallel_d post, ''",
    "parallel_d hidden, ''",
    "parallel_d discretion=0.01, hidden",
    "cycle, ''",
    "parallel_t, hidden",
    "destination_specific=INET, ''"
  })
  void aBalanceThatReachesOurBookTradesWhenTheHaltEnds(String buy, String sell) {
    pit.away("INET", "100@9.95", "100@10.01");
    pit.order("a buy 200@10.05 " + buy);
    pit.order("s sell 100@10.02 " + sell);
    haltAsTheOfferGoes();
    assertThat(pit.answer("INET", "100@10.01"))
        .containsExactly("a fill 100@10.01 INET", "a awaits_resumption");
    assertThat(pit.book(Side.BUY)).isEmpty();
    assertThat(halt(false)).containsExactly("a fill 100@10.02", "s fill 100@10.02");
  }

  /** M2: the resting order uses the least discretion that meets the balance, which removes. */
  @ParameterizedTest
  @CsvSource({
    "parallel_d, 10.06 discretion=0.03, 10.05",
    "parallel_d discretion=0.02, 10.06, 10.06",
    "parallel_d discretion=0.02, 10.09 discretion=0.03, 10.06"
  })
  void soDoesOneThatReachesItByDiscretion(String buy, String sell, String price) {
    pit.away("INET", "", "100@10.01");
    pit.order("a buy 200@10.05 " + buy);
    pit.order("s sell 100@" + sell);
    haltAsTheOfferGoes();
    assertThat(pit.answer("INET", "100@10.01")).endsWith("a awaits_resumption");
    assertThat(halt(false)).containsExactly("a fill 100@" + price, "s fill 100@" + price);
  }

  @Test
  void aBalanceThatReachesNothingIsBookedAtOnce() {
    pit.away("INET", "", "100@10.01");
    pit.order("a buy 200@10.05 parallel_d");
    pit.order("s sell 100@10.06");
    haltAsTheOfferGoes();
    pit.answer("INET", "100@10.01");
    assertThat(pit.book(Side.BUY)).containsExactly("a 100@10.05");
    assertThat(halt(false)).isEmpty();
  }

  @Test
  void theOlderOfTwoBalancesGoesFirstThoughItCameBackLast() {
    pit.away("INET", "", "100@10.01");
    pit.away("ARCA", "", "100@10.01");
    pit.order("a buy 100@10.05 destination_specific=INET");
    pit.order("b buy 100@10.05 destination_specific=ARCA");
    pit.order("s sell 100@10.02");
    haltAsTheOfferGoes();
    pit.away("ARCA", "", "");
    pit.answer("ARCA", "");
    pit.answer("INET", "");
    assertThat(halt(false))
        .containsExactly("a fill 100@10.02", "s fill 100@10.02", "b booked 100@10.05 S1");
  }

  @Test
  void aBalanceThatWaitedStillGoesToABetterAwayPrice() {
    leaveABalanceWaiting();
    pit.away("ARCA", "", "100@10.01");
    assertThat(halt(false)).containsExactly("a -> ARCA 100@10.01 iso");
  }

  @Test
  void aWaitingBalanceIsCancelledAtOnce() {
    leaveABalanceWaiting();
    assertThat(pit.cancel("c", "a")).singleElement().asString().startsWith("a cancelled 100 U");
    assertThat(halt(false)).isEmpty();
  }

  @Test
  void aWaitingBalanceExpiresAtTheClose() {
    leaveABalanceWaiting();
    assertThat(pit.clock("2030-01-07T16:00"))
        .containsExactly("a cancelled 100 X T2", "s cancelled 100 X T2");
    assertThat(halt(false)).isEmpty();
  }

  @Test
  void aBalanceStillWaitsAfterASnapshot() {
    leaveABalanceWaiting();
    Exchange rebuilt = new Exchange();
    pit.exchange.snapshot(rebuilt::apply);
    assertThat(pit.lines(rebuilt.process(Pit.WALL, new Command.Halt("ABC", false))))
        .containsExactly("a fill 100@10.02", "s fill 100@10.02");
  }

  @Test
  void aBalanceThatWaitedInTwoHaltsGoesOnOnceAfterARestart() {
    leaveABalanceWaiting();
    pit.away("ARCA", "", "100@10.01");
    halt(false);
    halt(true);
    pit.away("ARCA", "", "");
    assertThat(pit.answer("ARCA", "")).containsExactly("a awaits_resumption");
    pit.away("NYSE", "", "500@10.01");
    Exchange rebuilt = new Exchange();
    pit.history.forEach(rebuilt::apply);
    assertThat(pit.lines(rebuilt.process(Pit.WALL, new Command.Halt("ABC", false))))
        .containsExactly("a -> NYSE 100@10.01 iso");
  }

  private void leaveABalanceWaiting() {
    pit.away("INET", "", "100@10.01");
    pit.order("a buy 200@10.05 parallel_d");
    pit.order("s sell 100@10.02");
    haltAsTheOfferGoes();
    pit.answer("INET", "100@10.01");
  }

  private void haltAsTheOfferGoes() {
    halt(true);
    pit.away("INET", "100@9.95", "100@10.10");
  }

  private List<String> halt(boolean active) {
    return pit.run(new Command.Halt("ABC", active));
  }
}
