package fixvenue.audit.check;

import static fixvenue.audit.Sample.bookOnly;
import static fixvenue.audit.Sample.order;
import static fixvenue.audit.Sample.price;
import static fixvenue.audit.Sample.quote;
import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.audit.Sample;
import fixvenue.audit.check.Finding.Check;
import fixvenue.core.market.Level;
import fixvenue.core.market.Phase;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.InstructionsBuilder;
import fixvenue.core.order.Strategy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every check fires on doctored records. Random flow shows that none fires on true ones. */
class AuditTest {
  private static final Command RESTRICT = new Command.Restrict("ABC", true);
  private static final Command SELL = order("MAKER s sell 100 10.03");
  private static final Command BUY = order("BROKER b buy 100 10.03");
  private static final Command ROUTED_BUY = order("BROKER b buy 300 10.03", Instructions.builder());

  private final Sample day = new Sample();

  @Test
  void aTradeThroughTheAwayOffer() {
    day.send(SELL).forge(quote("INET", "9.90", "10.01")).send(BUY);
    assertThat(findings())
        .map(Finding::line)
        .containsExactly(
            "2030-01-07T12:00:00.011000-05:00 ABC, event "
                + (day.last(Event.Filled.class).cause().number() - 1)
                + ", trade-through: b of BROKER (order "
                + day.last(Event.Accepted.class).order().id()
                + ") traded at 10.03, outside the away protected 9.90 x 10.01 with no exception");
  }

  @Test
  void aTradeUnderTheAwayBid() {
    day.send(order("MAKER s sell 100 10.03", bookOnly().hidden(true)));
    day.forge(quote("INET", "10.05", "10.09")).erase(Event.Booked.class).send(BUY);
    finds(Check.TRADE_THROUGH, "outside the away protected 10.05 x 10.09");
  }

  @Test
  void anIsoIsExceptedInRegularHoursOnly() {
    Command iso = order("BROKER b buy 100 10.03", bookOnly().iso(true));
    day.send(SELL, quote("INET", "9.90", "10.01"), iso);
    assertThat(findings()).isEmpty();

    day.send(new Command.SetClock(Sample.NOON), order("MAKER s2 sell 100 10.03"));
    day.doctor(Event.ClockChanged.class, "clock.phase", Phase.PRE_OPENING);
    day.send(order("BROKER b2 buy 100 10.03", bookOnly().iso(true)));
    finds(Check.TRADE_THROUGH, "b2 of BROKER");
  }

  @Test
  void aSweepMustTakeTheWholeOfEachBetterQuote() {
    day.send(SELL, quote("INET", "9.90", "10.01"));
    day.send(
        order("BROKER b buy 200 10.03", Instructions.builder().strategy(Strategy.PARALLEL_2D)));
    assertThat(findings()).isEmpty();

    day.doctor(Event.Routed.class, "child.size", 99);
    finds(Check.TRADE_THROUGH, "traded at 10.03");
  }

  @Test
  void aChildPricedThroughAQuoteThatIsNotSwept() {
    day.send(quote("ARCA", "9.90", "10.02")).forge(quote("INET", "9.90", "10.01")).send(ROUTED_BUY);
    finds(Check.TRADE_THROUGH, "was routed to ARCA at 10.02, through INET's protected 10.01");
  }

  @Test
  void aDisplayThatLocksAnAwayQuote() {
    day.forge(quote("INET", "9.90", "10.03")).send(BUY);
    finds(Check.LOCKED_OR_CROSSED, "displayed at 10.03, against the away protected 10.03");
  }

  @Test
  void aDisplayThatLocksOurOwn() {
    day.forge(SELL).send(BUY);
    finds(Check.LOCKED_OR_CROSSED, "displayed at 10.03, against our own 10.03");
  }

  @Test
  void aCrossedBook() {
    day.forge(order("MAKER s sell 100 10.01", bookOnly().hidden(true))).send(BUY);
    finds(Check.LOCKED_OR_CROSSED, "our bid ranked at 10.03 crosses our offer ranked at 10.01");
  }

  @Test
  void aShortSaleThatHitsTheBid() {
    day.send(BUY).forge(RESTRICT).send(order("MAKER s short 100 10.03"));
    finds(Check.SHORT_SALE, "traded at 10.03, not above the NBB of 10.03");
  }

  @Test
  void aHiddenShortSaleThatIsTakenAtTheBid() {
    day.send(
        order("MAKER s short 100 10.03", bookOnly().hidden(true)), quote("INET", "10.03", "10.09"));
    day.forge(RESTRICT).erase(Event.Booked.class).send(BUY);
    finds(Check.SHORT_SALE, "traded at 10.03, not above the NBB of 10.03");
  }

  @Test
  void aShortSaleThatIsDisplayedAtAnUnprotectedBid() {
    day.send(new Command.SelfHelp("INET", true), quote("INET", "10.03", "10.09"));
    day.forge(RESTRICT).send(order("MAKER s short 100 10.03"));
    finds(Check.SHORT_SALE, "displayed at 10.03, not above the NBB of 10.03");
  }

  @Test
  void aShortSaleThatIsRouted() {
    day.send(quote("INET", "10.03", "10.09")).forge(RESTRICT);
    day.send(order("MAKER s short 100 10.03", Instructions.builder()));
    finds(Check.SHORT_SALE, "though short sales were restricted");
  }

  @Test
  void aTriggerThatIsMissed() {
    day.send(new Command.AwayTrade("INET", "ABC", price("9.00"), 100));
    day.erase(Event.InstrumentChanged.class);
    finds(Check.SHORT_SALE, "restricted nothing");
  }

  @Test
  void aTriggerInTheErrorAccountThatIsMissed() {
    day.send(quote("INET", "9.90", "10.01"), ROUTED_BUY);
    long child = day.last(Event.Routed.class).child().id();
    day.send(new Command.WriteOff(child));
    day.send(new Command.ChildReport("INET", child, "late", 100, price("9.00"), 0, 0, true));
    assertThat(findings()).isEmpty();

    day.erase(Event.InstrumentChanged.class);
    finds(Check.SHORT_SALE, "restricted nothing");
  }

  @Test
  void aDisplayedShortSaleKeepsItsExceptionWhenItReachesOut() {
    day.send(RESTRICT, order("MAKER s short 100 10.03", bookOnly().discretion(price("0.01"))));
    day.send(quote("INET", "10.03", "10.09"));
    day.send(order("BROKER b buy 100 10.03", bookOnly().handling(Handling.POST_ONLY)));

    assertThat(day.last(Event.Filled.class).fill().price()).isEqualTo(price("10.03"));
    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "10.02, false, false",
    "10.03, false, false",
    "10.02, true, false",
    "10.03, false, true"
  })
  void anOrderThatIsPassedOver(String at, boolean hidden, boolean later) {
    Command passed = order("MAKER first sell 100 " + at, bookOnly().hidden(hidden));
    if (later) {
      day.send(order("MAKER s sell 100 10.03", bookOnly().hidden(true))).forge(passed);
    } else {
      day.forge(passed).send(SELL);
    }
    day.send(BUY);
    finds(Check.PRIORITY, "traded at 10.03, ahead of first of MAKER");
  }

  @Test
  void aBuyThatStepsAheadOfADisplayedBid() {
    day.send(order("MAKER s sell 100 10.03", bookOnly().hidden(true)));
    day.forge(order("MAKER bid buy 100 10.03", bookOnly().handling(Handling.POST_ONLY))).send(BUY);
    finds(Check.PRIORITY, "ahead of an order displayed there on its own side");
  }

  @Test
  void aLargerOrderThatKeepsItsPlace() {
    day.send(BUY, Sample.replace("BROKER", "b2", "b", 200));
    day.doctor(Event.Replaced.class, "order.resting", true);
    finds(Check.PRIORITY, "kept its place");
  }

  @Test
  void aTradeWithAnOrderThatIsNotOnTheBook() {
    day.send(SELL, BUY).erase(Event.Booked.class);
    finds(Check.PRIORITY, "not on the book");
  }

  @Test
  void aFillThatLeavesTooMuchOpen() {
    day.send(SELL, BUY).doctor(Event.Filled.class, "order.leaves", 100);
    finds(
        Check.QUANTITY,
        "has 100 filled and 100 open of 100, where its events give 100 filled and 0 open of 100");
  }

  @Test
  void aCancelOfTheWrongSize() {
    day.send(BUY, new Command.Cancel(Sample.request("BROKER", "c"), "b"));
    day.doctor(Event.Cancelled.class, "size", 60);
    finds(Check.QUANTITY, "where its events give 0 filled and 40 open of 100");
  }

  @Test
  void aTradeWithOneSide() {
    day.send(SELL, BUY).erase(Event.Filled.class);
    finds(Check.QUANTITY, "that no contra fill matches");
  }

  @Test
  void anAwayFillThatNobodyIsGiven() {
    day.send(quote("INET", "9.90", "10.01"), ROUTED_BUY).answer(100);
    day.doctor(Event.ChildUpdated.class, "child.filled", 150);
    finds(Check.QUANTITY, "an away venue's fills differ by 50");
  }

  @Test
  void aChildForMoreThanIsOpen() {
    day.send(quote("INET", "9.90", "10.01"), ROUTED_BUY)
        .doctor(Event.Routed.class, "child.size", 301);
    finds(Check.QUANTITY, "has 301 out with children");
  }

  @Test
  void pricesBeyondALimit() {
    day.send(SELL, BUY).doctor(Event.Filled.class, "order.limit", price("10.04"));
    finds(Check.PRICE, "traded at 10.03, beyond its limit");

    day.doctor(Event.Booked.class, "order.limit", price("10.04"));
    day.send(
        quote("INET", "9.90", "10.01"), order("BROKER r buy 100 10.01", Instructions.builder()));
    day.doctor(Event.Routed.class, "child.price", price("10.02"));
    assertThat(findings())
        .map(Finding::text)
        .anyMatch(text -> text.endsWith("was ranked at 10.03 beyond its limit"))
        .anyMatch(text -> text.endsWith("was routed to INET at 10.02, beyond its limit"));
  }

  @Test
  void aTradeAwayFromTheRankedPrice() {
    day.send(SELL, BUY).doctor(Event.Booked.class, "order.ranked", price("10.02"));
    assertThat(findings())
        .map(Finding::text)
        .anyMatch(text -> text.endsWith("not at its ranked price of 10.02"));
  }

  @Test
  void aTradePastTheRankedPriceWithoutDiscretion() {
    day.send(quote("INET", "9.90", "10.02"));
    day.send(order("MAKER h buy 100 10.05", bookOnly().hidden(true)));
    day.send(order("BROKER s sell 100 10.00"));
    assertThat(findings()).isEmpty();

    day.doctor(Event.Booked.class, "order.ranked", price("10.01"));
    finds(Check.PRICE, "traded at 10.02, not at its ranked price of 10.01");
  }

  @Test
  void aTradeInALockThatIsNotOneStepInside() {
    day.send(order("MAKER s sell 100 10.03", bookOnly().hidden(true)));
    day.send(order("MAKER bid buy 100 10.03", bookOnly().handling(Handling.POST_ONLY)));
    day.send(order("BROKER b buy 100 10.05"));
    assertThat(findings()).isEmpty();

    day.doctor(Event.Filled.class, "fill.price", price("10.04"));
    assertThat(findings())
        .map(Finding::text)
        .anyMatch(text -> text.endsWith("traded at 10.04, not at its ranked price of 10.03"));
  }

  @ParameterizedTest
  @CsvSource({"0.02, true", "0.01, false"})
  void anOlderDiscretionThatIsPassedOver(String amount, boolean reaches) {
    day.forge(order("MAKER first buy 100 10.01", bookOnly().discretion(price(amount))));
    day.send(order("MAKER second buy 100 10.01", bookOnly().discretion(price("0.02"))), SELL);
    if (reaches) {
      finds(Check.PRIORITY, "traded at 10.03, ahead of first of MAKER");
    } else {
      assertThat(findings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"10.00, 0.02", "10.02, 0"})
  void aSweepMayPassAMinimumThatOnlyItsChildrenWouldMeet(String limit, String discretion) {
    InstructionsBuilder hidden = bookOnly().hidden(true).discretion(price(discretion));
    day.send(
        new Command.AwayQuote("ARCA", "ABC", List.of(new Level(price("10.03"), 200)), List.of()));
    day.send(order("MAKER older buy 300 " + limit, hidden.minQuantity(200)));
    day.send(order("MAKER younger buy 300 " + limit, hidden.minQuantity(0)));
    day.send(
        order("BROKER s sell 300 10.02", Instructions.builder().strategy(Strategy.PARALLEL_2D)));

    assertThat(day.last(Event.Filled.class).order().clOrdId()).isEqualTo("younger");
    assertThat(findings()).isEmpty();
  }

  @Test
  void tradingAndRoutingInAHalt() {
    day.send(SELL, quote("INET", "9.90", "10.03"))
        .forge(new Command.Halt("ABC", true))
        .send(ROUTED_BUY);
    assertThat(findings()).map(Finding::check).containsExactly(Check.HOURS, Check.HOURS);
  }

  private void finds(Check check, String words) {
    assertThat(findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.check()).isEqualTo(check))
        .satisfies(finding -> assertThat(finding.text()).contains(words));
  }

  private List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    Audit.of(day, findings::add);
    return findings;
  }
}
