package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.book.BookSide;
import fixvenue.core.book.Cohort;
import fixvenue.core.book.State;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import fixvenue.core.order.Strategy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The oldest of several alike orders answers for the rest. In most cases here it stays, and a
 * younger one that differs in a single term must still act.
 */
class CohortTest {
  private final Pit pit = new Pit();

  @BeforeEach
  void setUpMarket() {
    pit.away("INET", "100@10.00", "100@10.05");
  }

  @Test
  void pegsHeldAtTheOfferAreOneCohortAndFollowItEachToItsOwnLimit() {
    pit.order("a buy 100@10.06 market_peg offset=0.02");
    pit.order("b buy 200@10.09 market_peg offset=0.02");
    pit.order("c buy 300 market_peg offset=0.02");
    List<Cohort> adrift = new ArrayList<>();
    bids().pegs().collectAdrift(OrderType.MARKET_PEG, Pit.price("10.05"), adrift);
    assertThat(adrift).map(cohort -> cohort.orders().size()).containsExactly(3);

    assertThat(pit.away("INET", "100@10.01", "100@10.05")).isEmpty();
    pit.away("INET", "100@10.01", "100@10.10");
    assertThat(pit.book(Side.BUY))
        .containsExactly("c 300@10.10 hidden", "b 200@10.09 hidden", "a 100@10.06 hidden");
  }

  @Test
  void aHeldPegTriesAgainUnlessItIsPostOnlyOrAtItsLimit() {
    pit.order("dark sell 500@10.01 hidden min=500");
    pit.order("post buy 100 primary_peg offset=0.02 post_only");
    pit.order("capped buy 100@10.02 primary_peg offset=0.02");
    pit.order("free buy 100 primary_peg offset=0.02");
    pit.order("near sell 100@10.03 hidden");
    assertThat(pit.away("INET", "100@10.01", "100@10.05"))
        .containsExactly("free fill 100@10.03", "near fill 100@10.03");
  }

  @Test
  void aHeldPegTriesAgainOnlyAtAPriceOtherThanItWasBookedWith() {
    pit.order("dark sell 500@10.01 hidden min=500");
    pit.order("a buy 100 primary_peg offset=0.02");
    pit.away("INET", "100@9.99", "100@10.05");
    pit.order("b buy 100 primary_peg offset=0.02");
    assertThat(pit.away("INET", "100@10.00", "100@10.05"))
        .containsExactly("b booked 100@10.01 hidden S2");
  }

  @Test
  void onlyTheShortPegIsHeldAboveTheBid() {
    pit.restrict(true);
    pit.order("short short 100 primary_peg offset=-0.04");
    pit.order("long sell 100 primary_peg offset=-0.04");
    assertThat(pit.away("INET", "100@10.00", "100@10.04"))
        .containsExactly("long restated 100@10.00 hidden M1");
  }

  @Test
  void aWaitingPegReturnsOnceItsOwnOffsetGivesAPrice() {
    pit.away("INET", "", "100@10.05");
    pit.order("far buy 100 primary_peg offset=-11.00");
    pit.order("near buy 100 primary_peg offset=-1.00");
    assertThat(pit.away("INET", "100@10.00", "100@10.05"))
        .containsExactly("near restated 100@9.00 hidden M1");
  }

  @Test
  void discretionIsOneCohortWhoeverSentIt() {
    pit.order("a buy 100@10.01 discretion=0.02 prevent=cancel_newest");
    fromAnotherMember("b buy 100@10.01 discretion=0.02 until=2030-01-07T15:00");
    assertThat(bids().watchlist().reaching(Pit.price("10.03")))
        .map(cohort -> cohort.orders().size())
        .containsExactly(2);
  }

  @Test
  void anArrivalMeetsTheDiscretionOfSeveralCohortsOldestFirst() {
    pit.order("a buy 100@10.01 discretion=0.02");
    pit.order("choosy buy 900@10.01 discretion=0.02 hidden min=900");
    pit.order("b buy 200@10.00 discretion=0.04");
    pit.order("c buy 100@10.01 discretion=0.02");
    pit.order("d buy 200@10.00 discretion=0.04");
    assertThat(pit.order("s sell 450@10.03"))
        .filteredOn(line -> !line.startsWith("s "))
        .containsExactly(
            "a fill 100@10.03", "b fill 200@10.03", "c fill 100@10.03", "d fill 50@10.03");
  }

  @Test
  void discretionMeetsAMinimumThatAnOlderOrderIsNowTooSmallFor() {
    pit.order("older buy 300@10.01 discretion=0.02");
    pit.order("younger buy 300@10.01 discretion=0.02");
    pit.order("s sell 200@10.01");
    assertThat(behindAnAwayOffer("dark sell 200@10.03 hidden min=200"))
        .containsExactly("younger fill 200@10.03", "dark fill 200@10.03");
  }

  @Test
  void discretionIsUsedByTheOrderWhoseOwnMinimumIsMet() {
    pit.order("older buy 300@10.01 discretion=0.02 hidden min=300");
    pit.order("younger buy 300@10.01 discretion=0.02 hidden min=100");
    assertThat(behindAnAwayOffer("s sell 100@10.03"))
        .containsExactly("younger fill 100@10.03", "s fill 100@10.03");
  }

  @Test
  void matchPreventionCostsOnlyItsOwnMemberTheMinimum() {
    String terms = " buy 300@10.01 discretion=0.02 hidden min=200 prevent=cancel_oldest";
    pit.order("own" + terms);
    fromAnotherMember("other" + terms);
    pit.away("INET", "100@10.00", "100@10.02");
    pit.order("first sell 100@10.03");
    assertThat(behindAnAwayOffer("s sell 100@10.03 prevent=cancel_oldest"))
        .containsExactly(
            "other fill 100@10.03",
            "first fill 100@10.03",
            "other fill 100@10.03",
            "s fill 100@10.03");
  }

  @Test
  void matchPreventionActsByEachOrdersOwnChoice() {
    String terms = " buy 300@10.01 discretion=0.02 hidden min=200";
    pit.order("older" + terms + " prevent=cancel_newest");
    pit.order("younger" + terms + " prevent=cancel_oldest");
    pit.away("INET", "100@10.00", "100@10.02");
    pit.order("first sell 100@10.03");
    pit.order("s sell 100@10.03 prevent=cancel_oldest");
    assertThat(behindAnAwayOffer("last sell 100@10.03"))
        .containsExactly(
            "younger fill 100@10.03",
            "first fill 100@10.03",
            "s cancelled 100 V M4",
            "younger fill 100@10.03",
            "last fill 100@10.03");
  }

  @Test
  void onlyTheLongSaleReachesDownToTheBid() {
    pit.restrict(true);
    pit.away("INET", "100@10.03", "100@10.05");
    pit.order("b buy 100@10.02 hidden");
    pit.order("short short 100@10.04 discretion=0.02");
    pit.order("long sell 100@10.04 discretion=0.02");
    assertThat(pit.away("INET", "100@10.02", "100@10.05"))
        .containsExactly("long fill 100@10.02", "b fill 100@10.02");
  }

  @Test
  void onlyTheDisplayedOrderReachesOutAtALockedPrice() {
    pit.order("hidden buy 100@10.02 discretion=0.02 hidden");
    pit.order("shown buy 100@10.02 discretion=0.02");
    pit.away("INET", "100@10.00", "100@10.02");
    assertThat(pit.order("s sell 100@10.02 hidden post_only"))
        .endsWith("shown fill 100@10.02", "s fill 100@10.02");
  }

  @Test
  void aLockRecyclesOnlyTheOrderThatAskedForIt() {
    pit.order("a buy 100@10.02 cycle recycle=crossed");
    pit.order("b buy 100@10.02 cycle recycle=locked_or_crossed");
    assertThat(pit.away("INET", "100@10.00", "500@10.02"))
        .containsExactly("b recycled", "b -> INET 100@10.02 iso");
  }

  @Test
  void aDisplayedOrderRecyclesBeforeAnOlderHiddenOne() {
    pit.order("a buy 100@10.02 cycle recycle=locked_or_crossed hidden");
    pit.order("b buy 100@10.02 cycle recycle=locked_or_crossed");
    assertThat(pit.away("INET", "100@10.00", "100@10.02"))
        .containsExactly("b recycled", "b -> INET 100@10.02 iso");
  }

  @Test
  void onlyTheOrderWithTheVenueOnItsTableRecycles() {
    table(Strategy.PARALLEL_D, "ARCA");
    pit.order("a buy 100@10.02 parallel_d recycle=locked_or_crossed");
    pit.order("b buy 100@10.02 cycle recycle=locked_or_crossed");
    assertThat(pit.away("INET", "100@10.00", "500@10.02"))
        .containsExactly("b recycled", "b -> INET 100@10.02 iso");
  }

  @Test
  void onlyTheLongSaleRecyclesInARestriction() {
    pit.restrict(true);
    pit.order("a short 100@10.03 cycle recycle=locked_or_crossed");
    pit.order("b sell 100@10.03 cycle recycle=locked_or_crossed");
    assertThat(pit.away("INET", "500@10.03", "100@10.05"))
        .containsExactly("b recycled", "b -> INET 100@10.03 iso");
  }

  @Test
  void onlyTheOrderThatHasNotTriedAQuoteRecyclesToIt() {
    pit.order("a buy 100@10.05 cycle post recycle=locked_or_crossed");
    pit.answer("INET", "");
    pit.run(new Command.SelfHelp("INET", true));
    pit.order("b buy 100@10.05 cycle post recycle=locked_or_crossed");
    assertThat(pit.run(new Command.SelfHelp("INET", false)))
        .containsExactly("b recycled", "b -> INET 100@10.05 iso");
  }

  /** Books an offer that X3 keeps the bids from, and gives what happens once it does not. */
  private List<String> behindAnAwayOffer(String offer) {
    pit.away("INET", "100@10.00", "100@10.02");
    assertThat(pit.order(offer)).noneMatch(line -> line.contains("fill"));
    return pit.away("INET", "100@10.00", "100@10.05");
  }

  private void fromAnotherMember(String text) {
    Command.NewOrder order = pit.newOrder(text);
    pit.run(
        new Command.NewOrder(
            new Request(new Owner("T", "RIVAL"), order.request().clOrdId(), "", false),
            order.symbol(),
            order.marking(),
            order.quantity(),
            order.limit(),
            order.instructions(),
            order.caps()));
  }

  private void table(Strategy strategy, String venue) {
    pit.run(new Command.SetTable(new Rulebook.Table(AssetClass.EQUITY, strategy, List.of(venue))));
  }

  private BookSide bids() {
    State state = new State();
    pit.history.forEach(state::apply);
    return state.listing("ABC").side(Side.BUY);
  }
}
