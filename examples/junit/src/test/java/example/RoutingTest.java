package example;

import static fixvenue.testkit.AwayQuote.ask;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fixvenue.testkit.EmbeddedVenue;
import fixvenue.testkit.Market;
import fixvenue.testkit.WithVenue;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import quickfix.Message;

@WithVenue
class RoutingTest {
  private static OrderClient oms;

  @BeforeAll
  static void logOn(EmbeddedVenue venue) throws Exception {
    oms = new OrderClient(venue.sessionSettings("BROKER"));
    oms.logOn();
  }

  @AfterAll
  static void logOut() {
    oms.stop();
  }

  @Test
  void anOrderIsFilledAwayAndTheRestBooked(Market market) throws Exception {
    market.listEquity("ACME", "10.00");
    market.away("ARCA").quote("ACME", ask(200, "10.01"));

    oms.buy("a", 300, "ACME", "10.01");

    assertEquals("0", oms.nextReport().getString(150));
    Message fill = oms.nextReport();
    assertEquals(200, fill.getInt(32));
    assertEquals("ARCA", fill.getGroup(1, 382).getString(375));
    assertEquals(100, market.book("ACME").bids().get(0).leaves());
  }

  @Test
  void aDayOrderExpiresAtTheClose(Market market) throws Exception {
    market.listEquity("ACME", "10.00");
    oms.buy("a", 100, "ACME", "9.50");
    assertEquals("0", oms.nextReport().getString(150));

    market.advanceClock(Duration.ofMinutes(390));

    assertEquals("4", oms.nextReport().getString(150));
  }
}
