package fixvenue.core.book;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Command;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClOrdIdsTest {
  private final ClOrdIds table = new ClOrdIds();
  private final Listing listing =
      new Listing(Instrument.equity("ABC", Prices.DOLLAR), new AwayVenues(), Phase.REGULAR);

  @Test
  void findsWhatAMapWouldEvenWhenHashesCollide() {
    SplittableRandom random = new SplittableRandom(7);
    Map<String, Order> expected = new HashMap<>();
    for (int step = 0; step < 50_000; step++) {
      String id =
          random.nextBoolean() ? "id" + random.nextInt(30_000) : colliding(random.nextInt(1024));
      assertThat(table.find(id)).isSameAs(expected.get(id));
      if (!expected.containsKey(id)) {
        Order order = order(id);
        table.add(id, order);
        if (random.nextInt(10) == 0) {
          table.removeLast();
        } else {
          expected.put(id, order);
        }
      }
    }
    Map<String, Order> listed = new HashMap<>();
    table.forEach(listed::put);
    assertThat(listed).isEqualTo(expected);
  }

  /** "Aa" and "BB" have one hash, and so has every string of ten of them. */
  private static String colliding(int bits) {
    return IntStream.range(0, 10)
        .mapToObj(bit -> ((bits >> bit) & 1) == 0 ? "Aa" : "BB")
        .collect(Collectors.joining());
  }

  private Order order(String id) {
    Request request = new Request(new Owner("S", "S"), id, "", false);
    Command.NewOrder entry =
        new Command.NewOrder(
            request,
            "ABC",
            Marking.BUY,
            1,
            Prices.DOLLAR,
            Instructions.builder().build(),
            Caps.NONE);
    return new Order(1, entry, listing, new Blotter());
  }
}
