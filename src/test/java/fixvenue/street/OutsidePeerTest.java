package fixvenue.street;

import static fixvenue.simulator.Books.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import fixvenue.core.market.Marking;
import fixvenue.core.order.Instructions;
import fixvenue.fix.Tags;
import fixvenue.simulator.Mode;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Children and their reports, by the protocol of docs/away-venues.md. */
class OutsidePeerTest extends OutsidePeer {
  @Test
  void aChildIsAnIocIsoWithItsParentsMarking() throws Exception {
    peer.send("W", "55=ABC|268=1|269=0|270=9.99|271=100");
    await().until(() -> rig.nbo().equals("0.00"));
    rig.enter("s", "ABC", Marking.SHORT_EXEMPT, 100, "9.95", Instructions.builder());
    peer.expect("D", "55=ABC", "54=6", "18=f", "38=100", "40=2", "44=9.99", "59=3");
  }

  @Test
  void inputIsReadLenientlyAndWhatCannotBeReadClosesNothing() throws Exception {
    String id = route();
    peer.send("8", id + "|150=0|39=0|14=0|151=300");
    peer.send("8", id + "|150=2|39=2|17=a|32=300|31=dear");
    peer.send("8", id + "|150=2|39=2");
    peer.send("8", "11=somebody|150=2|39=2|17=b|32=300|31=10.01");
    peer.send("B", "148=news");
    peer.send("8", "9999=x|31=10.0000|32=100.0|17=c|150=F|39=1|6=10.0000000001|" + id);
    peer.send("8", id + "|17=c|150=F|39=1|32=100|31=10");
    peer.send("8", id + "|20=1|17=d|19=c|150=1|39=1|32=100|31=10");
    peer.send("W", "55=ABC|268=3|269=2|270=1|271=5|269=1|270=10.07|271=100|290=1|269=0|271=0");
    await().until(() -> rig.nbo().equals("10.07"));
    assertThat(rig.fills()).containsExactly("100@10.00");
    assertThat(rig.out()).hasSize(1);
    assertThat(rig.view(view -> view.instrument("ABC")).restricted()).isFalse();
    peer.send("8", id + "|20=3|17=0|150=4|39=4|32=100|31=10|14=200|6=10.005");
    peer.send("X", "268=2|279=0|269=2|55=ABC|270=9.50|271=1|279=0|269=2|270=9.00|271=1");
    await().until(() -> rig.view(view -> view.instrument("ABC")).restricted());
    assertThat(rig.fills()).containsExactly("100@10.00", "100@10.01");
    assertThat(rig.out()).isEmpty();
  }

  @Test
  void aChildThatIsSaidToBeFilledStaysOutWhileSharesAreMissing() throws Exception {
    String id = route();
    peer.send("8", id + "|17=a|150=1|39=1|32=200|31=dear");
    peer.send("8", id + "|17=b|150=2|39=2|32=100|31=10.01");
    peer.send("8", id + "|20=3|17=0|150=2|39=2|14=300|6=10.01");
    peer.roundTrip();
    assertThat(rig.fills()).containsExactly("100@10.01", "200@10.01");
    assertThat(rig.out()).isEmpty();
  }

  @Test
  void aChildEndsWithItsLastFillThoughNoneHasACumQty() throws Exception {
    String id = route();
    peer.send("8", id + "|17=a|150=1|39=1|32=200|31=10.01");
    peer.send("8", id + "|17=b|150=2|39=2|32=100|31=10.01");
    await().until(() -> rig.out().isEmpty());
    assertThat(rig.fills()).containsExactly("200@10.01", "100@10.01");
  }

  @Test
  void aFillWithNoCumQtyThatAStatusHasToldOfCountsOnce() throws Exception {
    String id = route();
    peer.send("8", id + "|20=3|17=0|150=1|39=1|14=100|6=10.01");
    peer.send("8", id + "|17=a|150=1|39=1|32=100|31=10.01");
    peer.send("8", id + "|17=b|150=4|39=4|14=100|6=10.01");
    await().until(() -> rig.out().isEmpty());
    assertThat(rig.fills()).containsExactly("100@10.01");
  }

  @Test
  void aFillWithNoCumQtyThatAStatusHasNotToldOfComesWithTheNextTotals() throws Exception {
    String id = route();
    peer.send("8", id + "|20=3|17=0|150=1|39=1|14=100|6=10.01");
    peer.send("8", id + "|17=b|150=2|39=2|32=200|31=10.01");
    peer.send("8", id + "|20=3|17=0|150=2|39=2|14=300|6=10.01");
    await().until(() -> rig.out().isEmpty());
    assertThat(rig.fills()).containsExactly("100@10.01", "200@10.01");
  }

  @Test
  void aFillThatOnlyMakesUpForASkippedBustAddsNoShares() throws Exception {
    String id = route();
    peer.send("8", id + "|17=a|150=1|39=1|32=100|31=9.50|14=100|6=9.50");
    peer.send("8", id + "|20=1|17=b|19=a|150=1|39=0|32=100|31=9.50|14=0|6=0");
    peer.send("8", id + "|17=c|150=1|39=1|32=150|31=10.01|14=150|6=10.01");
    peer.send("8", id + "|17=d|150=4|39=4|14=150|6=10.01");
    await().until(() -> rig.out().isEmpty());
    assertThat(rig.fills()).containsExactly("100@9.50", "50@10.01");
  }

  @Test
  void aReportBehindAGapWaitsForFreshQuotes() throws Exception {
    String id = route();
    int lost = peer.next++;
    peer.send("8", id + "|17=a|150=4|39=4|14=0|6=0");
    peer.expect("2");
    peer.next = lost;
    peer.send("4", "123=Y|36=" + (lost + 1));
    peer.next = lost + 2;

    answerTestRequest();
    peer.expect("V");
    peer.expect("H");
    assertThat(rig.out()).hasSize(1);
    answerTestRequest();
    await().until(() -> rig.out().isEmpty());
  }

  @Test
  void aBusinessRejectEndsItsChild() throws Exception {
    peer.send("j", "372=D|380=0|379=" + route().substring(3));
    await().until(() -> rig.out().isEmpty());
    assertThat(rig.order("b").slid()).isTrue();
  }

  @Test
  void aChildIsNeverResentButAskedAfter() throws Exception {
    String id = route();
    peer.send("2", "7=5|16=0");
    peer.expect("4", "34=5", "123=Y", "36=6");
    answerTestRequest();
    peer.expect("V");
    peer.expect("H", id);
    peer.send("W", OFFER);
    peer.send("8", id + "|20=3|150=8|39=8|103=5");
    answerTestRequest();
    await().until(() -> rig.out().isEmpty());
    assertThat(rig.order("b").leaves()).isEqualTo(300);
  }

  @Test
  void aReportHeldForFreshQuotesSurvivesARestart() throws Exception {
    String id = route();
    peer.close();
    accept(peer.next);
    peer.expect("A");
    peer.send("A", "98=0|108=30");
    peer.expect("1");
    peer.send("8", id + "|17=a|150=2|39=2|32=300|31=10.01");
    peer.roundTrip();
    assertThat(rig.fills()).isEmpty();
    port.close();
    rig.close();
    start(Duration.ofMillis(1));
    await().until(() -> rig.fills().equals(List.of("300@10.01")));
  }

  @Test
  void afterARestartTheQuotesStandUntilTheGraceRunsOut() throws Exception {
    port.close();
    rig.close();
    start(NEVER);
    rig.street.connect();
    assertThat(rig.nbo()).isEqualTo("10.01");
    rig.enter("b", 300, "10.01");
    await().until(() -> rig.order("b").slid());
    assertThat(rig.street.statistics().get(0).children()).isZero();
    rig.close();
    start(Duration.ofMillis(1));
    await().until(() -> !rig.isUp("INET"));
    assertThat(rig.order("b").display()).isEqualTo(price("10.01"));
  }

  @Test
  void aPeerThatLostItsNumbersIsTakenBack() throws Exception {
    peer.close();
    accept(1);
    peer.expect("A");
    peer.send("A", "98=0|108=30");
    answerTestRequest();
    peer.expect("V");
    await().until(() -> rig.isUp("INET"));
  }

  @Test
  void aSimulatorInThePeersPlaceIsNotBelievedThatAChildIsUnknown() throws Exception {
    route();
    peer.close();
    rig.close();

    rig = Rig.connected(data);
    rig.street.askStatus("INET");
    assertThat(rig.out()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPeerThatLostItsSessionIsNotBelievedThatAChildIsUnknown(boolean reset) throws Exception {
    String id = route();
    peer.close();
    if (reset) {
      accept(peer.next);
      peer.expect("A");
      peer.send("5", "58=bad sequence number");
      peer.expect("5");
      peer.close();
    }
    accept(1);
    peer.expect("A");
    peer.send("A", reset ? "98=0|108=30|141=Y" : "98=0|108=30");
    answerTestRequest();
    peer.expect("V");
    peer.expect("H", id);
    peer.send("W", OFFER);
    answerTestRequest();
    peer.send("8", id + "|20=3|150=8|39=8|103=5");
    peer.send("j", "372=H|380=1|379=" + id.substring(3));
    peer.roundTrip();
    assertThat(rig.out()).hasSize(1);

    peer.send("8", id + "|17=a|150=2|39=2|32=300|31=10.01");
    await().until(() -> rig.fills().equals(List.of("300@10.01")));
  }

  @Test
  void aPeerThatJumpsItsNumbersIsNotBelievedThatAChildIsUnknown() throws Exception {
    String id = route();
    peer.send("4", "123=N|36=50");
    peer.next = 50;
    answerTestRequest();
    peer.expect("V");
    peer.expect("H", id);
    peer.send("W", OFFER);
    answerTestRequest();
    peer.send("8", id + "|20=3|150=8|39=8|103=5");
    peer.send("8", id + "|17=a|150=2|39=2|32=300|31=10.01");
    await().until(() -> rig.fills().equals(List.of("300@10.01")));
  }

  @Test
  void aFillsPriceMayBePrintedFromADouble() throws Exception {
    peer.send("8", route() + "|17=a|150=1|39=1|32=100|31=10.00999999999999979");
    await().until(() -> rig.fills().equals(List.of("100@10.01")));
  }

  @Test
  void settlingGivesUpOnAPeerThatHasFrozen() throws Exception {
    route();
    rig.street.settle();
    peer.expect("1");
    assertThat(rig.out()).hasSize(1);
    assertThatThrownBy(() -> rig.mode("INET", Mode.HOLD))
        .hasMessageContaining("outside this process");
  }

  /** Sends a child for 300, and gives its ClOrdID field. */
  private String route() throws Exception {
    rig.enter("b", 300, "10.01");
    return "11=" + peer.expect("D").text(Tags.CL_ORD_ID);
  }
}
