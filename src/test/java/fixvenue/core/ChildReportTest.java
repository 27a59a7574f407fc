package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Prices;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** R12: children that are out, and venues that answer badly. */
class ChildReportTest {
  private final Pit pit = new Pit();

  @BeforeEach
  void setUpMarket() {
    pit.away("INET", "", "300@10.01");
    pit.order("b buy 300@10.01 parallel_d");
  }

  @Test
  void aCancelWaitsForTheChild() {
    assertThat(pit.cancel("x", "b")).containsExactly("b cancel pending");
    assertThat(pit.cancel("y", "b")).containsExactly("y refused ALREADY_PENDING");
    assertThat(pit.answer("INET", "100@10.01"))
        .containsExactly("b fill 100@10.01 INET", "b cancelled 200 U REQUESTED");
  }

  @Test
  void aCancelOfAnOrderThatFillsIsTooLate() {
    assertThat(pit.replace("r", "b", null, 200, null)).containsExactly("r refused CHILDREN_OUT");
    pit.cancel("x", "b");
    assertThat(pit.answer("INET", "300@10.01"))
        .containsExactly("b fill 300@10.01 INET", "b answered", "x refused TOO_LATE");
    assertThat(pit.order("r buy 100@9.00")).contains("r accepted");
    assertThat(pit.order("x buy 100@9.00")).containsExactly("x rejected D CL_ORD_ID");
  }

  @Test
  void anExpiryWaitsForTheChildAcrossTheDaysEnd() {
    pit.clock("2030-01-07T10:00");
    assertThat(pit.clock("2030-01-09T10:00")).containsExactly("b awaits_children");
    assertThat(pit.answer("INET", "100@10.01"))
        .containsExactly("b fill 100@10.01 INET", "b cancelled 200 X T2");
  }

  @Test
  void aRepeatedFillCountsOnce() {
    assertThat(report("e1", 100, "10.01", 100, "10.01", false))
        .containsExactly("b fill 100@10.01 INET");
    assertThat(report("e1", 100, "10.01", 0, "0", false)).isEmpty();
    assertThat(report("other", 100, "10.01", 100, "10.01", false)).isEmpty();
  }

  @Test
  void aLostFillIsRecoveredFromTheTotalsAndNotDoubled() {
    assertThat(report("e2", 200, "10.01", 300, "10.006667", false))
        .containsExactly("b fill 100@10.00 INET", "b fill 200@10.01 INET");
    assertThat(report("e1", 100, "10.00", 100, "10.00", true)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "100, 10.006667, 200@10.01",
    "100, 10.00667, 200@10.01",
    "100, 10.0067, 200@10.01",
    "200, 10.003333, 100@10.01",
    "200, 10.00333, 100@10.01",
    "200, 10.0033, 100@10.01",
    "150, 10.0025, 150@10.005",
    "150, 10.0001, 150@10.0002"
  })
  void aLostFillIsOnATickIfRoundingTheAverageExplainsTheRest(
      int known, String average, String lost) {
    report("e1", known, "10.00", known, "10.00", false);
    assertThat(report("", 0, "0", 300, average, false)).containsExactly("b fill " + lost + " INET");
  }

  /** 100 at 10.00 and 19,900 at 10.01 average 10.00995. As 10.0100, the last 100 imply 10.02. */
  @Test
  void aLostFillIsAtTheLimitIfOnlyTheRoundingTakesItBeyond() {
    pit.answer("INET", "300@10.01");
    pit.away("INET", "", "20000@10.01");
    pit.order("big buy 20000@10.01 parallel_d");
    report("e1", 100, "10.00", 100, "10.00", false);
    report("e2", 19_800, "10.01", 19_900, "10.0099", false);
    assertThat(report("", 0, "0", 20_000, "10.0100", false))
        .containsExactly("big fill 100@10.01 INET");
  }

  @Test
  void aLostFillThatRoundingCannotBringWithinTheLimitIsAnError() {
    report("e1", 200, "10.01", 200, "10.01", false);
    assertThat(report("", 0, "0", 300, "10.0133", false))
        .containsExactly("error account 100@10.02 FILL_THROUGH_LIMIT");
  }

  @Test
  void fillsThatNoMemberMayHaveGoToTheErrorAccount() {
    assertThat(report("e1", 100, "10.02", 0, "0", false))
        .containsExactly("error account 100@10.02 FILL_THROUGH_LIMIT");
    assertThat(report("e2", 250, "10.01", 0, "0", false))
        .containsExactly("b fill 200@10.01 INET", "error account 50@10.01 OVERFILL");
  }

  @Test
  void aFillAfterAWriteOffNeverReachesTheMember() {
    assertThat(pit.run(new Command.WriteOff(pit.childAt("INET").id())))
        .containsExactly("b restated 300@10.01 shown 10.00 S1");
    assertThat(report("e1", 300, "10.01", 300, "10.01", true))
        .containsExactly("error account 300@10.01 LATE_FILL");
    assertThat(report("e1", 300, "10.01", 300, "10.01", true)).isEmpty();
  }

  @Test
  void aSnapshotDoesNotMakeAnErrorFillTheLastTradeAgain() {
    report("e1", 100, "10.02", 0, "0", false);
    report("e2", 100, "10.01", 0, "0", false);

    Exchange rebuilt = new Exchange();
    pit.exchange.snapshot(rebuilt::apply);

    assertThat(rebuilt.view().instrument("ABC").lastTrade()).isEqualTo(Pit.price("10.01"));
  }

  /** A journal that predates the component reads it as false. */
  @Test
  void recoveryMakesAnErrorFillTheLastTradeOnlyIfItsEventSaysSo() {
    report("e1", 100, "10.02", 0, "0", false);

    Exchange recovered = new Exchange();
    Exchange upgraded = new Exchange();
    for (Event event : pit.history) {
      recovered.apply(event);
      upgraded.apply(
          event instanceof Event.ErrorFilled error
              ? new Event.ErrorFilled(error.cause(), error.fill(), false)
              : event);
    }

    assertThat(recovered.view().instrument("ABC").lastTrade()).isEqualTo(Pit.price("10.02"));
    assertThat(upgraded.view().instrument("ABC").lastTrade()).isEqualTo(Prices.NONE);
  }

  private List<String> report(
      String execId, int size, String price, int cumulative, String average, boolean done) {
    long child = pit.exchange.view().children().findFirst().orElseThrow().id();
    return pit.run(
        new Command.ChildReport(
            "INET", child, execId, size, Pit.price(price), cumulative, Pit.price(average), done));
  }
}
