package fixvenue.control;

import static fixvenue.control.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.session.Peer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderApiTest extends SharedVenue {
  private Peer maker;
  private Peer taker;

  @BeforeEach
  void trade() {
    maker = connect("MAKER").logon();
    taker = connect("TAKER").logon();
    order(maker, "Sell-1", "54=2|38=300|44=10.00");
    order(taker, "buy-1", "54=1|38=100|44=10.01");
    maker.expect("150=1");
    taker.expect("150=2");
  }

  @ParameterizedTest
  @CsvSource({
    "'', buy-1 Sell-1",
    "limit=1, buy-1",
    "session=MAKER, Sell-1",
    "status=open, Sell-1",
    "status=filled, buy-1",
    "q=sELL, Sell-1",
    "q=.*, ''",
    "clOrdId=buy-1, buy-1",
    "symbol=XYZ, ''"
  })
  void ordersAreSearchedNewestFirst(String query, String expected) {
    assertThat(String.join(" ", rows(API.get("orders?" + query), "clOrdId"))).isEqualTo(expected);
  }

  @Test
  void aSearchMissesAndRepeatsNothingAcrossSlices() {
    List<String> expected = new ArrayList<>(List.of("buy-1", "Sell-1"));
    for (int i = 0; i < Desk.SLICE; i++) {
      maker.send("D", "11=m" + i + "|55=XYZ|40=2|54=" + (1 + i % 2) + "|38=1|44=125.50");
      expected.add(0, "m" + i);
    }
    // Each order has an acknowledgement and a fill.
    IntStream.range(0, 2 * Desk.SLICE).forEach(report -> maker.expect("35=8"));

    assertThat(rows(API.get("orders?limit=10000"), "clOrdId")).isEqualTo(expected);
    assertThat(rows(API.get("trades?symbol=ABC"), "clOrdId")).containsExactly("Sell-1", "buy-1");
  }

  @Test
  void anOrdersFillsAreGatheredAcrossSlices() {
    String id = values(API.get("orders?status=open").get(0), "orderId");
    for (int i = 0; i < Desk.SLICE; i++) {
      maker.send("D", "11=m" + i + "|55=XYZ|40=2|54=" + (1 + i % 2) + "|38=1|44=125.50");
    }
    IntStream.range(0, 2 * Desk.SLICE).forEach(report -> maker.expect("35=8"));
    order(taker, "buy-2", "54=1|38=50|44=10.00");

    assertThat(rows(API.get("orders/" + id).get("fills"), "size")).containsExactly("50", "100");
  }

  @Test
  void aBookThatOutgrowsTheAnswersBufferArrivesWhole() {
    List<String> expected = IntStream.range(0, 1000).mapToObj(i -> "b" + i).toList();
    expected.forEach(id -> maker.send("D", "11=" + id + "|55=ABC|40=2|54=1|38=1|44=9.00"));
    expected.forEach(id -> maker.expect("150=0|11=" + id));

    assertThat(rows(API.get("books/ABC").get("bids"), "clOrdId")).isEqualTo(expected);
  }

  @Test
  void aTradeHasARowForEachSideWithItsFee() {
    JsonNode trades = API.get("trades");

    assertThat(rows(trades, "session", "side", "size", "price", "liquidity", "venue", "fee"))
        .containsExactly(
            "MAKER sell 100 10.00 added VENUE -0.24", "TAKER buy 100 10.00 removed VENUE 0.25");
    assertThat(API.get("trades?execId=" + values(trades.get(1), "execId")))
        .containsExactly(trades.get(1));
  }

  @Test
  void bothSidesHearOfACorrectionAndABust() {
    String trade = "trades/" + values(API.get("trades").get(0), "tradeId");

    API.post(trade + "/correct", "{'price': '10.01', 'size': 60}");
    List.of(maker, taker).forEach(side -> side.expect("20=2|31=10.01|32=60"));
    API.post(trade + "/bust", "");
    List.of(maker, taker).forEach(side -> side.expect("20=1"));

    assertThat(rows(API.get("trades"), "busted")).containsExactly("true", "true");
    assertThat(API.call("POST", trade + "/bust", "").error())
        .startsWith("409")
        .contains("already been busted");
  }

  @Test
  void theOperatorCancelsOneMembersOrders() {
    order(taker, "buy-2", "54=1|38=100|44=9.90");

    assertThat(API.post("orders/cancel", "{'session': 'MAKER'}")).isEqualTo(json("{'count': 1}"));

    maker.expect("150=4|11=Sell-1");
    assertThat(rows(API.get("orders?status=open"), "clOrdId")).containsExactly("buy-2");
  }

  @Test
  void theOperatorCancelsOneOrderIfItIsOpenAndFitsTheOtherKeys() {
    String named = "{'orderId': '" + values(API.get("orders?status=open").get(0), "orderId") + "'";

    for (String misfit : List.of("'session': 'TAKER'", "'side': 'buy'", "'symbol': 'XYZ'")) {
      assertThat(API.call("POST", "orders/cancel", named + ", " + misfit + "}").status())
          .isEqualTo(404);
    }
    assertThat(API.post("orders/cancel", named + "}")).isEqualTo(json("{'count': 1}"));

    maker.expect("150=4|11=Sell-1");
    assertThat(API.call("POST", "orders/cancel", named + "}").status()).isEqualTo(404);
  }

  @Test
  void anOrderWithAChildOutIsCountedAsPending() {
    API.put("away/ARCA/behavior", "{'mode': 'hold'}");
    API.put("away/ARCA/books/ABC", "{'bids': [{'price': '9.99', 'size': 100}]}");
    order(taker, "routed", "54=2|38=100|44=9.99");

    assertThat(API.post("orders/cancel", "{'all': true}"))
        .isEqualTo(json("{'count': 1, 'pending': 1}"));

    API.put("away/ARCA/behavior", "{'mode': 'reject'}");
    taker.expect("150=4|11=routed");
  }

  @Test
  void aFillAfterAWriteOffGoesToTheErrorAccount() {
    API.put("away/ARCA/behavior", "{'mode': 'hold'}");
    order(taker, "out", "54=2|38=200|44=9.98|9303=A|18=f");
    JsonNode child = API.get("children?state=out&venue=ARCA").get(0);

    API.post("children/" + values(child, "childId") + "/write-off", "");
    API.put("away/ARCA/behavior", "{'mode': 'normal'}");
    API.post("away/ARCA/ask-status", "");

    assertThat(rows(API.get("error-account"), "venue", "side", "size", "price"))
        .containsExactly("ARCA sell 200 9.98");
    assertThat(
            rows(
                API.get("away/ARCA/orders?symbol=ABC"),
                "side",
                "price",
                "size",
                "iso",
                "timeInForce",
                "filled"))
        .containsExactly("2 9.98 200 true 3 200");
    JsonNode order = API.get("orders/" + values(child, "orderId"));
    assertThat(values(order, "status", "filled")).isEqualTo("cancelled 0");
    assertThat(rows(order.get("children"), "state")).containsExactly("written-off");
  }

  @Test
  void anOrderIsExplainedOnceItsClOrdIdIsUnambiguous() {
    order(maker, "buy-1", "54=2|38=100|44=9.98|9303=A|18=f");

    Api.Reply ambiguous = API.call("GET", "explain/buy-1", "");
    assertThat(ambiguous.status()).isEqualTo(409);
    assertThat(rows(ambiguous.body().get("choices"), "session")).containsExactly("TAKER", "MAKER");
    JsonNode life = API.get("explain/buy-1?session=MAKER");
    assertThat(rows(life.get("steps"), "rule")).contains("R10");
    assertThat(rows(life.get("children"), "venue", "filled")).containsExactly("ARCA 100");
    assertThat(API.call("GET", "explain/never-sent", "").status()).isEqualTo(404);
  }

  @Test
  void metricsCountWhatHappened() {
    Map<String, Double> before = metrics();

    order(taker, "routed", "54=2|38=400|44=9.98|9303=A|18=f");
    maker.send("D", "11=bad|55=NONE|54=1|38=1|40=2|44=1").expect("150=8");

    Map<String, Double> change = metrics();
    change.replaceAll((name, value) -> value - before.getOrDefault(name, 0.0));
    assertThat(change)
        .containsEntry("fixvenue_orders_total", 1.0)
        .containsEntry("fixvenue_rejects_total{letter=\"Y\",reason=\"unknown-symbol\"}", 1.0)
        .containsEntry("fixvenue_filled_shares_total{liquidity=\"routed\"}", 300.0)
        .containsEntry("fixvenue_away_sent_shares_total{venue=\"ARCA\"}", 400.0)
        .containsEntry("fixvenue_away_filled_shares_total{venue=\"ARCA\"}", 300.0)
        .containsEntry("fixvenue_away_latency_seconds_count{venue=\"ARCA\"}", 1.0)
        .containsKeys("fixvenue_engine_queue_depth", "fixvenue_away_fill_rate{venue=\"ARCA\"}");
    assertThat(change.get("fixvenue_latency_seconds_count")).isPositive();
    assertThat(change.get("fixvenue_journal_sync_seconds_bucket{le=\"+Inf\"}")).isPositive();
    assertThat(before)
        .containsEntry("fixvenue_sessions_logged_on", 2.0)
        .containsEntry("fixvenue_open_orders", 1.0);
  }

  private static Map<String, Double> metrics() {
    return API.call("GET", "/metrics", "")
        .text()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" ", 2))
        .collect(Collectors.toMap(parts -> parts[0], parts -> Double.valueOf(parts[1])));
  }
}
