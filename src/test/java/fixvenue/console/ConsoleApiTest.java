package fixvenue.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.client.FixClient;
import fixvenue.client.Login;
import fixvenue.client.TypedOrder;
import fixvenue.config.Config;
import fixvenue.core.market.Prices;
import fixvenue.fix.FixVersion;
import fixvenue.script.stage.ControlClient;
import fixvenue.server.Venue;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConsoleApiTest {
  private static Venue venue;
  private static ControlClient api;

  @BeforeAll
  static void start() {
    venue = Venue.start(Config.defaults().onFreePorts().inMemory());
    api = new ControlClient("http://127.0.0.1:" + venue.httpPort(), "");
  }

  @AfterAll
  static void stop() {
    venue.close();
  }

  @BeforeEach
  void reset() {
    api.post("reset", Map.of("empty", true, "sessions", true));
    api.put("instruments/ABC", Map.of("priorClose", "1.00"));
  }

  @Test
  void theRungsFollowTheTickTableAroundThePriorClose() {
    assertThat(middleRungs(5)).containsExactly("1.02", "1.01", "1.00", "0.9999", "0.9998");
  }

  @Test
  void aWideSpreadIsFoldedAndAMidpointPegGetsARungOfItsOwn() {
    order("11=bid|54=1|40=2|44=10.00", "11=ask|54=2|40=2|44=11.01", "11=peg|54=1|40=P|18=M");
    assertThat(middleRungs(9))
        .containsExactly(
            "11.01", "11.00", "gap", "10.51", "10.505", "10.50", "gap", "10.01", "10.00");
    assertThat(rung("10.505").path("bid")).hasToString("{\"pegged\":100}");
  }

  @Test
  void anOptionWithNoPriceAtAllStillHasALadder() {
    api.put("instruments/ABC350119C00010000", Map.of("type", "option", "ticks", "standard"));
    JsonNode market = api.get("/console/api/market?symbol=ABC350119C00010000");
    assertThat(market.path("ladder").findValuesAsText("price")).endsWith("0.15", "0.10", "0.05");
    assertThat(market.path("venues").findValuesAsText("name"))
        .containsExactly("CBOE", "ISE", "PHLX");
  }

  @Test
  void aDeepBookGivesABoundedAnswerWhoseDisplayedSizeIsExact() {
    try (FixClient member =
        FixClient.logOn(
            new Login("127.0.0.1", venue.fixPort(), FixVersion.FIX42, "DEEP", "VENUE", ""))) {
      for (int order = 0; order < 2700; order++) {
        String price = Prices.format((order < 2500 ? 1000 : order - 2000) * Prices.CENT);
        member.send(TypedOrder.read(List.of("buy", "100", "ABC", price, "11=" + order), Map.of()));
      }
      assertThat(member.catchUp()).hasSize(2700);
    }
    assertThat(rung("10.00").path("bid")).hasToString("{\"displayed\":250000}");
    assertThat(market().path("partial").asBoolean()).isTrue();
    assertThat(market().at("/ladder/rungs")).hasSize(2 * PriceLadder.REACH);
  }

  @Test
  void theTicketCannotForgeAFieldOrAnotherSender() {
    assertThat(refusal("D", 11, "a\u000149=BROKER"))
        .contains("400", "tag 11 (ClOrdID)", "printable");
    assertThat(refusal("D", 49, "BROKER"))
        .isEqualTo("400 tag 49 (SenderCompID) is the session's to set");
    assertThat(refusal("A", 108, "30")).contains("400", "D, F or G");
    assertThat(refusal("D", 55, "ABC")).contains("400", "tag 11");
    api.put("sessions/CONSOLE/disabled", Map.of("active", true));
    assertThat(refusal("D", 11, "a")).isEqualTo("409 the session CONSOLE is disabled");
    assertThat(api.get("/console/api/ticket")).isEmpty();
  }

  private static void order(String... orders) {
    for (String order : orders) {
      List<Map<String, Object>> fields =
          Stream.of(("55=ABC|38=100|" + order).split("\\|", -1))
              .map(pair -> pair.split("=", 2))
              .map(
                  pair -> Map.<String, Object>of("tag", Integer.valueOf(pair[0]), "value", pair[1]))
              .toList();
      api.post("/console/api/ticket", Map.of("type", "D", "fields", fields));
    }
  }

  private static String refusal(String type, int tag, String value) {
    Object body = Map.of("type", type, "fields", List.of(Map.of("tag", tag, "value", value)));
    ControlClient.Reply reply =
        api.request("POST", "/console/api/ticket", ControlClient.JSON.valueToTree(body).toString());
    return reply.status() + " " + reply.body().path("error").asText();
  }

  private static JsonNode market() {
    return api.get("/console/api/market?symbol=ABC");
  }

  private static JsonNode rung(String price) {
    return market().path("ladder").findParents("price").stream()
        .filter(rung -> rung.path("price").asText().equals(price))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> middleRungs(int count) {
    JsonNode ladder = market().path("ladder");
    int first = ladder.path("middle").asInt() - count / 2;
    return IntStream.range(first, first + count)
        .mapToObj(index -> ladder.path("rungs").path(index).path("price").asText("gap"))
        .toList();
  }
}
