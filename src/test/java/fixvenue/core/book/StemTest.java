package fixvenue.core.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StemTest {
  /** The neighbours of the digits, and characters that share a digit's low bits or carry over. */
  private static final String NOT_DIGITS = "/:?@p\0\u00b1\u0131\u0667\u3131\uffca\uffcf\uffff";

  private static final String DIGITS = "90817263";

  static Stream<String> stems() {
    return IntStream.rangeClosed(0, 14)
        .mapToObj(length -> "Aé-\uffff\0fghijklmn".substring(0, length));
  }

  @ParameterizedTest
  @MethodSource("stems")
  void countsRiseByOneAndGiveTheirIdsBack(String text) {
    Stem stem = Stem.of(text + "1");
    for (int last : List.of(8, 19, 999, 9_998, 19_999, 899_999, 1_999_999, 99_999_998)) {
      String next = text + (last + 1);
      boolean longer = next.length() > (text + last).length();
      long step = stem.count(next) - stem.count(text + last);
      assertThat(step).as(next).matches(by -> longer ? by > 1 : by == 1);
      assertThat(stem.id(stem.count(next))).isEqualTo(next);
    }
    for (String digits : List.of("0", "00", "007", "00000000", DIGITS)) {
      assertThat(stem.id(stem.count(text + digits))).isEqualTo(text + digits);
    }
  }

  @ParameterizedTest
  @MethodSource("stems")
  void anIdWithOneCharacterWrongHasNoCount(String text) {
    Stem stem = Stem.of(text + "1");
    for (int digits = 1; digits <= DIGITS.length(); digits++) {
      String id = text + DIGITS.substring(0, digits);
      assertThat(stem.count(id)).as(id).isNotEqualTo(Stem.NO_COUNT);
      for (int at = 0; at < id.length(); at++) {
        for (char wrong : NOT_DIGITS.replace(id.substring(at, at + 1), "").toCharArray()) {
          String spoilt = id.substring(0, at) + wrong + id.substring(at + 1);
          assertThat(stem.count(spoilt)).as(spoilt).isEqualTo(Stem.NO_COUNT);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("stems")
  void anIdWithNoDigitsOrOverEightHasNoCount(String text) {
    Stem stem = Stem.of(text + "1");
    assertThat(Stream.of("", text, text + "1" + DIGITS).map(stem::count))
        .containsOnly(Stem.NO_COUNT);
  }
}
