package fixvenue.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Command;
import fixvenue.fix.FixVersion;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A stock QuickFIX/J client with full validation meets every kind of message, and rejects none. */
class StockClientTest {
  private static final String ENTRY = "|21=1|60=20300107-15:00:00|40=2";

  @ParameterizedTest
  @EnumSource(FixVersion.class)
  void tradesWithNoRejectEitherWay(FixVersion version) throws Exception {
    try (RunningGateway venue = new RunningGateway(null);
        StockClient client = new StockClient(venue.port(), version)) {
      trade(venue, client);
      slideAndCancel(venue, client);
      beRefused(client);
      if (version != FixVersion.FIX42) {
        manageInBulk(client);
      }
      watch(venue, client);
    }
  }

  private static void trade(RunningGateway venue, StockClient client) throws Exception {
    client.send("D", "50=DESK|115=CLIENT|11=b|1=ACC|55=ABC|54=1|38=300|44=10|111=100" + ENTRY);
    assertThat(client.next(57, 128, 1, 150)).isEqualTo("57=DESK|128=CLIENT|1=ACC|150=0");
    client.send("D", "11=s|55=ABC|54=2|38=100|44=10" + ENTRY);
    assertThat(client.next(11, 39)).isEqualTo("11=s|39=0");
    assertThat(client.next(11, 39)).isEqualTo("11=s|39=2");
    assertThat(client.next(11, 39)).isEqualTo("11=b|39=1");
    venue.operate(
        new Command.Bust(venue.view(view -> view.fills().findFirst().orElseThrow().tradeId())));
    assertThat(client.next(11, 14)).isEqualTo("11=s|14=0");
    assertThat(client.next(11, 14)).isEqualTo("11=b|14=0");
    client.send("H", "11=b|55=ABC|54=1");
    assertThat(client.next(11, 151)).isEqualTo("11=b|151=200");
  }

  private static void slideAndCancel(RunningGateway venue, StockClient client) throws Exception {
    venue.operate(
        new Command.AwayQuote("INET", "XYZ", List.of(), List.of(new Level(Prices.DOLLAR, 100))));
    client.send("D", "11=p|55=XYZ|54=1|38=100|44=1.01|18=6" + ENTRY);
    assertThat(client.next(150, 58)).startsWith("150=0|58=ranked at 1.00 and displayed at 0.9999");
    venue.operate(new Command.AwayQuote("INET", "XYZ", List.of(), List.of()));
    assertThat(client.next(150, 378)).isEqualTo("150=D|378=3");
    client.send("G", "11=r|41=p|55=XYZ|54=1|38=50|44=1.01" + ENTRY);
    assertThat(client.next(150)).isEqualTo("150=5");
    client.send("F", "11=c|41=r|55=XYZ|54=1|38=50|60=20300107-15:00:00");
    assertThat(client.next(150)).isEqualTo("150=4");
  }

  private static void beRefused(StockClient client) throws Exception {
    client.send("D", "11=x|55=ABC|54=8|38=100|44=10" + ENTRY);
    assertThat(client.next(150, 54)).isEqualTo("150=8|54=8");
    client.send("F", "11=y|41=none|55=ABC|54=1|38=1|60=20300107-15:00:00");
    assertThat(client.next(35, 102)).isEqualTo("35=9|102=1");
    client.send("H", "11=none|55=ABC|54=1");
    assertThat(client.next(39, 103)).isEqualTo("39=8|103=5");
    client.send("K", "66=list|60=20300107-15:00:00");
    assertThat(client.next(35, 372, 380)).isEqualTo("35=j|372=K|380=3");
  }

  private static void manageInBulk(StockClient client) throws Exception {
    client.send("AF", "584=all|585=7");
    assertThat(client.next(11, 584, 911, 912)).isEqualTo("11=b|584=all|911=1|912=Y");
    for (String refused : List.of("530=3", "530=1|55=NOPE", "530=7|54=8")) {
      client.send("q", "11=no|60=20300107-15:00:00|" + refused);
      assertThat(client.next(35, 531)).isEqualTo("35=r|531=0");
    }
    client.send("q", "11=all|530=7|60=20300107-15:00:00");
    assertThat(client.next(35, 531, 533)).isEqualTo("35=r|531=7|533=1");
    assertThat(client.next(11, 150)).isEqualTo("11=b|150=4");
    client.send("AF", "584=none|585=7");
    assertThat(client.next(39, 911)).isEqualTo("39=8|911=0");
  }

  private static void watch(RunningGateway venue, StockClient client) throws Exception {
    client.send("V", "262=m|263=1|264=0|265=1|267=2|269=0|269=1|146=1|55=XYZ");
    assertThat(client.next(35, 268)).isEqualTo("35=W|268=0");
    client.send("D", "11=m|55=XYZ|54=2|38=100|44=2|59=5" + ENTRY);
    assertThat(client.next(150)).isEqualTo("150=0");
    assertThat(client.next(35, 269, 270)).isEqualTo("35=X|269=1|270=2.00");
    client.send("e", "324=e|55=XYZ|263=1");
    assertThat(client.next(35, 326)).isEqualTo("35=f|326=17");
    venue.operate(new Command.Halt("XYZ", true));
    assertThat(client.next(35, 326)).isEqualTo("35=f|326=2");
    client.send("g", "335=g|263=0");
    assertThat(client.next(35, 340)).isEqualTo("35=h|340=2");
    client.send("c", "320=c|321=0|55=XYZ");
    assertThat(client.next(35, 55)).isEqualTo("35=d|55=XYZ");
  }
}
