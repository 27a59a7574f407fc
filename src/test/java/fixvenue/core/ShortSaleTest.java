package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.message.Command;
import org.junit.jupiter.api.Test;

/** Section H: Regulation SHO. */
class ShortSaleTest {
  private final Pit pit = new Pit();

  @Test
  void aRestrictedShortIsBookedAboveTheBidOrRejected() {
    pit.away("INET", "100@10.00", "");
    pit.restrict(true);
    assertThat(pit.order("lit short 100@9.95"))
        .containsExactly("lit accepted", "lit booked 100@10.01 H3");
    assertThat(pit.order("dark short 100@9.95 hidden"))
        .containsExactly("dark accepted", "dark booked 100@10.01 hidden H3");
    assertThat(pit.order("out short 100@9.95 opt_out")).containsExactly("out rejected S H3");
    assertThat(pit.away("INET", "100@10.01", ""))
        .containsExactly("dark restated 100@10.02 hidden H4");
    assertThat(pit.order("b buy 100@10.01"))
        .containsExactly("b accepted", "b fill 100@10.01", "lit fill 100@10.01");
    assertThat(pit.away("INET", "100@9.50", "")).isEmpty();
  }

  @Test
  void anOptedOutShortThatHasTradedIsCancelled() {
    pit.away("INET", "100@10.00", "");
    pit.order("dark buy 100@10.02 hidden");
    pit.restrict(true);
    assertThat(pit.order("s short 300@10.00 opt_out"))
        .containsExactly(
            "s accepted", "s fill 100@10.02", "dark fill 100@10.02", "s cancelled 200 S H3");
  }

  @Test
  void theTriggerBindsTheRestOfTheSameOrder() {
    pit.order("b1 buy 100@9.00");
    pit.order("b2 buy 100@8.99");
    assertThat(pit.order("s short 300@8.99"))
        .containsExactly(
            "s accepted",
            "s fill 100@9.00",
            "b1 fill 100@9.00",
            "restricted",
            "s booked 200@9.00 H3");
  }

  @Test
  void reserveSizeHasNoException() {
    pit.order("berg short 300@10.01 floor=100");
    pit.restrict(true);
    pit.away("INET", "100@10.01", "");
    assertThat(pit.order("b buy 150@10.02"))
        .containsExactly(
            "b accepted",
            "b fill 100@10.01",
            "berg fill 100@10.01",
            "berg restated 200@10.02 H4",
            "b fill 50@10.02",
            "berg fill 50@10.02");
  }

  @Test
  void aSlidShortIsRankedAtItsDisplayPriceForGood() {
    pit.away("INET", "100@10.00", "");
    pit.order("s short 100@10.00");
    assertThat(pit.restrict(true)).containsExactly("s restated 100@10.01 H4");
    pit.restrict(false);
    assertThat(pit.away("INET", "100@9.90", "")).isEmpty();
  }

  @Test
  void aRestrictedShortNeverRoutesButAnExemptOneDoes() {
    pit.away("INET", "100@10.00", "");
    pit.restrict(true);
    assertThat(pit.order("s short 100@10.00 parallel_d repeat"))
        .containsExactly("s accepted", "s booked 100@10.01 H3");
    assertThat(pit.order("iso short 100@10.00 directed_iso=INET"))
        .containsExactly("iso accepted", "iso cancelled 100 S H5");
    assertThat(pit.order("x short_exempt 100@10.00 parallel_d"))
        .containsExactly("x accepted", "x -> INET 100@10.00 iso");
  }

  @Test
  void theRestrictionLastsThroughTheNextTradingDay() {
    pit.clock("2030-01-04T10:00");
    pit.away("INET", "100@8.00", "");
    assertThat(pit.run(new Command.AwayTrade("INET", "ABC", Pit.price("9.01"), 100))).isEmpty();
    assertThat(pit.run(new Command.AwayTrade("INET", "ABC", Pit.price("9.00"), 100)))
        .containsExactly("restricted");
    pit.clock("2030-01-07T16:59");
    assertThat(pit.order("monday short 100@8.00 gtx opt_out"))
        .containsExactly("monday rejected S H3");
    pit.clock("2030-01-08T09:30");
    assertThat(pit.order("tuesday short 100@8.00"))
        .containsExactly("tuesday accepted", "tuesday booked 100@8.00 shown 8.01 S1");
    assertThat(pit.run(new Command.AwayTrade("INET", "ABC", Pit.price("8.11"), 100))).isEmpty();
    assertThat(pit.run(new Command.AwayTrade("INET", "ABC", Pit.price("8.10"), 100)))
        .containsExactly("restricted", "tuesday restated 100@8.01 H4");
  }
}
