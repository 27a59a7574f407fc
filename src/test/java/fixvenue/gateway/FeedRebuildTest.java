package fixvenue.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.order.OrderState;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A client that sees only the feed must hold the book that the resting orders add up to. */
class FeedRebuildTest {
  private static final List<String> KINDS =
      List.of(
          "9303=B",
          "9303=B",
          "9303=P",
          "9303=B|9479=I",
          "9303=B|111=100",
          "9303=B|59=3",
          "9303=B|59=4",
          "9303=B|9622=0.02");

  @ParameterizedTest
  @EnumSource(FixVersion.class)
  void theBookAndTheTapeCanBeRebuiltFromTheFeed(FixVersion version) {
    Random random = new Random(version.name().hashCode());
    Unplugged venue = new Unplugged(version);
    Map<String, Client> clients = new HashMap<>();
    Map<String, String> requests =
        Map.of(
            "all",
            "264=0",
            "top",
            "264=1",
            "three",
            "264=3",
            "full",
            "264=2|265=0",
            "nbbo",
            "207=NBBO");
    Map<String, Integer> depths = Map.of("all", 1000, "top", 1, "three", 3, "full", 2, "nbbo", 1);
    long traded = 0;
    for (String id : requests.keySet()) {
      clients.put(id, new Client(depths.get(id)));
      venue
          .ask("35=V|262=" + id + "|263=1|146=1|55=ABC|" + requests.get(id))
          .forEach(clients.get(id)::apply);
    }
    for (int n = 0; n < 1200; n++) {
      for (FixMessage report : step(venue, random, n)) {
        traded += report.whole(32, 0);
      }
      venue.published().forEach(message -> clients.get(message.text(262)).apply(message));
      for (Side side : Side.values()) {
        List<Level> displayed = displayed(venue, side);
        for (String id : List.of("all", "top", "three", "full")) {
          assertThat(clients.get(id).levels(side))
              .as("%s %s after step %d", id, side, n)
              .isEqualTo(displayed.subList(0, Math.min(displayed.size(), depths.get(id))));
        }
        Quotes quotes = venue.exchange.view().quotes("ABC");
        assertThat(clients.get("nbbo").levels(side).stream().mapToLong(Level::price).sum())
            .isEqualTo(side == Side.BUY ? quotes.nbb() : quotes.nbo());
      }
    }
    assertThat(traded).isGreaterThan(10_000);
    assertThat(clients.values()).map(client -> client.volume * 2).containsOnly(traded);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 150})
  void aSweepOfFewOrManyPricesLeavesTheRest(int swept) {
    Unplugged venue = new Unplugged(FixVersion.FIX42);
    Client client = new Client(1000);
    venue.ask("35=V|262=all|263=1|146=1|55=ABC").forEach(client::apply);
    for (int n = 1; n <= 200; n++) {
      venue.send("35=D|11=s" + n + "|55=ABC|40=2|54=2|38=100|9303=B|44=" + Prices.format(offer(n)));
    }
    venue.send("35=D|11=b|55=ABC|40=2|54=1|9303=B|44=20|38=" + (100 * swept + 40));
    venue.send("35=F|11=x|41=s200");
    venue.published().forEach(client::apply);
    assertThat(client.levels(Side.SELL))
        .isEqualTo(
            IntStream.range(swept + 1, 200)
                .mapToObj(n -> new Level(offer(n), n == swept + 1 ? 60 : 100))
                .toList());
  }

  private static long offer(int n) {
    return (1000 + n) * Prices.CENT;
  }

  private static List<FixMessage> step(Unplugged venue, Random random, int n) {
    String earlier = "|41=o" + (n - 1 - random.nextInt(20));
    String terms = "|38=" + 50 * (1 + random.nextInt(8)) + "|44=" + Prices.format(price(random));
    return switch (random.nextInt(12)) {
      case 0, 1 -> venue.send("35=F|11=o" + n + earlier);
      case 2 -> venue.send("35=G|11=o" + n + earlier + terms);
      case 3 -> {
        long bid = price(random) - 3 * Prices.CENT;
        List<Level> asks = List.of(new Level(bid + 6 * Prices.CENT, 100));
        yield venue.run(new Command.AwayQuote("INET", "ABC", List.of(new Level(bid, 100)), asks));
      }
      case 4 ->
          venue.run(
              n % 2 == 0
                  ? new Command.AwayLink("INET", n % 6 != 0)
                  : new Command.Restrict("ABC", n % 3 == 0));
      default ->
          venue.send(
              "35=D|11=o"
                  + n
                  + "|55=ABC|40=2|54="
                  + "1125".charAt(random.nextInt(4))
                  + terms
                  + "|"
                  + KINDS.get(random.nextInt(KINDS.size())));
    };
  }

  private static long price(Random random) {
    return (995 + random.nextInt(11)) * Prices.CENT;
  }

  private static List<Level> displayed(Unplugged venue, Side side) {
    NavigableMap<Long, Long> sizes = new TreeMap<>();
    for (OrderState order : venue.exchange.view().book("ABC", side)) {
      if (order.display() != Prices.NONE) {
        sizes.merge(order.display(), (long) order.shown(), Long::sum);
      }
    }
    return bestFirst(sizes, side);
  }

  private static List<Level> bestFirst(NavigableMap<Long, Long> sizes, Side side) {
    return (side == Side.BUY ? sizes.descendingMap() : sizes)
        .entrySet().stream().map(level -> new Level(level.getKey(), level.getValue())).toList();
  }

  private static final class Client {
    private final int depth;
    private final List<NavigableMap<Long, Long>> sides = List.of(new TreeMap<>(), new TreeMap<>());
    private long volume;

    Client(int depth) {
      this.depth = depth;
    }

    List<Level> levels(Side side) {
      return bestFirst(sides.get(side == Side.BUY ? 0 : 1), side);
    }

    void apply(FixMessage message) {
      boolean snapshot = message.type().equals("W");
      if (snapshot) {
        sides.forEach(Map::clear);
      }
      for (FixMessage entry : message.entries(snapshot ? 269 : 279)) {
        if (entry.is(269, '2')) {
          volume += entry.whole(271);
          continue;
        }
        NavigableMap<Long, Long> side = sides.get(entry.whole(269));
        Long before =
            entry.is(279, '2')
                ? side.remove(entry.decimal(270))
                : side.put(entry.decimal(270), (long) entry.whole(271));
        assertThat(before == null).as("%s is new", entry).isEqualTo(snapshot || entry.is(279, '0'));
        assertThat(side.size()).isLessThanOrEqualTo(depth);
      }
    }
  }
}
