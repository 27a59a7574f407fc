package fixvenue.simulator;

import static fixvenue.simulator.Books.book;
import static fixvenue.simulator.Books.price;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SweepTest {
  private static final SimulatedBook BOOK =
      book("100+50@9.99 300@9.98", "300@10.02 100+200@10.01 500@10.03");

  @Test
  void aBuyTakesDisplayedThenHiddenAtEachPriceWithinItsLimit() {
    Sweep sweep = Sweep.of(order("1", 1000, "10.02"), BOOK, 0);
    assertThat(sweep.trades())
        .containsExactly(trade(100, "10.01"), trade(200, "10.01"), trade(300, "10.02"));
    assertThat(sweep.book()).isEqualTo(book("100+50@9.99 300@9.98", "500@10.03"));
  }

  @Test
  void aShortSaleTakesBidsAndLeavesWhatItDoesNotNeed() {
    Sweep sweep = Sweep.of(order("5", 120, "9.90"), BOOK, 0);
    assertThat(sweep.trades()).containsExactly(trade(100, "9.99"), trade(20, "9.99"));
    assertThat(sweep.book().bids()).isEqualTo(book("0+30@9.99 300@9.98", "").bids());
  }

  @Test
  void anOrderThatReachesNothingChangesNothing() {
    assertThat(Sweep.of(order("1", 100, "10.00"), BOOK, 0)).isEqualTo(new Sweep(List.of(), BOOK));
  }

  @Test
  void fillsAreCutToSizeButNeverIntoEndlessPieces() {
    assertThat(Sweep.of(order("1", 100, "10.01"), BOOK, 40).trades())
        .containsExactly(trade(40, "10.01"), trade(40, "10.01"), trade(20, "10.01"));
    assertThat(Sweep.of(order("1", 900_000, "5"), book("", "900000@5"), 1).trades())
        .hasSize(1000)
        .containsOnly(trade(900, "5"));
  }

  @Test
  void aBookRanksAndMergesItsLevels() {
    assertThat(book("100@9.98 0@9.97 200+5@9.99 1@9.98", "").bids())
        .containsExactly(
            new BookLevel(price("9.99"), 200, 5), new BookLevel(price("9.98"), 101, 0));
  }

  private static Terms order(String side, int size, String limit) {
    return new Terms("1", "ABC", side, price(limit), size, true, "3");
  }

  private static Trade trade(int size, String at) {
    return new Trade(price(at), size);
  }
}
