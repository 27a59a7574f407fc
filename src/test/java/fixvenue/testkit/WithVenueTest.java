package fixvenue.testkit;

import static fixvenue.testkit.AwayQuote.ask;
import static fixvenue.testkit.AwayQuote.bid;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.session.Peer;
import fixvenue.testkit.AwayMarket.ChildOrder;
import fixvenue.testkit.AwayMarket.Conduct;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import quickfix.ApplicationAdapter;
import quickfix.DefaultMessageFactory;
import quickfix.MemoryStoreFactory;
import quickfix.Message;
import quickfix.SLF4JLogFactory;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;

@WithVenue(clock = "2030-01-08T10:00:00-05:00")
class WithVenueTest {
  private static Client client;
  private static int port;

  @BeforeAll
  static void logOn(EmbeddedVenue venue) throws Exception {
    port = venue.fixPort();
    client = new Client(venue.sessionSettings("BROKER", "FIXT.1.1"));
  }

  @AfterAll
  static void logOut() {
    client.close();
  }

  @RepeatedTest(2)
  void eachTestFindsTheVenueAsNewAndItsSessionStillUp(Market market) throws Exception {
    assertThat(market.clock()).isEqualTo(OffsetDateTime.parse("2030-01-08T10:00:00-05:00"));
    assertThatThrownBy(() -> market.book("ACME"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("ACME");
    market.listEquity("ACME", "10.00");
    assertThat(client.buy("a", "10.00").getString(150)).isEqualTo("0");
    market.advanceClock(Duration.ofHours(6));
    assertThat(client.next().getString(150)).isEqualTo("4");
    assertThatThrownBy(() -> market.advanceClock(Duration.ofHours(-1)))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void theMarketIsSetAndReadInTypes(Market market) throws Exception {
    market.listEquity("ACME", "10.00");
    market.setRoutingTable(Market.Product.EQUITY, Market.Routing.PARALLEL_D, "NYSE", "ARCA");
    AwayMarket nyse = market.away("NYSE");
    nyse.quote("ACME", bid(100, "9.98"), ask(100, "10.01").plusHidden(50));
    market.away("ARCA").quote("ACME", ask(100, "10.00"));
    market.away("ARCA").declareSelfHelp(true);
    nyse.behave(Conduct.HOLD);
    client.buy("a", "10.01");
    assertThat(nyse.received("ACME"))
        .containsExactly(new ChildOrder('1', 300, new BigDecimal("10.01"), true, 0));
    nyse.behave(Conduct.NORMAL);
    String execId = client.next().getString(17);
    client.next();
    nyse.trade("ACME", 100, "9.00");

    BigDecimal limit = new BigDecimal("10.01");
    assertThat(market.book("ACME"))
        .isEqualTo(
            new BookView(
                limit,
                new BigDecimal("10.00"),
                true,
                List.of(new BookView.Order("a", 150, limit, limit)),
                List.of()));
    market.correct(execId, 50, "10.00");
    assertThat(client.next().getString(150)).isEqualTo("G");
    market.bust(execId);
    assertThat(client.next().getString(150)).isEqualTo("H");
  }

  @Test
  void theOperatorActsOnSymbolsAndSessions(Market market) throws Exception {
    MemberSession session = market.session("BROKER");
    market.listEquity("ACME", "10.00");
    market.restrictShortSales("ACME", true);
    assertThat(market.book("ACME").shortSaleRestriction()).isTrue();
    market.halt("ACME", true);
    assertThat(client.buy("a", "10.00").getString(58)).startsWith("H: ");
    market.halt("ACME", false);
    session.rejectNextOrder();
    assertThat(client.buy("b", "10.00").getString(150)).isEqualTo("8");
    assertThat(client.buy("c", "10.00").getString(150)).isEqualTo("0");
    session.skipSequenceNumbers(2);
    session.cancelOrders();
    assertThat(client.next().getString(150)).isEqualTo("4");
    session.configure(Map.of("maxOrderSize", 299));
    assertThat(client.buy("d", "10.00").getString(150)).isEqualTo("8");
    market.listOption("ACME350119C00010000", Market.TickTable.ALL_PENNY);
    market.away("CBOE").quote("ACME350119C00010000", bid(1, "3.01"));
    assertThat(market.book("ACME350119C00010000").nbb()).isEqualByComparingTo("3.01");
  }

  @Test
  void reportsAreDelayedAndRepeatedAndTheLinkDropped(EmbeddedVenue venue, Market market) {
    market.listEquity("ACME", "10.00");
    try (Peer oms = new Peer(venue.fixPort(), "RAW").logon()) {
      MemberSession session = market.session("RAW");
      session.delayReports(Duration.ofMinutes(10));
      oms.send("D", "11=a|55=ACME|54=1|38=100|40=2|44=10").expectNothing();
      session.delayReports(Duration.ZERO);
      oms.expect("35=8|34=3|11=a");

      session.repeatLastReport();
      oms.expect("35=8|34=3|43=Y|11=a");

      session.drop();
      assertThat(oms.poll()).isNull();
    }
  }

  @Test
  void aSecondVenueTakesTheSameCompIdsAndKeepsItsOwnBook(Market market) throws Exception {
    try (EmbeddedVenue other = EmbeddedVenue.start();
        Client twin = new Client(other.sessionSettings("BROKER", "FIXT.1.1"))) {
      market.listEquity("ACME", "10.00");
      other.market().listEquity("ACME", "10.00");
      client.buy("here", "10.00");
      twin.buy("there", "10.00");
      assertThat(market.book("ACME").bids())
          .extracting(BookView.Order::clOrdId)
          .containsExactly("here");
      assertThat(other.market().book("ACME").bids())
          .extracting(BookView.Order::clOrdId)
          .containsExactly("there");
    }
  }

  @Nested
  class Inner {
    @Test
    void sharesTheOuterVenue(EmbeddedVenue venue) {
      assertThat(venue.fixPort()).isEqualTo(port);
    }
  }

  @Nested
  @WithVenue(config = "fixvenue/testkit/exchange.yaml")
  class Configured {
    @Test
    void hasAVenueOfItsOwn(EmbeddedVenue venue) {
      assertThat(venue.compId()).isEqualTo("EXCH");
      assertThat(venue.fixPort()).isNotEqualTo(port);
    }
  }

  private static final class Client implements AutoCloseable {
    private final BlockingQueue<Message> reports = new LinkedBlockingQueue<>();
    private final CompletableFuture<SessionID> session = new CompletableFuture<>();
    private final SocketInitiator initiator;

    Client(SessionSettings settings) throws Exception {
      ApplicationAdapter application =
          new ApplicationAdapter() {
            @Override
            public void onLogon(SessionID id) {
              session.complete(id);
            }

            @Override
            public void fromApp(Message message, SessionID id) {
              reports.add(message);
            }
          };
      initiator =
          new SocketInitiator(
              application,
              new MemoryStoreFactory(),
              settings,
              new SLF4JLogFactory(settings),
              new DefaultMessageFactory());
      initiator.start();
      session.get(30, TimeUnit.SECONDS);
    }

    Message buy(String id, String price) throws InterruptedException {
      Message order = new Message();
      order.getHeader().setString(35, "D");
      Map.of(11, id, 55, "ACME", 54, "1", 38, "300", 40, "2", 44, price).forEach(order::setString);
      Session.lookupSession(session.join()).send(order);
      return next();
    }

    Message next() throws InterruptedException {
      return requireNonNull(reports.poll(30, TimeUnit.SECONDS), "no report");
    }

    @Override
    public void close() {
      initiator.stop(true);
    }
  }
}
