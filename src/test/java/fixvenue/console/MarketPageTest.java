package fixvenue.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.client.FixClient;
import fixvenue.config.Config;
import fixvenue.server.Venue;
import fixvenue.session.Passwords;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class MarketPageTest extends ConsolePage {
  @Test
  void theLadderTellsEachKindOfSizeApartWithoutColour() {
    open();
    offer("ARCA", 300, "10.02");
    FixClient broker = logOn("BROKER");
    send(broker, "buy 200 ABC 10.05 9303=B 11=slid");
    send(broker, "buy 400 ABC 10.01 11=hidden 9479=I");
    send(broker, "buy 1000 ABC 10.00 11=reserve 111=100");
    send(broker, "sell 500 ABC 10.03 11=plain");

    page.sees("#ladder [data-price='10.02'] .chip", "▾200");
    page.sees("#ladder [data-price='10.01'] .chip", "▴200", "(400)");
    page.sees("#ladder [data-price='10.00'] .chip", "100", "+900");
    page.sees("#ladder [data-price='10.03'] .ask .chip", "500");
    page.sees("#ladder th.away", "INET", "ARCA", "NYSE", "EDGX");
    page.sees("#ladder [data-price='10.02'] .away", "", "300", "", "");
    page.sees("#nbb, #nbo", "10.01", "10.02");

    // S4: the offer that it would have locked has gone.
    offer("ARCA", 300, "10.03");
    page.sees("#ladder [data-price='10.02'] .chip", "200");
    api.post("away/NYSE/trades", "{'symbol': 'ABC', 'price': '9.00', 'size': 100}");
    api.put("instruments/ABC/halt", "{'active': true}");
    page.sees("#flags span", "Halted", "Short sale restriction");
    page.sees("#last, #change", "9.00", "−10.00%");
    Browser.until(
        () ->
            assertThat(page.find("#chart").getDomAttribute("aria-label"))
                .isEqualTo("The NBBO of ABC, with 1 trade"));
  }

  @Test
  void theTicketSendsTheMessageThatItShows() {
    offer("INET", 200, "10.01");
    offer("ARCA", 100, "10.02");
    open();
    page.choose("#ticket [name=strategy]", "C");
    page.choose("#ticket [name=balance]", "N");
    page.fill("#ticket [name=clOrdId]", "mine");
    page.press(Keys.ESCAPE, "b", "500", Keys.TAB, "10.02");
    assertThat(page.find("#message").getDomProperty("textContent"))
        .isEqualTo(
            "35=D|49=CONSOLE|56=VENUE|11=mine|55=ABC|54=1|38=500|40=2|44=10.02|9303=RNC|59=0|20001=N|");
    page.press(Keys.ENTER);

    page.sees(".report b", "Canceled", "Partial fill", "Partial fill", "New");
    page.seesWithin(".report", "X: ", "100 at 10.02 on ARCA", "200 at 10.01 on INET");
    page.seesWithin(
        ".timeline",
        "INET",
        "500 at 10.01 ISO",
        "200 filled",
        "ARCA",
        "300 at 10.02 ISO",
        "100 filled");
    page.seesWithin(".step", "R3", "R7");

    page.fill("#ticket [name=price]", "10.001" + Keys.ENTER);
    page.seesWithin(".report:first-child", "Rejected", "tag 44");
  }

  @Test
  void anOrderIsEnteredReplacedAndCancelledByKeyboardAlone() {
    api.put("instruments/XYZ", "{'priorClose': '20.00'}");
    open();
    page.press("?");
    page.seesWithin("dialog", "Go to a symbol", "Cancel the selected order");
    page.press(Keys.ESCAPE);
    page.sees("dialog");
    page.press("g", "xy", Keys.ENTER);
    page.seesWithin("#message", "55=XYZ", "44=20.00");

    page.press("s", Keys.ESCAPE, "l", Keys.UP, Keys.UP, Keys.ENTER, "300");
    page.sees("#send span", "Sell 300 XYZ at 20.02");
    page.press(Keys.ENTER);
    page.sees("#ladder [data-price='20.02'] .chip", "300");
    page.sees("#orders button", "Replace", "Cancel X");

    page.press(Keys.ESCAPE, "1", Keys.TAB, "200", Keys.ENTER);
    page.sees("#ladder [data-price='20.02'] .chip", "200");
    page.seesWithin(".story h3", "Sell 200");
    page.press(Keys.ESCAPE, "x");
    page.sees(".report b", "Canceled", "Replaced", "New");
    page.sees("#ladder .chip");
  }

  @Test
  void itKeepsUpWithTheFastRegimeAndStandsStillWhenPaused() {
    open();
    api.post("market/generator", "{'regime': 'fast'}");
    Browser.until(() -> assertThat(page.texts(rows("Orders"))).hasSize(100));
    page.press("p");
    page.sees("#link", "Paused");
    Browser.until(
        () -> {
          List<String> before = page.texts("#ladder");
          int steps = api.get("market").path("done").asInt();
          Browser.until(
              () -> assertThat(api.get("market").path("done").asInt()).isGreaterThan(steps + 300));
          assertThat(page.texts("#ladder")).isEqualTo(before);
        });
    page.press("p");
    page.sees("#link", "Live");
    api.post("market/stop", "");

    JsonNode book = api.get("books/ABC");
    page.sees("#nbb, #nbo", book.path("nbb").asText(), book.path("nbo").asText());
    page.sees(
        rows("Orders") + ":first-child td:first-child",
        api.get("orders?limit=1").at("/0/clOrdId").asText());
    assertThat(page.texts(rows("Orders"))).hasSize(100);
  }

  @Test
  void itAsksForTheTokenAndSaysWhenTheVenueIsGone() {
    String yaml =
        "http: {token: '%s'}\nfix: {anyCompId: false}\nsessions: [{compId: BROKER}]"
            .formatted(Passwords.hash("open sesame"));
    Config config = Config.parse("guarded", yaml).inMemory();
    int port;
    try (Venue guarded = Venue.start(config.onFreePorts())) {
      port = guarded.httpPort();
      open(guarded);
      page.seesWithin("dialog", "needs its API token");
      page.press("wrong", Keys.ENTER);
      page.seesWithin("dialog", "refused that token");
      page.sees("#nbb", "");
      page.press("open sesame", Keys.ENTER);
      page.sees("#nbb", "9.98");
      page.press("b", Keys.ENTER);
      page.sees(".report b", "New");
    }
    page.seesWithin("#outage", "The venue is not answering");
    page.sees("#link", "Gone");
    try (Venue restarted = Venue.start(config.withPorts(0, port))) {
      page.seesWithin("#about", "FIX port " + restarted.fixPort());
      page.sees("#outage");
      page.sees(".report");
    }
  }
}
