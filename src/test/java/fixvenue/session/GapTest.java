package fixvenue.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Messages that come with too high a number, over a real socket. */
class GapTest {
  private final Rig rig = new Rig();
  private final Peer peer = rig.peer("M").logon();

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void aRejectWithTooHighANumberDoesNotHideTheGap() {
    peer.at(4).send("3", "45=1").expect("35=2|7=2");
    peer.at(2).sendAgain("4", "123=Y|36=4").at(5).expectNothing();
  }

  @Test
  void aResendRequestWithTooHighANumberIsServedAndTheGapAskedFor() {
    peer.at(3).send("2", "7=1|16=0").expect("35=4|34=1|36=2");
    peer.expect("35=2|7=2");
    peer.at(2).sendAgain("4", "123=Y|36=4").at(4).expectNothing();
  }

  @Test
  void aGapRightAfterAGapFillIsAskedForToo() {
    peer.at(4).send("0", "").expect("35=2|7=2");
    peer.at(2).sendAgain("4", "123=Y|36=5");
    peer.at(7).send("D", "11=a").expect("35=2|7=5");
    peer.send("D", "11=b");
    peer.at(5).sendAgain("4", "123=Y|36=7").expect("11=a");
    peer.expect("11=b");
  }

  @Test
  void aResetDropsWhatWaitedBehindAGap() {
    peer.at(3).send("D", "11=stale").expect("35=2|7=2");
    peer.at(1).logon("141=Y");

    peer.send("D", "11=a").expect("11=a");
    peer.send("D", "11=b").expect("11=b");
    peer.at(5).send("D", "11=d").expect("35=2|7=4");
    peer.at(4).sendAgain("D", "11=c").expect("11=c");
    peer.expect("11=d");
  }

  @Test
  void aGapThatAResendRequestShowedIsAskedForOnce() {
    peer.at(3).send("2", "7=1|16=0").expect("35=4");
    peer.expect("35=2|7=2");
    peer.send("D", "11=a");
    peer.at(2).sendAgain("4", "123=Y|36=3").expect("35=8|11=a");
  }

  @Test
  void aGapFillThatIsGarbledIsAskedForAgain() {
    peer.at(3).send("D", "11=a").expect("35=2|7=2");

    peer.raw(peer.at(2).message("4", "123=Y|36=3").replace("36=3", "36=4")).expect("35=2|7=2");

    peer.at(2).sendAgain("4", "123=Y|36=3").expect("35=8|11=a");
  }

  @Test
  void aLogoutThatShowsAGapIsConfirmedOnceTheGapIsFilled() {
    peer.raw(peer.at(3).message("5", "") + peer.at(2).message("D", "11=missed"));

    peer.expect("35=2|7=2|16=0");
    peer.expect("35=8|11=missed");
    peer.expect("35=5");
    peer.expectClosed();
    rig.peer("M").at(4).logon().expectNothing();
  }

  @Test
  void aGapFillMayPassOverTheLogoutThatShowedTheGap() {
    peer.raw(peer.at(3).message("5", "") + peer.at(2).message("4", "123=Y|36=4"));

    peer.expect("35=2|7=2");
    peer.expect("35=5");
    peer.expectClosed();
    rig.peer("M").at(4).logon().expectNothing();
  }

  @Test
  void aLogoutIsConfirmedInTheEndIfItsGapIsNeverFilled() {
    peer.at(3).send("5", "").expect("35=2|7=2");

    peer.expect("35=5");
    peer.expectClosed();
    rig.peer("M").at(4).logon().expect("35=2|7=2");
  }

  @Test
  void aLogoutBehindAGapThatWasAskedForIsConfirmedAtOnce() {
    peer.at(3).send("D", "11=a").expect("35=2|7=2");

    peer.raw(peer.message("5", "") + peer.at(2).message("0", "")).expect("35=5");

    assertThat(rig.bids()).isEmpty();
  }

  @Test
  void aResetDropsALogoutThatWaitedBehindAGap() {
    peer.raw(peer.at(3).message("5", "") + peer.at(1).message("A", "98=0|108=0|141=Y"));
    peer.expect("35=2|7=2");
    peer.expect("35=A|34=1");

    peer.expectNothing();
    peer.expectNothing();
    peer.send("D", "11=a").expect("35=8|11=a");
  }
}
