package fixvenue.gateway;

import static fixvenue.gateway.Wire.pick;
import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Command;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.Symbols;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FeedTest {
  private static final String OPTION = "55=ABC|200=203501|205=19|201=1|202=10";

  @ParameterizedTest
  @CsvSource({
    "263=1|55=NOPE,0",
    "263=1|55=ABC|55=ABC,0",
    "263=1,0",
    "263=7|55=ABC,4",
    "263=1|264=-1|55=ABC,5",
    "263=1|265=2|55=ABC,6",
    "263=1|266=N|55=ABC,7",
    "263=1|269=0|269=4|55=ABC,8"
  })
  void aBadRequestIsRejectedWithItsReason(String fields, String reason) {
    assertThat(new Unplugged(FixVersion.FIX42).ask("35=V|262=m|" + fields))
        .map(answer -> pick(answer, 35, 262, 281))
        .containsExactly("35=Y|262=m|281=" + reason);
  }

  @Test
  void subscriptionsAreBoundedAndEndingOneMakesRoom() {
    Unplugged venue = new Unplugged(FixVersion.FIX42);
    for (int id = 0; id < 16; id++) {
      assertThat(venue.ask("35=V|262=" + id + "|263=1|55=ABC" + (id < 3 ? "|55=XYZ" : "")))
          .map(FixMessage::type)
          .containsOnly("W");
    }
    assertThat(venue.ask("35=V|262=d|263=1|55=ABC").get(0).text(58))
        .endsWith("16 subscriptions to ABC");
    assertThat(venue.ask("35=V|262=last|263=1|55=XYZ").get(0).type()).isEqualTo("W");
    assertThat(venue.ask("35=V|262=d|263=1|55=XYZ").get(0).text(281)).isEqualTo("2");
    assertThat(venue.ask("35=V|262=0|263=2")).isEmpty();
    assertThat(venue.ask("35=V|262=d|263=1|55=ABC").get(0).type()).isEqualTo("W");
  }

  @Test
  void theLastTradeFollowsCorrectionsBustsAndTheDaysEnd() {
    Unplugged venue = new Unplugged(FixVersion.FIX42);
    venue.run(new Command.SetClock(Unplugged.NOW));
    long first = trade(venue, "ABC", "10.01");
    long second = trade(venue, "ABC", "10.02");
    trade(venue, "XYZ", "10.03");
    assertThat(lastTrade(venue)).containsExactly("270=10.02|271=100");

    venue.run(new Command.Correct(first, Prices.NONE, 60));
    assertThat(lastTrade(venue)).containsExactly("270=10.02|271=100");
    venue.run(new Command.Bust(second));
    assertThat(lastTrade(venue)).containsExactly("270=10.01|271=60");
    venue.run(new Command.Bust(first));
    assertThat(lastTrade(venue)).isEmpty();

    trade(venue, "ABC", "10.04");
    assertThat(lastTrade(venue)).containsExactly("270=10.04|271=100");
    venue.run(new Command.SetClock(Unplugged.NOW + TimeUnit.DAYS.toMicros(1)));
    assertThat(lastTrade(venue)).isEmpty();
  }

  @Test
  void aFeedThatStartsLateKnowsTheLastTrade() {
    Unplugged venue = new Unplugged(FixVersion.FIX42);
    trade(venue, "ABC", "10.01");
    trade(venue, "ABC", "10.02");
    venue.run(new Command.Bust(trade(venue, "ABC", "10.03")));

    venue.restartFeed();

    assertThat(lastTrade(venue)).containsExactly("270=10.02|271=100");
  }

  private static long trade(Unplugged venue, String symbol, String price) {
    String terms = "|55=" + symbol + "|38=100|40=2|44=" + price;
    venue.send("35=D|54=2|11=s" + price + terms);
    venue.send("35=D|54=1|11=b" + price + terms);
    return venue.exchange.view().fills().findFirst().orElseThrow().tradeId();
  }

  private static List<String> lastTrade(Unplugged venue) {
    return venue.ask("35=V|262=m|263=0|269=2|55=ABC").get(0).entries(269).stream()
        .map(entry -> pick(entry, 270, 271))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(FixVersion.class)
  void anOptionsUpdatesAreValidInEachVersion(FixVersion version) {
    Unplugged venue = new Unplugged(version);
    venue.ask("35=V|262=m|263=1|146=1|" + OPTION + "|207=NBBO");
    venue.send("35=D|11=a|54=1|38=5|40=2|44=2.50|" + OPTION);
    assertThat(venue.published())
        .map(update -> pick(update, 35, 279, 269, 55, 202, 207, 270, 271))
        .containsExactly("35=X|279=0|269=0|55=ABC|202=10.00|207=NBBO|270=2.50|271=5");
  }

  @ParameterizedTest
  @CsvSource({
    "FIX42,35=c|320=s|321=3,d",
    "FIX44,35=c|320=s|321=3,d",
    "FIX44,35=x|320=s|559=4,y",
    "FIX50SP2,35=x|320=s|559=4,y"
  })
  void aLongListNamesEveryInstrumentOnce(FixVersion version, String request, String type) {
    Unplugged venue = new Unplugged(version);
    for (int i = 0; i < 220; i++) {
      venue.run(new Command.Define(Instrument.equity("S" + i, Prices.DOLLAR), false));
    }
    List<FixMessage> answers = venue.ask(request);
    assertThat(answers).map(FixMessage::type).containsOnly(type);
    assertThat(answers.stream().flatMap(answer -> answer.entries(55).stream()).map(Symbols::read))
        .hasSize(223)
        .doesNotHaveDuplicates()
        .contains("ABC", "S219", Unplugged.CALL);
  }

  @ParameterizedTest
  @EnumSource(FixVersion.class)
  void nothingFoundIsStillAValidAnswer(FixVersion version) {
    Unplugged venue = new Unplugged(version);
    assertThat(venue.ask("35=c|320=s|321=0|55=NOPE").get(0).text(323)).isEqualTo("6");
    assertThat(venue.ask("35=c|320=s|321=2").get(0).text(323)).isEqualTo("5");
    assertThat(venue.ask("35=e|324=s|263=0|55=NOPE").get(0).text(326)).isEqualTo("20");
    if (version != FixVersion.FIX42) {
      assertThat(venue.ask("35=x|320=s|559=0|55=NOPE").get(0).text(560)).isEqualTo("2");
      assertThat(venue.ask("35=x|320=s|559=3").get(0).text(560)).isEqualTo("1");
    }
  }
}
