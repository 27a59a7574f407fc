package fixvenue.core.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClOrdIdsTest {
  private final ClOrdIds table = new ClOrdIds();
  private final Map<String, Order> expected = new HashMap<>();
  private final SplittableRandom random = new SplittableRandom(7);

  @Test
  void findsWhatAMapWouldEvenWhenHashesCollide() {
    compare(
        50_000,
        step ->
            random.nextBoolean() ? "id" + random.nextInt(30_000) : colliding(random.nextInt(1024)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"A-%d", "%d", "A%06d", "20301221%010d", "99999999999999999999%d", "é€%d"})
  void findsWhatAMapWouldAsCountsRiseSkipAndComeLate(String format) {
    compare(
        20_000,
        step -> {
          int count = random.nextInt(4) == 0 ? random.nextInt(step + 3) : step;
          return String.format(Locale.ROOT, format, count);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void tellsApartIdsThatHaveOneNumberWhicheverComesFirst(int first) {
    List<String> ids =
        List.of(
            "A7",
            "A07",
            "A17",
            "A107",
            "A",
            "a7",
            "B7",
            "A7 ",
            "A+7",
            "A٧",
            "7",
            "A000000000000000007",
            "A18446744073709551623");
    compare(200, step -> ids.get((first + step) % ids.size()));
  }

  @Test
  void forgetsTheOnlyCountedId() {
    Order order = Specimens.order(1);
    table.add("A5", order);
    table.withdraw("A5");
    assertThat(table.find("A5")).isNull();
    table.add("A4", order);
    assertThat(table.find("A4")).isSameAs(order);
    assertThat(table.find("A5")).isNull();
    assertThat(table.find("A3")).isNull();
  }

  @Test
  void findsWhatAMapWouldOfUuids() {
    compare(20_000, step -> new UUID(random.nextInt(15_000) * 0x9E3779B97F4A7C15L, 10).toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWithdrawalAtEverySizeLosesNoOtherId(boolean collide) {
    Order refused = Specimens.order(0);
    for (int step = 0; step < 1100; step++) {
      String id = collide ? colliding(step) + colliding(step >> 10) : step + "x";
      table.add(id, refused);
      assertThat(table.find(colliding(0) + colliding(2))).isNull();
      table.withdraw(id);
      assertThat(table.find(id)).as(id).isNull();
      expected.put(id, Specimens.order(step + 1));
      table.add(id, expected.get(id));
    }
    assertHoldsWhatIsExpected();
  }

  /** Looks each ID up and adds it if it is new; and withdraws one in ten of those at once. */
  private void compare(int steps, IntFunction<String> ids) {
    for (int step = 0; step < steps; step++) {
      String id = ids.apply(step);
      // Recovery adds without asking.
      if (random.nextInt(5) > 0) {
        assertThat(table.find(id)).as(id).isSameAs(expected.get(id));
      }
      if (!expected.containsKey(id)) {
        Order order = Specimens.order(step);
        table.add(id, order);
        if (random.nextInt(10) == 0) {
          table.withdraw(id);
        } else {
          expected.put(id, order);
        }
      }
    }
    assertHoldsWhatIsExpected();
  }

  private void assertHoldsWhatIsExpected() {
    expected.forEach((id, order) -> assertThat(table.find(id)).as(id).isSameAs(order));
    Map<String, Order> listed = new HashMap<>();
    table.forEach((id, order) -> assertThat(listed.put(id, order)).as(id).isNull());
    assertThat(listed).isEqualTo(expected);
  }

  /** "Aa" and "BB" have one hash, and so has every string of ten of them. */
  private static String colliding(int bits) {
    return IntStream.range(0, 10)
        .mapToObj(bit -> ((bits >> bit) & 1) == 0 ? "Aa" : "BB")
        .collect(Collectors.joining());
  }
}
