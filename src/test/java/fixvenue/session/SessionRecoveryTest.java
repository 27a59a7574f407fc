package fixvenue.session;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.engine.Engine;
import fixvenue.engine.Listener;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.Tags;
import fixvenue.journal.Samples;
import fixvenue.journal.Warnings;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionRecoveryTest {
  @TempDir Path folder;

  private Rig rig;

  @BeforeEach
  void start() {
    rig = new Rig(folder);
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void aSessionThatNeededNoSetUpSurvivesACrashWithItsNumbersAndReports() {
    Peer before = rig.peer("M").speaking("FIX.4.4").logon();
    FixMessage report = before.send("D", "11=a").expect("34=2");
    restart();

    assertThat(rig.statuses())
        .containsExactly(new SessionStatus("M", FixVersion.FIX44, false, false, 3, 3, null, 0));
    assertThat(rig.heard).as("a crash is a disconnect").containsExactly("off M");
    rig.report("M", "offline");
    Peer after = rig.peer("M").speaking("FIX.4.4").at(3).sendLogon();
    after.expect("35=A|34=4");
    after.send("2", "7=2|16=3").expect("34=2|43=Y|11=a|122=" + report.text(Tags.SENDING_TIME));
    after.expect("34=3|43=Y|11=offline");
    after.at(2).sendAgain("D", "11=a").at(5).expectNothing();
    assertThat(rig.bids()).containsExactly("a");
  }

  @Test
  void anOrderThatNeverReachedTheJournalWasNotAnsweredAndIsAskedForAgain() {
    Peer before = rig.peer("M").logon();
    before.send("D", "11=a").expect("11=a");
    AtomicBoolean doomed = new AtomicBoolean();
    rig.engine.addListener(
        new Listener() {
          @Override
          public void onEvents(Command command, List<Event> events) {
            doomed.set(true);
          }

          @Override
          public void onBatchEnd() {
            if (doomed.get()) {
              throw new IllegalStateException("the disk fails just before the sync");
            }
          }
        });
    try (Warnings warnings = new Warnings(Engine.class)) {
      before.send("D", "11=b").expectClosed();
      assertThat(warnings.lines()).singleElement().asString().contains("trading is halted");
    }
    restart();

    assertThat(rig.bids()).containsExactly("a");
    Peer after = rig.peer("M").at(4).sendLogon();
    after.expect("35=A|34=3");
    after.expect("35=2|7=3");
    after.at(3).sendAgain("D", "11=b").expect("35=8|11=b");
    assertThat(rig.bids()).containsExactly("a", "b");
  }

  @Test
  void aResetSurvivesACrash() {
    Peer first = rig.peer("M").logon();
    first.send("D", "11=old").expect("34=2");
    first.logout();
    rig.peer("M").logon("141=Y").send("D", "11=new").expect("34=2");
    restart();

    rig.peer("M").at(3).logon().send("2", "7=2|16=2").expect("34=2|11=new");
  }

  @Test
  void aDisabledSessionStaysDisabled() {
    Peer peer = rig.peer("M").logon();
    rig.with("M", session -> session.disable(true));
    peer.expect("35=5|58=the session is disabled");
    restart();

    rig.peer("M").at(2).sendLogon().expectLogout("the session is disabled");
    rig.with("M", session -> session.disable(false));
    rig.peer("M").at(2).logon().expectNothing();
  }

  @Test
  void forgottenSessionsStayForgotten() {
    Peer peer = rig.peer("M").logon();
    rig.with("M", session -> rig.acceptor.forgetAll());
    peer.expectClosed();
    restart();

    assertThat(rig.statuses()).isEmpty();
    rig.peer("M").sendLogon().expect("35=A|34=1");
  }

  @Test
  void aMemberWhoStaysAwayForDaysStillGetsItsReports() {
    rig.engine.call(new Command.SetClock(Samples.MORNING)).join();
    rig.peer("M").logon().logout();
    rig.report("M", "monday");
    for (int day = 1; day <= 4; day++) {
      rig.engine.call(new Command.SetClock(Samples.MORNING + day * Samples.DAY)).join();
    }
    restart();

    rig.peer("M").at(3).logon().send("2", "7=3|16=3").expect("34=3|11=monday");
  }

  @Test
  void closingLogsSessionsOut() {
    Peer peer = rig.peer("M").logon();
    CompletableFuture<Void> closed = CompletableFuture.runAsync(rig.sessions::close);
    peer.expect("35=5|34=2|58=the venue is shutting down");
    peer.close();
    closed.join();
    assertThat(rig.heard).containsExactly("on M", "off M");
  }

  private void restart() {
    if (rig.engine.running()) {
      rig.crash();
    }
    rig.close();
    rig = new Rig(folder);
  }
}
