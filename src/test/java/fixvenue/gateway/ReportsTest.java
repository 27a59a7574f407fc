package fixvenue.gateway;

import static fixvenue.gateway.Wire.pick;
import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.message.Command;
import fixvenue.fix.Decimals;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
  private static final String BUY = "35=D|11=b|55=ABC|54=1|38=300|40=2|44=10.03|";
  private static final String SELL = "35=D|11=s|55=ABC|54=2|38=100|40=2|44=10.00|";

  private final Unplugged venue = new Unplugged(FixVersion.FIX42);

  @Test
  void anAcknowledgementReturnsTheAddressAndTheTerms() {
    FixMessage ack = venue.only(BUY + "50=DESK|57=TEST|115=CLIENT|1=ACC|47=A|111=100");
    assertThat(ack.toString().replaceAll("\\|(37|17)=\\d+", ""))
        .isEqualTo(
            "35=8|57=DESK|50=TEST|128=CLIENT|20=0|150=0|39=0|1=ACC|55=ABC|54=1|38=300|40=2|44=10.03|"
                + "59=0|111=100|47=A|32=0|31=0|151=300|14=0|6=0.00|60=20300107-15:00:00.000|11=b|");
  }

  @Test
  void aSlidOrderIsToldItsPricesAndLaterItsMove() {
    venue.offer("INET", "10.01", 100);
    FixMessage ack = venue.only(BUY + "9303=B");
    assertThat(pick(ack, 150, 44, 9690, 9691)).isEqualTo("150=0|44=10.03|9690=10.01|9691=10.00");
    assertThat(ack.text(58)).startsWith("ranked at 10.01 and displayed at 10.00");
    assertThat(venue.offer("INET", "10.05", 100))
        .map(report -> pick(report, 150, 39, 378, 9690, 9691))
        .containsExactly("150=D|39=0|378=3|9690=10.01|9691=10.01");
  }

  @ParameterizedTest
  @CsvSource({
    "FIX42,'',false",
    "FIX42,18=6,false",
    "FIX42,7777=x,false",
    "FIX42,18=f,true",
    "FIX44,18=f,true",
    "FIX50SP2,18=f,false",
    "FIX50SP2,9479=V,true"
  })
  void onlyAnOrderInTheDialectIsAnsweredInIt(FixVersion version, String tags, boolean dialect) {
    assertThat(new Unplugged(version).only(BUY + tags).has(9690)).isEqualTo(dialect);
  }

  @ParameterizedTest
  @CsvSource({
    "FIX42,20=0|150=2|39=2|9730=R|9621=0.30,20=0|150=1|39=1",
    "FIX44,150=F|39=2|851=2|9730=R|9621=0.30,150=F|39=1|851=1",
    "FIX50SP2,150=F|39=2|851=2|9730=R|9621=0.30,150=F|39=1|851=1"
  })
  void fillsAreInEachVersionsIdiom(FixVersion version, String taker, String maker) {
    Unplugged market = new Unplugged(version);
    market.only(BUY);
    List<FixMessage> fills = market.send(SELL + "9303=B").subList(1, 3);
    assertThat(fills)
        .map(fill -> pick(fill, 20, 150, 39, 851, 9730, 9621))
        .containsExactly(taker, maker);
    assertThat(fills)
        .map(fill -> pick(fill, 32, 31, 382, 375))
        .containsOnly("32=100|31=10.03|382=1|375=VENUE");
  }

  @ParameterizedTest
  @CsvSource({"FIX42,5", "FIX44,0", "FIX50SP2,0"})
  void aReplaceAndACancelCarryBothClOrdIds(FixVersion version, String replaced) {
    Unplugged market = new Unplugged(version);
    String id = market.only(BUY + "1=ACC|50=ONE").text(37);
    assertThat(pick(market.only("35=G|11=r|41=b|38=200"), 150, 39, 37, 11, 41, 38, 151, 1, 57))
        .isEqualTo("150=5|39=" + replaced + "|37=" + id + "|11=r|41=b|38=200|151=200|1=ACC|57=ONE");
    assertThat(pick(market.only("35=F|11=c|41=r|50=TWO"), 150, 39, 11, 41, 151, 57, 58))
        .isEqualTo("150=4|39=4|11=c|41=r|151=0|57=TWO|58=U: at the member's request");
    assertThat(pick(market.only("35=F|11=d|41=r"), 35, 39, 434, 102))
        .isEqualTo("35=9|39=4|434=1|102=0");
    assertThat(pick(market.only("35=G|11=e|41=x|38=1"), 35, 37, 39, 434, 102))
        .isEqualTo("35=9|37=NONE|39=8|434=2|102=1");
  }

  @Test
  void aLastFillUnderAPendingCancelIsStillPending() {
    venue.offer("INET", "10.01", 300);
    venue.only(BUY);
    assertThat(pick(venue.only("35=F|11=c|41=b"), 150, 39, 11, 41))
        .isEqualTo("150=6|39=6|11=c|41=b");
    assertThat(pick(venue.only("35=F|11=d|41=b"), 35, 39, 102)).isEqualTo("35=9|39=6|102=3");
    long child = venue.exchange.view().childrenOut().get(0).id();
    long price = Decimals.parse("10.01");
    assertThat(venue.run(new Command.ChildReport("INET", child, "e", 300, price, 300, price, true)))
        .map(report -> pick(report, 35, 150, 39, 11, 375, 102))
        .containsExactly("35=8|150=2|39=6|11=b|375=INET", "35=9|39=2|11=c|102=0");
  }

  @ParameterizedTest
  @CsvSource({"FIX42,20=2|150=1,20=1|150=0", "FIX44,150=G,150=H", "FIX50SP2,150=G,150=H"})
  void aCorrectionAndABustReferToTheFill(FixVersion version, String corrected, String busted) {
    Unplugged market = new Unplugged(version);
    market.only(BUY);
    String execId = market.send(SELL).get(2).text(17);
    long trade = market.exchange.view().fills().findFirst().orElseThrow().tradeId();
    FixMessage correction =
        market.run(new Command.Correct(trade, Decimals.parse("10.02"), 60)).get(1);
    assertThat(pick(correction, 20, 150, 19, 32, 31, 14, 6, 151))
        .isEqualTo(corrected + "|19=" + execId + "|32=60|31=10.02|14=60|6=10.02|151=200");
    assertThat(pick(market.run(new Command.Bust(trade)).get(1), 20, 150, 19, 32, 31, 14, 151))
        .isEqualTo(busted + "|19=" + correction.text(17) + "|32=60|31=10.02|14=0|151=200");
  }

  @ParameterizedTest
  @CsvSource({
    "55=ABC,55=NOPE,1 1 1",
    "38=300,38=0,0 13 13",
    "38=300,38=x,0 13 13",
    "44=10.03,44=10.031,0 99 18",
    "40=2,40=3,0 11 11"
  })
  void eachVersionHasItsRejectReasons(String good, String bad, String reasons) {
    assertThat(
            Arrays.stream(FixVersion.values())
                .map(each -> new Unplugged(each).only(BUY.replace(good, bad)).text(103)))
        .containsExactly(reasons.split(" ", -1));
  }

  @Test
  void aPossibleResendGetsAStatusOrIsNew() {
    assertThat(pick(venue.only(BUY + "97=Y"), 20, 150)).isEqualTo("20=0|150=0");
    assertThat(pick(venue.only(BUY + "97=Y"), 20, 150, 151)).isEqualTo("20=3|150=0|151=300");
    assertThat(pick(venue.only(BUY), 20, 150, 103)).isEqualTo("20=0|150=8|103=6");
  }

  @Test
  void theStatusForAResentRequestBearsThatRequestsIds() {
    venue.only(BUY);
    venue.only("35=G|11=r|41=b|38=200");
    venue.only("35=F|11=c|41=r");

    assertThat(pick(venue.only("35=F|11=c|41=r|97=Y"), 20, 39, 11, 41))
        .isEqualTo("20=3|39=4|11=c|41=r");
    assertThat(pick(venue.only("35=G|11=r|41=b|38=200|97=Y"), 20, 11, 41))
        .isEqualTo("20=3|11=r|41=b");
    FixMessage order = venue.only(BUY + "97=Y");
    assertThat(pick(order, 20, 11)).isEqualTo("20=3|11=b");
    assertThat(order.has(41)).isFalse();
  }

  @Test
  void anOptionIsReplacedByItsRootAndReportedByItsTags() {
    venue.only("35=D|11=o|55=ABC|541=20350119|201=1|202=10|54=1|38=5|40=2|44=2.50|77=O");
    assertThat(pick(venue.only("35=G|11=r|41=o|55=ABC|38=4"), 150, 55, 167, 200, 205, 201, 202, 77))
        .isEqualTo("150=5|55=ABC|167=OPT|200=203501|205=19|201=1|202=10.00|77=O");
  }
}
