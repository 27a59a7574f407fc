package fixvenue.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "10.01,10010000",
    "10.010000000000,10010000",
    "00010,10000000",
    "10.,10000000",
    ".5,500000",
    "-0.0001,-100",
    "0.000001,1",
    "-0,0"
  })
  void readsPaddedDecimalsExactly(String text, long millionths) {
    assertThat(Decimals.parse(text)).isEqualTo(millionths);
  }

  @ParameterizedTest
  @CsvSource({
    "'',is not a decimal number",
    "-,is not a decimal number",
    ".,is not a decimal number",
    "1e3,is not a decimal number",
    "+1,is not a decimal number",
    "1.2.3,is not a decimal number",
    "NaN,is not a decimal number",
    "' 1',is not a decimal number",
    "10.0000001,has more than 6 decimal places",
    "18446744073709551617,is too large"
  })
  void saysWhatIsWrong(String text, String reason) {
    assertThatThrownBy(() -> Decimals.parse(text)).hasMessage(reason);
  }

  @Test
  void aQuantityIsWholeAndNeverWrapsAround() {
    assertThat(Decimals.parseWhole("100.00")).isEqualTo(100);
    assertThatThrownBy(() -> Decimals.parseWhole("100.5")).hasMessage("is not a whole number");
    assertThatThrownBy(() -> Decimals.parseWhole("4294967396")).hasMessage("is too large");
  }

  @Test
  void agreesWithBigDecimalOnRandomText() {
    Random random = new Random(1);
    String alphabet = "000001234567899..-e +";
    int accepted = 0;
    for (int round = 0; round < 30_000; round++) {
      StringBuilder text = new StringBuilder();
      for (int length = random.nextInt(16); length > 0; length--) {
        text.append(alphabet.charAt(random.nextInt(alphabet.length())));
      }
      Long expected = exactly(text.toString());
      Long actual;
      try {
        actual = Decimals.parse(text);
        accepted++;
      } catch (NumberFormatException refused) {
        actual = null;
      }
      assertThat(actual).as("'%s'", text).isEqualTo(expected);
    }
    assertThat(accepted).isGreaterThan(3000);
  }

  private static Long exactly(String text) {
    if (!text.matches("-?(\\d+\\.?\\d*|\\.\\d+)")) {
      return null;
    }
    BigDecimal value = new BigDecimal(text);
    boolean fits = value.abs().compareTo(new BigDecimal("9223372036854")) < 0;
    return fits && value.stripTrailingZeros().scale() <= 6
        ? value.movePointRight(6).longValueExact()
        : null;
  }
}
