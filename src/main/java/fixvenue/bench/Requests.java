package fixvenue.bench;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.fix.FixWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The seeded flow of requests. A ClOrdID is the run's prefix and a count within the session. */
final class Requests {
  private static final int PRICE_LEVELS = 10;

  private final Load load;
  private final String prefix;
  private final SplittableRandom random;
  private final List<String> symbols;
  private final List<Deque<Long>> resting = new ArrayList<>();

  Requests(Load load, String prefix) {
    this.load = load;
    this.prefix = prefix;
    random = new SplittableRandom(load.seed());
    symbols = IntStream.range(0, load.symbols()).mapToObj(BenchMarket::symbol).toList();
    for (int session = 0; session < load.sessions(); session++) {
      resting.add(new ArrayDeque<>());
    }
  }

  /** A session with nothing to cancel sends a limit order instead. */
  Kind nextKind(int session) {
    Kind kind = load.mix().draw(random);
    return kind == Kind.CANCEL && resting.get(session).isEmpty() ? Kind.LIMIT : kind;
  }

  FixWriter request(Kind kind, int session, long number) {
    if (kind == Kind.CANCEL) {
      return new FixWriter("F")
          .text(11, prefix + number)
          .text(41, prefix + resting.get(session).remove());
    }
    Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
    String symbol =
        kind == Kind.ROUTED
            ? BenchMarket.ROUTED_SYMBOL
            : symbols.get(random.nextInt(symbols.size()));
    long distance =
        switch (kind) {
          case ROUTED -> BenchMarket.AWAY_DISTANCE;
          case IOC -> PRICE_LEVELS * Prices.CENT;
          default -> -(1 + random.nextInt(PRICE_LEVELS)) * Prices.CENT;
        };
    if (kind == Kind.LIMIT && load.mix().has(Kind.CANCEL)) {
      resting.get(session).add(number);
    }
    FixWriter order =
        new FixWriter("D")
            .text(11, prefix + number)
            .text(55, symbol)
            .character(54, side == Side.BUY ? '1' : '2')
            .number(38, kind == Kind.LIMIT ? 500 : 100)
            .character(40, '2')
            .decimal(44, side.beyond(BenchMarket.MIDDLE, distance))
            .character(59, kind == Kind.LIMIT ? '0' : '3');
    return load.port().strict() ? order.character(47, 'A') : order;
  }
}
