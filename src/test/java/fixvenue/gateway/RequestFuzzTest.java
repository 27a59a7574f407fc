package fixvenue.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Side;
import fixvenue.core.order.OrderState;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random mixtures of good and bad fields. Every report is checked against the dictionaries. */
class RequestFuzzTest {
  private static final Map<Integer, List<String>> VALUES = new TreeMap<>();
  private static final List<String> JUNK =
      List.of(
          "",
          " ",
          "-1",
          "0",
          "1e9",
          "99999999999999999999",
          "2147483648",
          "9223372036853",
          "-9223372036853",
          "0.0000001",
          "\u00ff",
          "Y",
          "RR",
          "00000101-00:00:00",
          "99991231-23:59:60",
          "x".repeat(300));

  static {
    for (String row :
        List.of(
            "55 ABC XYZ",
            "54 1 2 5 6",
            "38 1 100 250.0",
            "40 1 2 P",
            "44 9.99 10 10.01",
            "59 0 1 3 4 5 6",
            "126 20300107-16:00:00 20200101-00:00:00",
            "18 f s 6 M P R 1",
            "9303 B P Q R RL RC2 N A",
            "20001 P R T N",
            "9479 V S R I r L N",
            "9618 0 50",
            "111 0 10",
            "110 1 100",
            "9622 0.02",
            "211 -0.01 0.01",
            "7928 NF OF BF DF",
            "114 N Y",
            "9619 Y N",
            "1 ACC",
            "50 DESK",
            "47 A Z",
            "528 P",
            "77 O",
            "167 CS OPT",
            "200 203501",
            "205 19",
            "201 1",
            "202 10",
            "65 B",
            "60 20300107-15:00:00")) {
      List<String> words = List.of(row.split(" ", -1));
      VALUES.put(Integer.valueOf(words.get(0)), words.subList(1, words.size()));
    }
  }

  @ParameterizedTest
  @EnumSource(FixVersion.class)
  void everyRequestGetsOneValidAnswerAndARejectChangesNothing(FixVersion version) {
    Random random = new Random(version.name().hashCode());
    Unplugged venue = new Unplugged(version);
    Map<String, Integer> outcomes = new HashMap<>();
    for (int n = 0; n < 2500; n++) {
      String id = "o" + n;
      String request = request(random, n);
      List<OrderState> before = book(venue);
      List<FixMessage> reports = venue.send(request);
      FixMessage answer = reports.get(0);
      assertThat(answer.text(11)).as(request).isEqualTo(id);
      String outcome = answer.type() + answer.get(150, "");
      outcomes.merge(outcome, 1, Integer::sum);
      if (outcome.equals("88") || outcome.equals("9")) {
        assertThat(answer.text(58)).as(request).matches("[A-Y]: \\S.*");
        if (!request.contains("|9619=Y")) {
          assertThat(reports).as(request).hasSize(1);
          assertThat(book(venue)).as(request).isEqualTo(before);
        }
      }
    }
    assertThat(outcomes).containsKeys("80", "84", "85", "88", "9");
    assertThat(outcomes.get("80")).isGreaterThan(200);
  }

  private static List<OrderState> book(Unplugged venue) {
    return Arrays.stream(Side.values())
        .flatMap(side -> venue.exchange.view().book("ABC", side).stream())
        .toList();
  }

  private static String request(Random random, int n) {
    char type = "DDDDGF".charAt(random.nextInt(6));
    Map<Integer, String> fields = new LinkedHashMap<>();
    if (type == 'D') {
      Stream.of(55, 54, 38, 44).forEach(tag -> fields.put(tag, any(random, VALUES.get(tag))));
      fields.put(40, "2");
    } else {
      fields.put(41, "o" + (n - 1 - random.nextInt(3)));
    }
    List<Integer> tags = List.copyOf(VALUES.keySet());
    for (int changes = random.nextInt(5); changes > 0; changes--) {
      int tag = any(random, tags);
      fields.put(tag, any(random, random.nextInt(5) == 0 ? JUNK : VALUES.get(tag)));
    }
    if (random.nextInt(20) == 0) {
      fields.remove(any(random, List.copyOf(fields.keySet())));
    }
    StringBuilder text = new StringBuilder("35=" + type + "|11=o" + n);
    fields.forEach((tag, value) -> text.append('|').append(tag).append('=').append(value));
    return text.toString();
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
