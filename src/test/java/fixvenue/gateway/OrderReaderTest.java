package fixvenue.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.message.Command;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.Sliding;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderReaderTest {
  private static final String ORDER = "35=D|11=a|55=ABC|54=1|38=100|40=2|44=10|";

  private final Unplugged venue = new Unplugged(FixVersion.FIX42);

  @ParameterizedTest
  @CsvSource({
    "'', ROUTABLE false  NEVER PARALLEL_D REPEAT_THEN_POST",
    "18=1, ROUTABLE false  NEVER PARALLEL_D REPEAT_THEN_POST",
    "18=f, BOOK_ONLY true  NEVER PARALLEL_D REPEAT_THEN_POST",
    "59=4, BOOK_ONLY false  NEVER PARALLEL_D REPEAT_THEN_POST",
    "18=6, POST_ONLY false  NEVER PARALLEL_D REPEAT_THEN_POST",
    "18=6 f, POST_ONLY true  NEVER PARALLEL_D REPEAT_THEN_POST",
    "9303=Q, PARTIAL_POST_ONLY false  NEVER PARALLEL_D REPEAT_THEN_POST",
    "9303=RL|20001=P, ROUTABLE false  LOCKED_OR_CROSSED PARALLEL_D POST",
    "9303=RCC|20001=R, ROUTABLE false  CROSSED CYCLE REPEAT",
    "9303=RN2|9479=N, ROUTABLE false  NEVER PARALLEL_2D NO_RESCRAPE",
    "9303=RNT|20001=N, ROUTABLE false  NEVER PARALLEL_T NO_RESCRAPE",
    "9303=N, DESTINATION_SPECIFIC false INET NEVER PARALLEL_D REPEAT_THEN_POST",
    "9303=A|18=f, DIRECTED_ISO false ARCA NEVER PARALLEL_D REPEAT_THEN_POST",
    "9303=A|18=s, MODIFIED_DIRECTED_ISO false ARCA NEVER PARALLEL_D REPEAT_THEN_POST"
  })
  void readsRouting(String tags, String expected) {
    Instructions read = order(ORDER + tags).instructions();
    assertThat(
            Stream.of(
                    read.handling(),
                    read.iso(),
                    read.destination(),
                    read.recycle(),
                    read.strategy(),
                    read.balance())
                .map(String::valueOf)
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "slide,V,false,SLIDE",
    "opt-out,V,false,OPT_OUT",
    "opt-out,S,false,SLIDE",
    "slide,R,false,OPT_OUT",
    "slide,I,true,SLIDE",
    "slide,r,true,OPT_OUT",
    "slide,L,false,CANCEL_CROSS"
  })
  void readsTheDisplayIndicator(String usual, String value, boolean hidden, Sliding sliding) {
    venue.settings = venue.settings.with("sliding", usual);
    Instructions read = order(ORDER + "9479=" + value).instructions();
    assertThat(read.hidden()).isEqualTo(hidden);
    assertThat(read.sliding()).isEqualTo(sliding);
  }

  @ParameterizedTest
  @CsvSource({
    "54=1|40=2|1138=100, 54=1|40=2|111=100",
    "54=1|40=P|1094=2, 54=1|40=P|18=M",
    "54=1|40=P|1094=4, 54=1|40=P|18=P",
    "54=1|40=P|1094=5|18=R, 54=1|40=P|18=R",
    "54=1|40=2|388=0|389=0.05, 54=1|40=2|9622=0.05",
    "54=2|40=2|388=0|389=-0.05, 54=2|40=2|9622=0.05",
    "54=1|40=2|99=0.00|210=500|836=0, 54=1|40=2"
  })
  void aStandardSpellingMeansTheSame(String standard, String dialect) {
    String order = "35=D|11=a|55=ABC|38=500|44=10|";
    assertThat(order(order + standard).instructions())
        .isEqualTo(order(order + dialect).instructions());
  }

  @Test
  void ignoresWhatRealTrafficAdds() {
    Command.NewOrder padded =
        order(
            "35=D|44=10.000000|15=USD|22=1|48=037833100|100=X|109=c|207=N|7777=x|453=2|448=p|448=q|"
                + "38=100.0|111=0|60=20300107-15:00:00.123456789|21=1|40=2|54=1|55=ABC|11=a");
    assertThat(padded).isEqualTo(order(ORDER));
  }

  @Test
  void ordersShareTheirInstructionsAndMemo() {
    Command.NewOrder first = order(ORDER + "1=ACCOUNT|9303=B");
    Command.NewOrder second = order(ORDER.replace("44=10", "44=11") + "1=ACCOUNT|9303=B");
    assertThat(second.instructions()).isSameAs(first.instructions());
    assertThat(second.request().memo()).isSameAs(first.request().memo());
  }

  @ParameterizedTest
  @CsvSource({
    "54=1|,,54",
    "54=1,54=Z,54",
    "54=1,54=3,54",
    "38=100,38=0,38",
    "38=100,38=1000000,38",
    "38=100,38=1.5,38",
    "38=100,38=,38",
    "40=2,40=3,40",
    "40=2,40=1,44",
    "40=2,40=P,18",
    "44=10|,,44",
    "44=10,44=-10,44",
    "44=10,44=10.001,44",
    "44=10,44=10|44=11,44",
    "55=ABC|,,55",
    "54=1,54=5|114=Y,114",
    "40=2,40=2|59=2,59",
    "40=2,40=2|59=6,126",
    "40=2,40=2|18=G,18",
    "40=2,40=2|18=M,18",
    "40=2,40=P|18=M R,18",
    "40=2,40=2|18=s,18",
    "40=2,40=2|18=f|9303=R,9303",
    "40=2,40=2|18=6|9303=Q,9303",
    "40=2,40=2|9303=Z,9303",
    "40=2,40=2|9303=BN,9303",
    "40=2,40=2|9303=RX,9303",
    "40=2,40=2|9303=RNDD,9303",
    "40=2,40=2|9479=N|20001=P,20001",
    "40=2,40=2|9618=10,9618",
    "40=2,40=2|9303=Q|9618=101,9618",
    "40=2,40=2|7928=NX,7928",
    "40=2,40=2|60=noon,60",
    "40=2,40=2|1138=0,1138",
    "40=2,40=2|1138=10|111=20,1138",
    "40=2,40=P|1094=1,1094",
    "40=2,40=2|1094=2,1094",
    "40=2,40=P|18=R|1094=2,1094",
    "40=2,40=2|388=1|389=0.05,388",
    "40=2,40=2|389=0.05,388",
    "40=2,40=2|388=0|389=-0.05,389",
    "54=1,54=2|388=0|389=0.05,389",
    "40=2,40=2|388=0|389=0.05|9622=0.04,389",
    "40=2,40=2|99=9.50,99",
    "40=2,40=2|168=20300107-16:00:00,168",
    "40=2,40=2|210=10,210",
    "40=2,40=2|835=1,835",
    "40=2,40=2|836=2,836",
    "40=2,40=2|837=1,837",
    "40=2,40=2|838=1,838",
    "40=2,40=2|1084=3,1084",
    "11=a,11=\u00e9,11"
  })
  void aBadValueGetsARejectThatNamesItsTag(String good, String bad, int tag) {
    FixMessage reject = venue.only(ORDER.replace(good, bad == null ? "" : bad));
    assertThat(Wire.pick(reject, 150, 39, 151)).isEqualTo("150=8|39=8|151=0");
    assertThat(reject.text(58)).startsWith("A: tag " + tag + " ");
    assertThat(Wire.hasDialect(reject, FixVersion.FIX42)).isFalse();
    assertThat(venue.only(ORDER.replace("11=a", "11=b")).text(150)).isEqualTo("0");
  }

  @Test
  void aClOrdIdHasUpTo64Characters() {
    assertThat(venue.only(ORDER.replace("11=a", "11=" + "x".repeat(64))).text(150)).isEqualTo("0");
    assertThat(venue.only(ORDER.replace("11=a", "11=" + "x".repeat(65))).text(150)).isEqualTo("8");
  }

  private Command.NewOrder order(String fields) {
    return (Command.NewOrder) venue.read(fields);
  }
}
