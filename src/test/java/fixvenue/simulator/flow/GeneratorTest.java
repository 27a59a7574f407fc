package fixvenue.simulator.flow;

import static fixvenue.simulator.flow.Listings.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.market.Ticks;
import fixvenue.simulator.SimulatedBook;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {

  @ParameterizedTest
  @EnumSource(Regime.class)
  void theSameSeedGivesTheSameFlowAndAnotherDoesNot(Regime regime) {
    assertThat(moves(regime, 7)).isEqualTo(moves(regime, 7)).isNotEqualTo(moves(regime, 8));
  }

  @ParameterizedTest
  @EnumSource(Regime.class)
  void everyPriceIsOnTheTickAndOnlyTheCrossedRegimeLocksOrCrosses(Regime regime) {
    Map<String, Map<String, SimulatedBook>> books = new HashMap<>();
    Set<Integer> spreads = new HashSet<>();
    for (Move move : moves(regime, 1)) {
      if (move instanceof Move.Order order) {
        assertThat(ticks(order.symbol()).allows(order.limit())).as("%s", order).isTrue();
      } else if (move instanceof Move.Quote quote) {
        SimulatedBook book = quote.book();
        assertThat(Stream.concat(book.bids().stream(), book.asks().stream()))
            .allMatch(level -> ticks(quote.symbol()).allows(level.price()));
        assertThat(book.bids().get(0).price()).isLessThan(book.asks().get(0).price());
        var venues = books.computeIfAbsent(quote.symbol(), unseen -> new HashMap<>());
        venues.put(quote.venue(), book);
        spreads.add(Long.signum(best(venues, Side.SELL) - best(venues, Side.BUY)));
      }
    }
    assertThat(spreads).isEqualTo(regime == Regime.CROSSED ? Set.of(-1, 0, 1) : Set.of(1));
  }

  @ParameterizedTest
  @EnumSource(Regime.class)
  void onlyTheFallPrintsTenPercentDown(Regime regime) {
    Set<String> tripped = new HashSet<>();
    for (Move move : moves(regime, 3)) {
      if (move instanceof Move.Print print
          && print.price() * 10 <= SAMPLE.find(print.symbol()).priorClose() * 9) {
        tripped.add(print.symbol());
      }
    }
    assertThat(tripped)
        .isEqualTo(regime == Regime.FALL ? Set.of("ABC", "EDGE", "PENNY", "BIG") : Set.of());
  }

  @Test
  void theRateSpacesTheStepsAndOrdersCanBeLeftOut() {
    Generator generator =
        new Generator(new GeneratorSettings(Regime.FAST, 1, 4, List.of("ABC"), false), SAMPLE);
    List<Step> steps = Stream.generate(generator::next).limit(100).toList();
    assertThat(steps.subList(0, 3))
        .extracting(Step::nanos)
        .containsExactly(0L, 250_000_000L, 500_000_000L);
    assertThat(steps)
        .flatExtracting(Step::moves)
        .hasOnlyElementsOfTypes(Move.Quote.class, Move.Print.class);
  }

  @Test
  void theLowestAndHighestPricesStayInRange() {
    Listing extremes = Listings.of(Instrument.equity("LO", 1), Instrument.equity("HI", Prices.MAX));
    for (Regime regime : Regime.values()) {
      Generator generator =
          new Generator(new GeneratorSettings(regime, 1, 0, List.of(), true), extremes);
      assertThat(Stream.generate(generator::next).limit(500).flatMap(step -> step.moves().stream()))
          .noneMatch(
              move -> move instanceof Move.Order order && !Ticks.EQUITY.allows(order.limit()));
    }
  }

  @Test
  void anUnknownSymbolIsNamed() {
    GeneratorSettings settings = new GeneratorSettings(Regime.CALM, 1, 0, List.of("NOPE"), true);
    assertThatThrownBy(() -> new Generator(settings, SAMPLE)).hasMessage("no such symbol: NOPE");
  }

  private static List<Move> moves(Regime regime, long seed) {
    Generator generator =
        new Generator(new GeneratorSettings(regime, seed, 0, List.of(), true), SAMPLE);
    return Stream.generate(generator::next)
        .limit(3000)
        .flatMap(step -> step.moves().stream())
        .toList();
  }

  private static Ticks ticks(String symbol) {
    return SAMPLE.find(symbol).ticks();
  }

  private static long best(Map<String, SimulatedBook> venues, Side side) {
    return venues.values().stream()
        .mapToLong(book -> book.side(side).get(0).price())
        .reduce(Prices.NONE, side::better);
  }
}
