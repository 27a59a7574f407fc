package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.DepthChanges;
import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A reader of the whole depth is told just the prices that a command touched. */
class DepthChangesTest {
  private final Pit pit = new Pit();
  private DepthChanges.Version version = DepthChanges.NEVER_READ;

  @Test
  void aFirstReaderMustReadEverything() {
    pit.order("a buy 100@10.00");
    assertThat(bids().levels()).isNull();
    assertThat(bids().levels()).isEmpty();
  }

  @Test
  void namesEachTouchedPriceOnceBestFirst() {
    pit.order("far buy 100@9.00");
    pit.order("a buy 100@9.99");
    pit.order("b buy 200@9.99");
    pit.order("c buy 100@10.00");
    bids();
    pit.order("dark buy 100@9.50 hidden");
    pit.order("s sell 250@9.99");
    assertThat(bids().levels()).containsExactly(level("10.00", 0), level("9.99", 150));
  }

  @Test
  void aSlidOrderCountsAtItsDisplayPrice() {
    pit.away("INET", "", "100@1.00");
    pit.order("a buy 100@0.9999");
    bids();
    pit.order("slid buy 200@1.00");
    assertThat(bids().levels()).containsExactly(level("0.9999", 300));
    pit.away("INET", "", "100@1.01");
    assertThat(bids().levels()).containsExactly(level("1.00", 200), level("0.9999", 100));
  }

  @Test
  void aReaderThatIsTooFarBehindMustReadEverything() {
    bids();
    bidAtEachCent("a", 64);
    assertThat(bids().levels()).hasSize(64).allMatch(level -> level.size() == 100);
    bidAtEachCent("b", 65);
    assertThat(bids().levels()).isNull();
    pit.cancel("x", "b1");
    assertThat(bids().levels()).containsExactly(level("0.01", 100));
  }

  @Test
  void aReaderOfACoreThatHasBeenRebuiltMustReadEverything() {
    bids();
    pit.order("a buy 100@10.00");
    bids();
    Exchange rebuilt = new Exchange();
    pit.exchange.snapshot(rebuilt::apply);
    assertThat(rebuilt.view().depthSince("ABC", Side.BUY, version).levels()).isNull();
  }

  private void bidAtEachCent(String name, int count) {
    IntStream.rangeClosed(1, count)
        .forEach(
            cents -> pit.order(name + cents + " buy 100@" + Prices.format(cents * Prices.CENT)));
  }

  private DepthChanges bids() {
    DepthChanges changes = pit.exchange.view().depthSince("ABC", Side.BUY, version);
    version = changes.version();
    return changes;
  }

  private static Level level(String price, long size) {
    return new Level(Pit.price(price), size);
  }
}
