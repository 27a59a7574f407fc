package fixvenue.fix;

import static fixvenue.fix.FixMessageTest.message;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolsTest {
  @ParameterizedTest
  @CsvSource({
    "55=ABC|167=CS|,ABC",
    "55=BRK|65=B|,BRK.B",
    "55=ABC|461=ESXXXX|,ABC",
    "55=ABC300104P00007125|461=OPXXXX|,ABC300104P00007125",
    "55=ABC300104P00007125|167=OPT|200=203001|205=4|541=20300104|201=0|202=7.125|,ABC300104P00007125",
    "55=ABC|200=203001|205=18|201=1|202=10|,ABC300118C00010000",
    "202=7.125|201=0|205=4|200=203001|167=OPT|55=ABC|,ABC300104P00007125",
    "55=ABC|541=20300118|461=OPXXXX|202=10.00|,ABC300118P00010000",
    "55=ABC|200=20300118|201=1|202=10|,ABC300118C00010000"
  })
  void readsEachWayOfNamingAnInstrument(String fields, String symbol) {
    assertThat(Symbols.read(message(fields))).isEqualTo(symbol);
  }

  @ParameterizedTest
  @CsvSource({
    "55=ABC|167=OPT|,200",
    "55=ABC|167=FUT|,167",
    "55=ABC|202=10|,200",
    "55=ABC|461=OCXXXX|,200",
    "55=ABC300118C00010000|200=203002|,200",
    "55=ABC300118C00010000|541=20300119|,541",
    "55=ABC300118C00010000|205=19|,205",
    "55=ABC300118C00010000|167=OPT|201=0|,201",
    "55=ABC300118C00010000|461=OPXXXX|,461",
    "55=ABC300118C00010000|202=20|,202",
    "55=ABC300118C00010000|167=CS|202=20|,202",
    "55=ABC|200=203001|201=1|202=10|,205",
    "55=ABC|200=203002|205=30|201=1|202=10|,205",
    "55=ABC|200=213001|205=18|201=1|202=10|,200",
    "55=ABC|200=203002|541=20300118|201=1|202=10|,200",
    "55=ABC|200=203001|205=18|201=2|202=10|,201",
    "55=ABC|200=203001|205=18|201=1|202=10.0005|,202",
    "55=TOOLONGROOT|200=203001|205=18|201=1|202=10|,55"
  })
  void namesTheTagAtFault(String fields, int tag) {
    assertThatThrownBy(() -> Symbols.read(message(fields)))
        .hasMessageStartingWith("tag " + tag + " ");
  }

  @ParameterizedTest
  @CsvSource({
    "FIX42,55=ABC|167=OPT|200=203001|205=04|201=0|202=7.125|",
    "FIX44,55=ABC|167=OPT|200=203001|541=20300104|201=0|202=7.125|",
    "FIX50SP2,55=ABC|167=OPT|200=203001|541=20300104|202=7.125|201=0|"
  })
  void writesASeriesInEachIdiom(FixVersion version, String fields) {
    FixWriter out = new FixWriter("8");
    Symbols.write(out, "ABC300104P00007125", version);
    assertThat(out).hasToString("35=8|" + fields);
  }
}
