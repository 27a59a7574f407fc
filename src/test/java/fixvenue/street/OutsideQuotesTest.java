package fixvenue.street;

import static fixvenue.simulator.Books.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fixvenue.core.market.Instrument;
import fixvenue.core.message.Command;
import fixvenue.fix.Tags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quotes and prints, by the protocol of docs/away-venues.md. */
class OutsideQuotesTest extends OutsidePeer {
  @Test
  void aPeerThatResetsWhileLoggedOnIsDialledAgain() throws Exception {
    peer.next = 1;
    peer.send("A", "98=0|108=30|141=Y");
    peer.expectClosed();
    peer.close();
    accept(2);
    peer.expect("A", "34=1");
    peer.send("A", "98=0|108=30");
    answerTestRequest();
    peer.expect("V");
  }

  @Test
  void aPeerThatRefusesToGiveItsBooksAgainIsDialledAgain() throws Exception {
    refuseBooksAfterAGapFill();
    peer.expect("1");
    peer.expectClosed();
    peer.close();
    accept(peer.next);
    peer.expect("A");
  }

  @Test
  void aPeerThatRemembersTheRequestsIdIsAskedUnderANewOne() throws Exception {
    peer.send("4", "123=Y|36=" + (peer.next + 1));
    answerTestRequest();
    peer.expect("V", "262=*");
    peer.send("Y", "262=*|281=1");
    answerTestRequest();

    answerTestRequest();
    assertThat(peer.expect("V", "55=*").text(Tags.MD_REQ_ID)).isNotEqualTo("*");
    assertThat(rig.nbo()).isEqualTo("10.01");
  }

  @Test
  void aPeerMayRefuseEveryRequestAndPushItsBooks() throws Exception {
    peer.close();
    accept(peer.next);
    peer.expect("A");
    peer.send("A", "98=0|108=30");
    answerTestRequest();
    peer.expect("V");
    peer.send("Y", "262=*|281=0");
    answerTestRequest();

    refuseBooksAfterAGapFill();
    peer.send("W", "55=ABC|268=1|269=1|270=10.04|271=300");
    answerTestRequest();

    await().until(() -> rig.nbo().equals("10.04"));
  }

  @Test
  void aPeerIsDownFromItsLogoutThoughAGapDelaysTheAnswer() throws Exception {
    peer.next++;
    peer.send("5", "58=bye");
    peer.expect("2");
    assertThat(rig.isUp("INET")).isFalse();
    peer.expect("5");
  }

  @ParameterizedTest
  @CsvSource({
    "270=10.02|271=100|269=1|270=10.0703125|271=100, 10.02",
    "270=10.020001|271=100, 10.03",
    "270=10.100000000000001|271=99.99999999999999, 10.10",
    "270=10.02|271=99.9|269=1|270=10.04|271=100.5, 10.04",
    "270=10.02|271=3000000000, 10.02"
  })
  void aSnapshotMayHaveAnyNumbersThatFixAllows(String offers, String nbo) throws Exception {
    peer.send("W", "55=ABC|268=%d|269=1|%s".formatted(offers.contains("269") ? 2 : 1, offers));
    await().until(() -> rig.nbo().equals(nbo));
  }

  @Test
  void aPrintOfAFractionOfAShareCanRestrict() throws Exception {
    peer.send("X", "268=1|279=0|269=2|55=ABC|270=8.99999999|271=0.5");
    await().until(() -> rig.view(view -> view.instrument("ABC")).restricted());
  }

  @Test
  void aNewListingIsSubscribedTo() throws Exception {
    rig.engine.submit(new Command.Define(Instrument.equity("NEW", price("5")), false));
    peer.expect("V", "146=1|55=NEW");
  }

  private void refuseBooksAfterAGapFill() throws Exception {
    peer.send("4", "123=Y|36=" + (peer.next + 1));
    answerTestRequest();
    peer.expect("V", "262=*");
    peer.send("Y", "262=*|281=2");
  }
}
