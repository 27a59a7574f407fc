package fixvenue.script.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.core.order.Rule;
import fixvenue.fix.FixVersion;
import fixvenue.script.message.Captures;
import fixvenue.script.message.Template;
import fixvenue.text.BadFileException;
import fixvenue.text.TextFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptsTest {
  private static final String SAMPLE =
      """
      rules S1
      instrument ABC close 10.00
      instrument ABC350119C00010000 ticks penny

      scenario Everything  # a comment
      versions 4.2 4.4
      away ARCA ABC bid 500@9.98 200+300@9.97 ask 500@10.05
      away ARCA mode hold delay 50ms duplicate=true
      away ARCA trade 100@9.00
      table equity D ARCA, INET
      clock 2030-01-07 09:30
      clock +90s
      restrict ABC off
      MAKER >> sell s1 1000@10.00 ABC 9303=B Text="a # b"
      MAKER > replace s2 s1 500@10.01
      BROKER > 35=D|11=q|55=ABC|54=1|38=5000|40=2|44=10.00|9303=Q
      [4.4] BROKER <* fill q 100@10.00 ARCA ExecID=$e Text~x !9691 within 2s
      BROKER < 35=W NoMDEntries {MDEntryType=Bid MDEntryPx=10} {269=1}
      BROKER > raw 8=FIX.4.2|9=5|\\x00
      book ABC bid a 100@10.01 shown 10.00,
           b 200@10.00 hidden ask any
      ARCA receives buy 300@10.01 iso filled 200, 100@10.02
      error account ARCA buy 100@10.01
      correct $e 50@10.00
      session COPY dropCopy=fills dropCopyOf=[A,B]
      api GET books/ABC => 200 {"nbb": "9.99", "bids": [{"clOrdId": "$first"}]}

      scenario Another
      rules H3, h4
      book empty
      """;

  @Test
  void linesAboveTheFirstScenarioBelongToEveryScenario() {
    List<Scenario> scenarios = parse(SAMPLE);
    assertThat(scenarios).extracting(Scenario::name).containsExactly("Everything", "Another");
    assertThat(scenarios.get(0).versions()).containsOnly(FixVersion.FIX42, FixVersion.FIX44);
    assertThat(scenarios.get(1).rules()).containsExactly(Rule.S1, Rule.H3, Rule.H4);
    assertThat(scenarios.get(1).steps()).extracting(Step::line).containsExactly(2, 3, 30);
  }

  @Test
  void aFileWithNoHeadingIsOneScenarioNamedAfterIt() {
    assertThat(parse("A > Heartbeat")).extracting(Scenario::name).containsExactly("t");
  }

  @Test
  void howAFileWasSavedChangesNothing() {
    String windows = "\ufeff" + SAMPLE.replace("\n", " \t\r\n").replace("book ", "BOOK\t");
    TextFile file = TextFile.decode("t.fix", windows.getBytes(Charset.forName("UTF-16LE")));
    assertThat(outline(Scripts.parse(file, Path.of("")))).isEqualTo(outline(parse(SAMPLE)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NewOrderSingle ClOrdID=a Symbol=ABC Side=Buy OrderQty=100 OrdType=Limit Price=10.5",
        "newordersingle clordid=a 55=ABC side=BUY 38=100 40=2 44=10.5",
        "35=D 11=a 55=ABC 54=1 38=100 40=2 44=10.5",
        "35=D|11=a|55=ABC|54=1|38=100|40=2|44=10.5|  # a comment",
        "NewOrderSingle 11=a|55=ABC|54=1|38=100|40=2|44=10.5",
        "35=D | 11=a | 55=ABC | 54=1 | 38=100 | 40=2 | 44=10.5",
        "35=D^A11=a^A55=ABC^A54=1^A38=100^A40=2^A44=10.5^A",
        "35=D\u000111=a\u000155=ABC\u000154=1\u000138=100\u000140=2\u000144=10.5\u0001",
        "20300107-14:30:00.123 : 8=FIX.4.2|9=5|35=D|34=7|49=X|52=20300107-14:30:00|56=Y|11=a|55=ABC|54=1|38=100|40=2|44=10.5|10=001|",
        "<20300107-14:30:00, FIX.4.4:X->Y, outgoing> (8=FIX.4.4<SOH>35=D<SOH>11=a<SOH>55=ABC<SOH>54=1<SOH>38=100<SOH>40=2<SOH>44=10.5<SOH>10=001<SOH>)",
        "8=FIX.4.2;9=5;35=D;11=a;55=ABC;54=1;38=100;40=2;44=10.5;10=001;",
        "35=D;11=a;55=ABC;54=1;38=100;40=2;44=10.5;",
        "35=D, 11=a, 55=ABC, 54=1, 38=100, 40=2, 44=10.5",
        "buy a 100@10.5 ABC !21 !60",
      })
  void everySpellingOfAnOrderGivesTheSameFields(String spelling) {
    assertThat(sent(spelling))
        .containsExactlyInAnyOrder("35=D", "11=a", "55=ABC", "54=1", "38=100", "40=2", "44=10.5");
  }

  @Test
  void aPastedValueKeepsItsSpacesAndHashes() {
    assertThat(sent("35=B|58=order #7 is late|148=x")).contains("58=order #7 is late");
  }

  @Test
  void quotesKeepAValueLiteral() {
    assertThat(sent("35=D 11=\"a|b \\\"c\\\" \\x02\" 54=\"Buy\" 1=\"$x\""))
        .containsExactly("35=D", "11=a|b \"c\" \u0002", "54=Buy", "1=$x");
  }

  @Test
  void aGroupIsCounted() {
    assertThat(sent("MarketDataRequest NoMDEntryTypes {MDEntryType=Bid} {269=Offer} 146 {55=ABC}"))
        .containsExactly("35=V", "267=2", "269=0", "269=1", "146=1", "55=ABC");
  }

  @Test
  void anAnswerThatIsWrittenAsTheBodyOfAGetIsRefused() {
    TextFile file = new TextFile("t.fix", "api GET books/ABC {\"nbb\": \"99.00\"}");
    assertThatThrownBy(() -> Scripts.parse(file, Path.of("")))
        .hasMessageContaining("t.fix:1: a GET has no body");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '\'',
      textBlock =
          """
          A > buy a 100@10 => name a symbol here, or put an "instrument" line above
          A > buy 100@10 ABC => expected a ClOrdID at "100@10 ABC"
          A > Order 11=a => there is no message named Order; write 35= and its type
          A > 35=D Prize=1 => no dictionary has a tag named Prize; give its number
          A > Heartbeat 112=a, 58=b => 112=a, is ambiguous: put spaces alone between fields, or quote the value
          A > 11=a => the message has no type: start it with a name, or give tag 35
          A > 35=D 58=€ => FIX text is Latin-1, and the message has a character outside it
          A > 35=D|11=a|oops|54=1 => "oops" in the pasted message is not TAG=VALUE
          A >> Heartbeat => >> is for an order, a cancel or a replace with a ClOrdID; use >
          A < 35=W 268 {269=0 => expected "}" at the end of the line
          A < => expected a message, or "nothing" at the end of the line
          A < nothing at all => expected the end of the line at "at all"
          away ARCA ABC bid 500@9,98 => write a price with a point, and put a space after a comma between levels
          book ABC bid 1,000@10.00 => expected a size and price such as 100@10.01 at the end of the line
          clock 2030-02-30 09:30 => there is no such time as 2030-02-30 09:30
          A < new a OrdStatus!=Nwe => OrdStatus!=Nwe always holds: the tag has no value of that name
          rules Z9 => expected a rule such as S1 at "Z9"
          replay missing.csv => there is no file missing.csv
          8=FIX.4.2|35=D|49=A|56=B|10=000| => the CompIDs do not say which side is the venue; start the line with MEMBER > or MEMBER <
          8=FIX.4.2|35=0|10=000|8=FIX.4.2|35=0|10=000| => the line holds more than one message; give each a line
          """)
  void aMistakeNamesItsFileAndLine(String line, String problem) {
    assertThatThrownBy(() -> parse("# first\n\n" + line)).hasMessage("t.fix:3: " + problem);
  }

  @Test
  void aScenarioWithNoStepsCannotPassByDoingNothing() {
    assertThatThrownBy(() -> parse("scenario a\nscenario b\nA > Heartbeat"))
        .hasMessageStartingWith("t.fix:1: ");
    assertThatThrownBy(() -> parse("# nothing")).hasMessage("t.fix:1: there are no steps to run");
  }

  @Test
  void damagedScriptsGiveAClearErrorOrParse() {
    Random random = new Random(20300107);
    List<String> lines = SAMPLE.lines().filter(line -> !line.isBlank()).toList();
    String alphabet = "\"\\{}[]|=~!?$#@<>,.+-* \t\u0001\n0199aZ€";
    int refused = 0;
    for (int round = 0; round < 20_000; round++) {
      StringBuilder line = new StringBuilder(lines.get(random.nextInt(lines.size())));
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(line.length() + 1);
        switch (random.nextInt(4)) {
          case 0 -> line.delete(at, at + random.nextInt(6));
          case 1 -> line.insert(at, "9".repeat(random.nextInt(30)));
          case 2 -> line.insert(at, lines.get(random.nextInt(lines.size())));
          default -> line.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
        }
      }
      try {
        parse("instrument ABC\n" + line);
      } catch (BadFileException fault) {
        assertThat(fault.getMessage()).matches("t\\.fix:\\d+: .+");
        refused++;
      }
    }
    assertThat(refused).isBetween(5_000, 19_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"", "\\\"", "268 {", "a", "a ", "1=", "|", "[", " ", "within 1s "})
  void aHugeLineGivesAClearError(String piece) {
    for (String start :
        List.of("", "A > 35=D 58=", "A < ", "api PUT x ", "session A k=", "book X bid ")) {
      try {
        assertThat(parse(start + piece.repeat(20_000) + "x")).hasSize(1);
      } catch (BadFileException fault) {
        assertThat(fault.line()).isEqualTo(1);
      }
    }
  }

  private static List<String> sent(String message) {
    Line line = Line.of(new TextFile("t.fix", message)).get(0);
    Template request =
        new Requests(new Words("t.fix", 1, line.text()), new Scope(Path.of("")), "A").read();
    return request.fill(new Captures()).fields().stream().map(Object::toString).toList();
  }

  private static List<String> outline(List<Scenario> scenarios) {
    return scenarios.stream()
        .flatMap(
            s ->
                s.steps().stream()
                    .map(step -> s.name() + step.line() + step.text().toLowerCase(Locale.ROOT)))
        .toList();
  }

  private static List<Scenario> parse(String text) {
    return Scripts.parse(new TextFile("t.fix", text), Path.of(""));
  }
}
