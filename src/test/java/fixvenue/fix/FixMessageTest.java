package fixvenue.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import quickfix.Message;

class FixMessageTest {
  static FixMessage message(String fields) {
    return FixMessage.parse(fields.replace('|', FixMessage.SOH));
  }

  @Test
  void errorsNameTheTagAndTheReason() {
    FixMessage order = message("44=1e3|38=|54=12|");
    assertThatThrownBy(() -> order.decimal(44))
        .hasMessage("tag 44 (Price) value '1e3' is not a decimal number");
    assertThatThrownBy(() -> order.whole(38)).hasMessage("tag 38 (OrderQty) has no value");
    assertThatThrownBy(() -> order.text(55)).hasMessage("tag 55 (Symbol) is required");
    assertThatThrownBy(() -> Sides.read(order))
        .hasMessage("tag 54 (Side) value '12' is not one of 1, 2, 5, 6");
  }

  @Test
  void encodedDataIsNeverReadAsFields() {
    FixMessage order = message("354=7|355=x|44=99|44=10|");
    assertThat(order.text(44)).isEqualTo("10");
    assertThat(order.repeats(44)).isFalse();
  }

  @Test
  void readingAheadStaysWithinAMessageOfAnyLength() {
    String whole = "x|268=20|" + "269=0|270=|".repeat(20);
    for (int length = 0; length <= whole.length(); length++) {
      FixMessage part = message(whole.substring(0, length));
      assertThatCode(part::touch).as(part.toString()).doesNotThrowAnyException();
      assertThatCode(() -> part.entries(269).forEach(FixMessage::touch)).doesNotThrowAnyException();
    }
  }

  @Test
  void splitsAGroupAtItsFirstTag() {
    assertThat(message("268=2|269=0|270=1|269=1|270=2|").entries(269))
        .map(FixMessage::toString)
        .containsExactly("269=0|270=1|", "269=1|270=2|");
  }

  @Test
  void randomTextGivesOnlyFieldsThatAreInIt() {
    Random random = new Random(3);
    List<String> pieces =
        List.of("|", "|", "=", "=", "95", "96", "44", "9999999999", "-1", "x", "3");
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(30), 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));
      FixMessage read = message(text.toString());
      for (int i = 0; i < read.size(); i++) {
        assertThat(text).contains(read.tagAt(i) + "=" + read.valueAt(i).replace('\001', '|'));
      }
    }
  }

  @Test
  void aWrittenValueCannotForgeAField() {
    FixWriter out =
        new FixWriter("8").text(58, "a\00144=1\u0101").character(54, '\001').text(1, "");
    assertThat(out).hasToString("35=8|58=a?44=1?|54=?|");
  }

  @Test
  void quickFixFramesAWrittenBody() throws Exception {
    Message sent = new FixWriter("j").text(57, "DESK").text(372, "E").number(380, 3).toMessage();
    sent.getHeader().setString(8, "FIX.4.2");
    Message received = new Message(sent.toString(), Dictionaries.load("FIX42.xml"), true);
    assertThat(received.getHeader().getString(57)).isEqualTo("DESK");
    assertThat(received.getHeader().getInt(9)).isEqualTo("35=j|57=DESK|372=E|380=3|".length());
  }

  @Test
  void namesFieldsAndHidesPasswords() {
    assertThat(Glossary.decode(message("35=D|54=5|18=1 f|554=secret|7777=x|")))
        .containsExactly(
            new Glossary.NamedField(35, "MsgType", "D", "NewOrderSingle"),
            new Glossary.NamedField(54, "Side", "5", "SellShort"),
            new Glossary.NamedField(18, "ExecInst", "1 f", "NotHeld ISO"),
            new Glossary.NamedField(554, "Password", "***", ""),
            new Glossary.NamedField(7777, "", "x", ""));
    assertThat(Glossary.tag("lastqty")).isEqualTo(Glossary.tag("LastShares")).isEqualTo(32);
    assertThat(Glossary.value(150, "cancelled")).isEqualTo("4");
  }
}
