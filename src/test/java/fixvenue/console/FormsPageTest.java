package fixvenue.console;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.config.Config;
import fixvenue.control.Api;
import fixvenue.server.Venue;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A form changes what was typed, where it was typed, and nothing else. */
class FormsPageTest extends ConsolePage {
  @Test
  void aSettingThatChangedDuringAnEditIsKept() {
    logOn("BROKER");
    open();
    page.press("3");
    holds(control("Settings", "maxRate"), "0");
    page.fill(control("Settings", "member"), "FIRM");

    api.put("sessions/BROKER/settings", "{'maxRate': 77}");
    holds(control("Settings", "maxRate"), "77");
    page.press(Keys.ENTER);

    page.sees("#outcome", "Settings: apply: done");
    assertThat(api.get("sessions/BROKER").at("/settings/member").asText()).isEqualTo("FIRM");
    assertThat(api.get("sessions/BROKER").at("/settings/maxRate").asInt()).isEqualTo(77);
  }

  @Test
  void aLimitThatIsLeftBlankIsRefused() {
    logOn("BROKER");
    open();
    page.press("3");
    holds(control("Settings", "maxRate"), "0");

    page.fill(control("Settings", "maxRate"), " " + Keys.ENTER);

    page.seesWithin("#sessions .problem", "maxRate");
  }

  @Test
  void aPausedPageSendsOnlyTheRoutingTableThatWasEdited() {
    open();
    page.press("5");
    holds(control("Equity", "D"), "INET ARCA NYSE EDGX");
    page.press("p");
    page.sees("#link", "Paused");
    page.fill(control("Equity", "C"), "ARCA");

    api.put("routing-tables/equity/D", "{'venues': ['NYSE']}");
    page.press(Keys.ENTER);

    page.sees("#outcome", "Equity: set: done");
    assertThat(api.get("routing-tables").at("/equity/C")).isEqualTo(Api.json("['ARCA']"));
    assertThat(api.get("routing-tables").at("/equity/D")).isEqualTo(Api.json("['NYSE']"));
  }

  @Test
  void aBookTypedForOneSymbolDoesNotFollowToTheNext() {
    api.put("instruments/XYZ", "{'priorClose': '20.00'}");
    api.put("away/INET/books/XYZ", "{'asks': [{'price': '20.01', 'size': 300}]}");
    open();
    page.press("4");
    page.sees("#away-venues h3", "INET, and its ABC book");
    page.fill(control("Book", "asks"), "100@10.01");

    page.press(Keys.ESCAPE, "]");

    page.sees("#away-venues h3", "INET, and its XYZ book");
    holds(control("Book", "asks"), "300@20.01");
  }

  @Test
  void aSymbolWithSmallLettersIsNotTakenForItsCapitals() {
    api.put("instruments/TPC", "{'priorClose': '12.00'}");
    api.put("instruments/TpC", "{'priorClose': '25.00'}");
    open();
    page.press("g", "TpC", Keys.ENTER);
    page.seesWithin("#message", "55=TpC", "44=25.00");
    page.press("g", "tpc", Keys.ENTER);
    page.seesWithin("#message", "55=TPC", "44=12.00");

    page.press("6");
    page.fill(control("Instrument", "priorClose"), "26.00");
    page.fill(control("Instrument", "symbol"), "TpC" + Keys.ENTER);

    page.seesWithin("#message", "55=TpC", "44=26.00");
    assertThat(api.get("instruments/TPC").path("priorClose").asText()).isEqualTo("12.00");
  }

  @Test
  void aRoutingTableTakesAVenueWithSmallLetters() {
    String yaml = "away: {venues: [{name: mine, market: equity}, {name: Arca, market: equity}]}";
    try (Venue other = Venue.start(Config.parse("small", yaml).inMemory().onFreePorts())) {
      open(other);
      page.sees("#link", "Live");
      page.press("5");
      holds(control("Equity", "C"), "mine Arca");

      page.fill(control("Equity", "C"), "ARCA mine" + Keys.ENTER);

      page.sees("#outcome", "Equity: set: done");
      assertThat(new Api(other.httpPort()).get("routing-tables").at("/equity/C"))
          .isEqualTo(Api.json("['Arca', 'mine']"));
    }
  }

  private static void holds(String selector, String value) {
    Browser.until(() -> assertThat(page.find(selector).getDomProperty("value")).isEqualTo(value));
  }
}
