package fixvenue.script.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.script.message.Captures;
import fixvenue.script.message.Comparison;
import fixvenue.script.message.FixText;
import fixvenue.script.message.Idioms;
import fixvenue.script.message.Template;
import fixvenue.script.message.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
  private final Captures captures = new Captures();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ; ",
      quoteCharacter = '\'',
      textBlock =
          """
          4.2 ; LastPx=10.5 ; 31=10.500 ; true
          4.2 ; LastPx=10.5 ; 31=10.05 ; false
          4.2 ; ClOrdID=1 ; 11=01 ; false
          4.2 ; LastPx=10.5 ; 32=10.5 ; false
          4.2 ; !9691 ; 9690=1 ; true
          4.2 ; !9691 ; 9691=1 ; false
          4.2 ; ExecID=* ; 11=a ; false
          4.2 ; LeavesQty!=0 ; 151=0.0 ; false
          4.2 ; LeavesQty!=0 ; 11=a ; false
          4.2 ; 59?=Day ; 11=a ; true
          4.2 ; 59?=Day ; 59=3 ; false
          4.2 ; Text~lock Text~would ; 58=L: would lock ; true
          4.2 ; Text~cross ; 58=L: would lock ; false
          4.2 ; 37=$x 17=$x ; 37=1|17=2 ; false
          4.2 ; cancelled a L ; 35=8|150=4|11=a|58=L: would lock ; true
          4.2 ; cancelled a L Text~lock ; 35=8|150=4|11=a|58=N: L: lock ; false
          4.2 ; new a ranked 10 hidden ; 35=8|150=0|11=a|9690=10.00|9691=10.00 ; false
          4.2 ; fill a 100@10 ; 35=8|49=V|150=1|20=0|11=a|32=100|31=10|375=V ; true
          4.2 ; fill a 100@10 ; 35=8|49=V|150=1|20=0|11=a|32=100|31=10|375=ARCA ; false
          4.2 ; new a ; 35=8|150=0|20=0|11=a ; true
          4.2 ; new a ; 35=8|150=0|20=3|11=a ; false
          4.2 ; new a ExecTransType=Status ; 35=8|150=0|20=3|11=a ; true
          4.2 ; cancelled a ; 35=8|150=4|20=1|11=a ; false
          4.2 ; rejected a ; 35=8|150=8|20=3|11=a ; false
          4.2 ; status a ExecType=New ; 35=8|150=0|20=3|11=a ; true
          4.2 ; busted a ExecType=$type ; 35=8|150=4|20=1|11=a ; true
          4.2 ; status a ; 35=8|150=8|20=3|11=a ; true
          4.4 ; fill a 100@99 LastPx=$px ; 35=8|150=F|11=a|32=100|31=10 ; false
          4.4 ; fill a 100@10 LastPx=$px LastShares=100 ; 35=8|150=F|11=a|32=100|31=10 ; true
          4.4 ; fill b ClOrdID=* ; 35=8|150=F|11=a ; false
          4.4 ; fill a 100@10 375=$venue ; 35=8|49=V|150=F|11=a|32=100|31=10|375=ARCA ; true
          4.2 ; 9303!=RND OrdStatus!=New ; 9303=B|39=1 ; true
          4.2 ; fill a ; 35=8|150=2|20=1|11=a ; false
          4.2 ; fill a ; 35=8|150=F|20=0|11=a ; false
          4.4 ; fill a ; 35=8|150=2|11=a ; false
          4.4 ; ExecutionReport ExecType=Fill ; 35=8|150=F|151=0 ; true
          4.4 ; ExecutionReport ExecType=Fill ; 35=8|150=F|151=1 ; false
          5.0 ; ExecutionReport ExecType=PartialFill 20=0 ; 35=8|150=F|151=1 ; true
          5.0 ; ExecutionReport ExecType=PartialFill ; 35=8|150=F|151=0 ; false
          4.4 ; ExecutionReport ExecTransType=Status ExecType=New ; 35=8|150=I ; true
          4.2 ; busted a ; 35=8|150=0|20=1|11=a ; true
          4.2 ; busted a ; 35=8|150=0|20=2|11=a ; false
          4.4 ; replaced a OrdStatus=Replaced ; 35=8|150=5|39=0|11=a ; true
          4.2 ; Symbol=ABC350119P00010500 ; 55=ABC|200=203501|205=19|201=0|202=10.5 ; true
          4.2 ; Symbol=ABC350119P00010500 ; 55=ABC|200=203501|205=19|201=1|202=10.5 ; false
          4.4 ; 200=203501 205=9 47=A ; 541=20350109|528=A ; true
          4.2 ; 268 {269=0 270=10} {269=1 270=11} ; 268=2|269=0|270=10|269=1|270=11 ; true
          4.2 ; 268 {269=0 270=11} {269=1} ; 268=2|269=0|269=1|270=11 ; false
          4.2 ; 268 {269=0} ; 268=2|269=0|269=1 ; false
          4.2 ; 269=0 269=1 ; 268=2|269=0|269=1 ; true
          4.2 ; 269=0 269=0 ; 268=1|269=0 ; false
          4.2 ; 8=FIX.4.4|35=8|34=9|37=old|11=a|150=0|10=000| ; 35=8|34=2|37=7|11=a|150=0 ; true
          """)
  void anExpectationHoldsOnlyForWhatItSays(
      String version, String expected, String message, boolean holds) {
    assertThat(compare(version, expected, message).holds()).isEqualTo(holds);
  }

  @Test
  void aCaptureIsComparedOnceItsMessageIsTaken() {
    compare("4.2", "OrderID=$id", "37=6");
    compare("4.2", "OrderID=$id", "37=7").capture();
    assertThat(compare("4.2", "OrderID=$id", "37=7").holds()).isTrue();
    assertThat(compare("4.2", "OrderID=$id", "37=6").holds()).isFalse();
    assertThat(compare("4.2", "OrderID!=$id", "37=6").holds()).isTrue();
  }

  @Test
  void theDifferenceIsShownTagByTag() {
    assertThat(compare("4.2", "Side=Buy LastPx=10.00 LeavesQty=0", "54=1|31=10.01").table())
        .isEqualTo(
            """
              tag             expected  received
              Side(54)        1 (Buy)   1 (Buy)
            ! LastPx(31)      10.00     10.01
            ! LeavesQty(151)  0         (absent)
            54=1|31=10.01|""");
  }

  private Comparison compare(String version, String expected, String message) {
    Template template = new Reports(new Words("t.fix", 1, expected)).read();
    return new Comparison(
        Idioms.translate(template, Vocabulary.version(version)),
        FixText.parse(message.replace('|', FixText.SOH)),
        captures);
  }
}
