package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** O3, on the book of SR-BATS-2009-006's examples. */
class PartialPostOnlyTest {
  private final Pit pit = new Pit();

  @BeforeEach
  void setUpMarket() {
    pit.order("s1 sell 1000@10.00");
    pit.order("s2 sell 1000@10.01");
    pit.order("s3 sell 1000@10.03");
  }

  @Test
  void withNoPercentageItTakesOnlyPriceImprovement() {
    assertThat(pit.order("q buy 2500@10.01 partial=0"))
        .containsExactly(
            "q accepted",
            "q fill 1000@10.00",
            "s1 fill 1000@10.00",
            "q booked 1500@10.01 shown 10.00 S1");
  }

  @Test
  void optedOutItIsCancelledInstead() {
    assertThat(pit.order("q buy 5000@10.01 partial=10 opt_out"))
        .containsExactly(
            "q accepted", "q fill 1000@10.00", "s1 fill 1000@10.00", "q cancelled 4000 W O2");
  }

  @Test
  void withinThePercentageItTakesItsLimit() {
    assertThat(pit.order("q buy 5000@10.01 partial=25"))
        .containsExactly(
            "q accepted",
            "q fill 1000@10.00",
            "s1 fill 1000@10.00",
            "q fill 1000@10.01",
            "s2 fill 1000@10.01",
            "q booked 3000@10.01 S1");
  }

  @Test
  void itTakesNothingAtItsLimitIfTheRestWouldLockAnotherMarket() {
    pit.away("INET", "", "100@10.00");
    assertThat(pit.order("q buy 5000@10.00 partial=25"))
        .containsExactly("q accepted", "q booked 5000@10.00 shown 9.99 S1");
  }

  @Test
  void atItsLimitReserveCountsAndHiddenSizeDoesNot() {
    pit.order("dark sell 900@10.00 hidden");
    pit.order("berg sell 250@10.00 floor=100");
    assertThat(pit.order("over buy 4999@10.00 partial=25 opt_out"))
        .containsExactly("over accepted", "over cancelled 4999 W O2");
    assertThat(pit.order("q buy 5000@10.00 partial=25"))
        .containsExactly(
            "q accepted",
            "q fill 1000@10.00",
            "s1 fill 1000@10.00",
            "q fill 100@10.00",
            "berg fill 100@10.00",
            "q fill 150@10.00",
            "berg fill 150@10.00",
            "q booked 3750@10.00 S1");
  }
}
