package fixvenue.control;

import static fixvenue.control.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.session.Peer;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarketApiTest extends SharedVenue {
  @Test
  void theDefaultMarketQuotesAbcAroundItsPriorClose() {
    assertThat(values(API.get("instruments/ABC"), "priorClose", "roundLot")).isEqualTo("10.00 100");
    assertThat(values(API.get("books/ABC"), "nbb", "nbo", "phase")).isEqualTo("9.98 10.02 regular");
    assertThat(rows(API.get("away"), "name", "letter", "up"))
        .containsExactly(
            "INET N true",
            "ARCA A true",
            "NYSE Y true",
            "EDGX G true",
            "CBOE W true",
            "ISE E true",
            "PHLX X true");
    assertThat(API.get("/health")).isEqualTo(json("{'status': 'up', 'awayVenuesDown': []}"));
    assertThat(values(API.get("venue"), "compId", "fixPort")).isEqualTo("VENUE " + VENUE.fixPort());
  }

  @Test
  void pricesSentAsNumbersStayExact() {
    API.put("instruments/NEW", "{'priorClose': 0.29}");
    API.put(
        "away/INET/books/NEW",
        "{'bids': [{'price': 0.0029, 'size': 100}], 'asks': [{'price': 999999.99, 'size': 100, 'hidden': 7}]}");

    assertThat(values(API.get("instruments/NEW"), "priorClose")).isEqualTo("0.29");
    assertThat(values(API.get("books/NEW"), "nbb", "nbo")).isEqualTo("0.0029 999999.99");
    assertThat(rows(API.get("away/INET/books/NEW").get("asks"), "price", "size", "hidden"))
        .containsExactly("999999.99 100 7");
  }

  @Test
  void changingAnInstrumentKeepsWhatIsLeftOut() {
    API.put("instruments/BRK%2FB", "{'priorClose': '400', 'roundLot': 40}");
    API.put("instruments/BRK%2FB", "{'priorClose': '410'}");

    assertThat(rows(API.get("instruments?q=br"), "symbol", "priorClose", "roundLot"))
        .containsExactly("BRK/B 410.00 40");
  }

  @Test
  void aSearchFindsASymbolWithSmallLetters() {
    API.put("instruments/BACpA", "{'priorClose': '25'}");

    assertThat(rows(API.get("instruments?q=BACp"), "symbol")).containsExactly("BACpA");
  }

  @Test
  void anOptionTakesItsTickTable() {
    API.put("instruments/ABC300118C00010000", "{'type': 'option', 'ticks': 'all-penny'}");

    assertThat(values(API.get("instruments/ABC300118C00010000"), "type", "ticks", "roundLot"))
        .isEqualTo("option all-penny 1");
  }

  @Test
  void theBookShowsSlidHiddenAndReserveOrdersInPriority() {
    Peer broker = connect("BROKER").logon();
    order(broker, "reserve", "54=1|38=500|44=10.00|111=100");
    order(broker, "hidden", "54=1|38=200|44=10.01|9479=I");
    order(broker, "slid", "54=1|38=300|44=10.05|9303=B");

    assertThat(
            rows(
                API.get("books/ABC").get("bids"),
                "clOrdId",
                "rankedPrice",
                "displayPrice",
                "leaves",
                "shown"))
        .containsExactly(
            "slid 10.02 10.01 300 300", "hidden 10.01 null 200 0", "reserve 10.00 10.00 500 100");
    assertThat(rows(API.get("books/ABC?limit=1").get("bids"), "clOrdId")).containsExactly("slid");
  }

  @Test
  void aPrintTenPercentDownRestrictsAndTheOperatorCanLiftAndHalt() {
    API.post("away/INET/trades", "{'symbol': 'ABC', 'price': '9.00', 'size': 100}");
    assertThat(values(API.get("books/ABC"), "shortSaleRestriction", "halted"))
        .isEqualTo("true false");

    API.put("instruments/ABC/short-sale-restriction", "{'active': false}");
    API.put("instruments/ABC/halt", "{'active': true}");
    assertThat(values(API.get("books/ABC"), "shortSaleRestriction", "halted"))
        .isEqualTo("false true");
  }

  @Test
  void theClockOnlyMovesForward() {
    API.put("clock", "{'time': '2030-01-07T13:00:00Z'}");

    assertThat(API.call("PUT", "clock", "{'time': '2030-01-07T07:59:59-05:00'}").status())
        .isEqualTo(409);
    assertThat(API.get("clock"))
        .isEqualTo(
            json("{'time': '2030-01-07T08:00:00-05:00', 'manual': true, 'phase': 'pre-opening'}"));
  }

  @Test
  void aTableChangesForOneStrategyOnly() {
    API.put("routing-tables/equity/2", "{'venues': ['ARCA', 'INET']}");

    assertThat(API.get("routing-tables/equity/2")).isEqualTo(json("{'venues': ['ARCA', 'INET']}"));
    assertThat(API.get("routing-tables").at("/equity/D"))
        .isEqualTo(json("['INET', 'ARCA', 'NYSE', 'EDGX']"));
  }

  @Test
  void anOfflineVenueShowsInHealth() {
    API.put("away/NYSE/behavior", "{'mode': 'offline', 'fillSize': 5}");

    assertThat(API.get("/health").get("awayVenuesDown")).isEqualTo(json("['NYSE']"));
    assertThat(values(API.get("away/NYSE/behavior"), "mode", "fillSize")).isEqualTo("offline 5");
  }

  @Test
  void aResetUndoesEverythingButKeepsSessionsUp() {
    List<String> reads =
        List.of(
            "instruments",
            "books/ABC",
            "away",
            "routing-tables",
            "orders",
            "away/INET/orders",
            "market");
    List<JsonNode> before = reads.stream().map(API::get).toList();
    Peer broker = connect("BROKER").logon();
    order(broker, "a", "54=1|38=100|44=10.02");
    broker.expect("150=2");
    API.put("instruments/NEW", "{}");
    API.put("away/ARCA/self-help", "{'active': true}");
    API.put("away/NYSE/behavior", "{'mode': 'offline'}");
    API.put("routing-tables/option/C", "{'venues': []}");
    API.put("sessions/BROKER/settings", "{'maxOrderSize': 1}");
    API.post("market/generator", "{'rate': 0}");
    API.put("clock", "{'time': '2030-01-05T12:00:00-05:00'}");

    API.post("reset", "");

    assertThat(reads.stream().map(API::get)).containsExactlyElementsOf(before);
    order(broker, "a", "54=1|38=100|44=9.00");
  }

  @Test
  void anEmptyResetListsNothing() {
    API.post("reset", "{'empty': true}");
    assertThat(API.get("instruments")).isEmpty();

    API.put("instruments/ABC", "{}");
    assertThat(values(API.get("books/ABC"), "nbb", "nbo")).isEqualTo("null null");
  }

  @Test
  void filesAreUploadedAndReplayedAStepAtATime() {
    assertThat(API.post("instruments", "symbol,prior close\nAAA,5.00\nBBB,6.00\n"))
        .isEqualTo(json("{'count': 2}"));
    API.post(
        "market/replay?speed=step",
        "time,venue,symbol,price,size\n09:30:00,INET,AAA,5.01,100\n09:30:01,INET,AAA,5.02,100\n");

    assertThat(API.post("market/step", ""))
        .isEqualTo(json("{'source': 'replay', 'running': true, 'done': 1, 'total': 2}"));
    assertThat(values(API.get("instruments/AAA"), "lastTrade")).isEqualTo("5.01");
    assertThat(values(API.post("market/stop", ""), "running")).isEqualTo("false");
    assertThat(API.call("POST", "market/step", "").status()).isEqualTo(409);
  }
}
