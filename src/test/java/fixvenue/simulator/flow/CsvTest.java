package fixvenue.simulator.flow;

import static fixvenue.simulator.Books.book;
import static fixvenue.simulator.Books.price;
import static fixvenue.simulator.flow.Listings.OPTION;
import static fixvenue.simulator.flow.Listings.SAMPLE;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Ticks;
import fixvenue.simulator.SimulatedBook;
import fixvenue.text.BadFileException;
import fixvenue.text.TextFile;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  private static final String HEADER = "time,symbol,venue,bid,bid_size,ask,ask_size,price,size\n";
  private static final List<Step> EXPECTED =
      List.of(
          new Step(0, List.of(new Move.Quote("ARCA", "BIG", book("2000@1499.5", "100@1500")))),
          new Step(1_250_000_000, List.of(new Move.Print("INET", "ABC", price("9.5"), 300))));

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "09:30:00,BIG,ARCA,1499.50,2000,1500,100,,\n09:30:01.25,ABC,INET,,,,,9.5,300",
        """
        Quotes of 7 January;;
        sep=;

        Time;Ticker;Exchange;Bid;Bid Size;Offer;Offer Size;Last;Qty;Note
        9:30:00;big;arca;1.499,50;2 000;1500;100,00;;;"a;b"
        ;;;;;;;;;
        9:30:01,250; ABC ;INET;;;;;9,50;300;
        """,
        """
        # an export\r
        size\tprice\tvenue\tsymbol\ttimestamp\tbid ($)\tbidSize\task ($)\taskSize\r
        \t\tARCA\tBIG\t2030-01-07T14:30:00Z\t$1,499.50\t2,000\t1500.00\t100  \r
        300\t9.500\tINET\tABC\t2030-01-07 09:30:01.250\r
        """,
        """
        seconds|symbol|venue|bid|bid_size|ask|ask_size|price|size
        10|BIG|ARCA|1.4995E+03|2e3|1500|100
        seconds|symbol|venue|bid|bid_size|ask|ask_size|price|size
        11.25|ABC|INET|||||9.5|300
        """,
        """
        "date","time","symbol","venue","bid","bid_size","ask","ask_size","price","size"
        "2030-01-07","11:59:59 PM","BIG","ARCA","1,499.50","2,000","1500","100","",""
        "2030-01-08","12:00:00.25 am","ABC","INET","","","","","9.5","300"
        """
      })
  void aRecordingReadsTheSameHoweverItWasSaved(String text) {
    assertThat(Recording.read(file(text), SAMPLE)).isEqualTo(EXPECTED);
  }

  @Test
  void deeperLevelsJoinTheirQuoteAndABlankQuoteEmptiesTheBook() {
    String text =
        """
        seconds,symbol,level,bid,bid_size,bid_hidden,ask,ask_size
        0,ABC,1,9.99,100,50,10.01,200
        0,ABC,2,9.98,300,,,
        1,ABC,,,,,,
        """;
    assertThat(Recording.read(file(text), SAMPLE))
        .flatExtracting(Step::moves)
        .containsExactly(
            new Move.Quote("INET", "ABC", book("100+50@9.99 300@9.98", "200@10.01")),
            new Move.Quote("INET", "ABC", SimulatedBook.EMPTY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          09:29:59,ABC,INET,,,,,10,100          > time "09:29:59" is before the row above
          1/7/2030 09:31,ABC,INET,,,,,10,100    > "1/7/2030 09:31" is not a time such as
          25:00:00,ABC,INET,,,,,10,100          > "25:00:00" is not a real date and time
          2030-01-07 09:31,ABC,INET,,,,,10,100  > time "2030-01-07 09:31" must have a date if
          09:31,NOPE,INET,,,,,10,100            > symbol "NOPE" is not listed
          09:31,ABC,CBOE,,,,,10,100             > venue "CBOE" is not one of INET, ARCA, NYSE
          09:31,ABC,INET,9.995,100,,,,          > bid "9.995" is off the tick of 0.01
          09:31,ABC,INET,9.99,,,,,              > bid_size is missing
          09:31,ABC,INET,,100,,,,               > bid is missing or 0, but its size is not
          09:31,ABC,INET,,100,,,10,100          > bid is missing or 0, but its size is not
          09:31,ABC,INET,,,,,"1,234",100        > price "1,234" is ambiguous
          09:31,ABC,INET,,,,,10,1.000           > size "1.000" is ambiguous
          09:31,ABC,INET,,,,,-10,100            > price "-10" is not a number of 0 or more
          09:31,ABC,INET,,,,,10,1.5             > size "1.5" is not a whole number
          09:31,ABC,INET,,,,,10,0               > a trade's price and size must be above 0
          09:31,ABC,INET,,,,,10,50,100          > "100" is beyond the header's 9 columns
          09:31,ABC,"INET,,,,,10,100            > a quotation mark is not closed
          """)
  void aBadRowIsNamedByItsLine(String row, String problem) {
    TextFile file = file("A title\n" + HEADER + "09:30,ABC,INET,,,,,10,100\n\n" + row + "\n");
    assertThatThrownBy(() -> Recording.read(file, SAMPLE))
        .hasMessageStartingWith("day.csv:5: " + problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          a,b                         > day.csv: no header row
          symbol,price,size           > day.csv:1: the header needs one of the columns time and
          time,symbol,price           > day.csv:1: the columns price and size go together
          time,symbol,price,last,size > day.csv:1: "price" and "last" both name the column price
          time,symbol,price,size      > day.csv:1: there are no rows below this header
          """)
  void aBadHeaderIsNamed(String header, String problem) {
    assertThatThrownBy(() -> Recording.read(file(header), SAMPLE)).hasMessageStartingWith(problem);
  }

  @Test
  void instrumentsTakeDefaultsAndKeepWhatIsLeftBlank() {
    String text =
        """
        Symbol;Name;Prior Close;Round lot;Ticks
        new;New Co;20,50;;
        ABC;;;40;
        XYZ300118P00020000;;;;All-Penny
        %s;;1,25;;
        """
            .formatted(OPTION);
    assertThat(InstrumentFile.read(file(text), SAMPLE))
        .extracting(InstrumentFile.Line::instrument)
        .containsExactly(
            Instrument.equity("NEW", price("20.50")),
            new Instrument("ABC", Ticks.EQUITY, price("10"), 40),
            Instrument.option("XYZ300118P00020000", Ticks.ALL_PENNY),
            new Instrument(OPTION, Ticks.STANDARD, price("1.25"), 1));
  }

  @Test
  void aRepeatedSymbolARowOfTotalsOrAnAmbiguousCloseIsRefused() {
    assertThatThrownBy(() -> InstrumentFile.read(file("symbol,close\nA,1\nTotal,1"), SAMPLE))
        .hasMessageStartingWith("day.csv:3: symbol \"Total\" looks like a row of totals");
    assertThatThrownBy(() -> InstrumentFile.read(file("symbol,close\nA,1\na,2"), SAMPLE))
        .hasMessage("day.csv:3: symbol \"a\" is on line 2 too");
    assertThatThrownBy(() -> InstrumentFile.read(file("symbol;close\nA;1.234"), SAMPLE))
        .hasMessageStartingWith("day.csv:2: prior_close \"1.234\" is ambiguous");
  }

  @Test
  void aMangledFileIsReadOrRefusedButNeverCrashes() {
    Random random = new Random(1);
    String noise = "\",;\n.-:09 #e\t";
    String good = HEADER + "09:30:00,BIG,ARCA,1499.50,2000,1500,100,,\n09:31,ABC,INET,,,,,9.5,300";
    int refused = 0;
    for (int round = 0; round < 1500; round++) {
      StringBuilder text = new StringBuilder(good);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(2), "" + noise.charAt(random.nextInt(noise.length())));
      }
      try {
        assertThat(Recording.read(file(text.toString()), SAMPLE)).isNotEmpty();
      } catch (BadFileException clear) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 1499);
  }

  private static TextFile file(String text) {
    return TextFile.decode("day.csv", text.getBytes(UTF_16));
  }
}
