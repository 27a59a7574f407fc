package fixvenue.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.journal.Warnings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import quickfix.ApplicationAdapter;
import quickfix.DefaultMessageFactory;
import quickfix.MemoryStore;
import quickfix.Message;
import quickfix.SLF4JLogFactory;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;

/** The session protocol over real sockets, with the traps of QuickFIX/J 2.3.1. */
class ProtocolTest {
  private static Rig rig;
  private static int count;

  private String name;
  private Peer peer;

  @BeforeAll
  static void start() {
    rig = new Rig();
  }

  @AfterAll
  static void stop() {
    rig.close();
  }

  @BeforeEach
  void logOn() {
    name = "M" + ++count;
    peer = rig.peer(name).logon();
  }

  @Test
  void aTestRequestIsAnsweredAfterTheReportsOfEarlierOrders() {
    peer.raw(peer.message("D", "11=a") + peer.message("D", "11=b") + peer.message("1", "112=x"));
    peer.expect("35=8|34=2|11=a|49=VENUE|56=" + name);
    peer.expect("35=8|34=3|11=b");
    peer.expect("35=0|34=4|112=x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".1", ".123", ".123456", ".123456789", ".123456789012"})
  void unknownTagsAnyOrderAndAnyPrecisionAreTaken(String fraction) {
    String time = Peer.now().substring(0, 17) + fraction;
    peer.raw(peer.frame("35=D|7777=x|11=a|18=f|52=" + time + "|34=2|7777=y|56=VENUE|49=" + name));
    peer.expect("35=8|11=a");
  }

  @Test
  void aFailureInTheHandlerIsAnsweredAndTheSessionGoesOn() {
    try (Warnings warnings = new Warnings(Callbacks.class)) {
      peer.send("G", "11=x").expect("35=j|45=2|372=G|379=x");
      assertThat(warnings.lines()).hasSize(1);
    }
    peer.send("F", "11=y|50=DESK").expect("35=3|45=3|371=41|373=1|57=DESK|58=41 is required");
    peer.send("D", "11=a").expect("35=8|11=a");
  }

  @ParameterizedTest
  @CsvSource({
    "35=D|49=%s|56=VENUE|34=2|11=a, 371=52|373=1",
    "35=D|49=%s|56=VENUE|34=2|52=noon|11=a, 371=52|373=6",
    "35=D|49=%s|34=2|52=%s|11=a, 371=56|373=1",
    "35=D|49=%s|56=VENUE|34=2|52=%s|11=a|x=1, 373=0",
    "35=1|49=%s|56=VENUE|34=2|52=%s, 371=112|373=1",
    "35=2|49=%s|56=VENUE|34=2|52=%s|7=x|16=0, 371=7|373=5",
    "35=2|49=%s|56=VENUE|34=2|52=%s|7=5|16=2, 371=16|373=5"
  })
  void aBadSessionFieldIsRejectedByName(String fields, String reject) {
    peer.raw(peer.frame(fields.formatted(name, Peer.now()))).expect("35=3|45=2|" + reject);
    peer.at(3).expectNothing();
  }

  @Test
  void aStaleSendingTimeIsRejectedAndLoggedOut() {
    peer.raw(peer.frame("35=D|49=" + name + "|56=VENUE|34=2|52=20200101-00:00:00|11=stale"));
    peer.expect("35=3|373=10|371=52");
    peer.expect("35=5");
    assertThat(rig.bids()).doesNotContain("stale");
  }

  @Test
  void aMemberCannotSpeakForAnother() {
    peer.raw(peer.frame("35=D|49=OTHER|56=VENUE|34=2|52=" + Peer.now() + "|11=forged"));
    peer.expect("35=3|373=9");
    peer.expect("35=5");
    assertThat(rig.bids()).doesNotContain("forged");
  }

  @Test
  void garbledMessagesAreIgnoredAndAskedForAgain() {
    String order = peer.message("D", "11=a");
    peer.raw(order.replace("11=a", "11=b") + "noise" + order.replaceFirst("9=\\d+", "9=99"));
    peer.send("D", "11=c|58=" + "x".repeat(100)).expect("35=2|7=2|16=0");
    peer.at(2).sendAgain("D", "11=a").expect("11=a");
    peer.expect("11=c");
    peer.sendAgain("D", "11=c").expectNothing();
  }

  @Test
  void eachReadIsAnnouncedOnItsOwnEvenIfItBeginsGarbled() {
    rig.announced.clear();
    peer.raw(peer.message("D", "11=a") + peer.message("D", "11=b")).expect("11=a");
    peer.expect("11=b");
    peer.raw("noise" + peer.message("D", "11=c") + peer.message("D", "11=d")).expect("11=c");
    peer.expect("11=d");
    assertThat(rig.announced)
        .map(coming -> coming.stream().map(message -> message.get(11, "")).toList())
        .containsExactly(List.of("a", "b"), List.of("c", "d"));
  }

  @Test
  void aResendThatIsGarbledTooIsAskedForOnceMore() {
    peer.at(4).send("0", "").expect("35=2|7=2");
    peer.at(2).raw(peer.message("D", "11=a").replace("11=a", "11=x"));
    peer.sendAgain("D", "11=b").sendAgain("4", "123=Y|36=5").expect("35=2|7=2");
    peer.at(2).sendAgain("D", "11=a").expect("11=a");
    peer.expect("11=b");
    peer.at(5).expectNothing();
  }

  @Test
  void theLogonsSubIdsAreReturnedReversed() {
    Peer desk = rig.peer(name + "D").send("A", "50=DESK|57=TEST|98=0|108=0");
    desk.expect("35=A|50=TEST|57=DESK");
    desk.send("1", "112=x").expect("35=0|50=TEST|57=DESK");
  }

  @Test
  void aNumberThatIsTooLowEndsTheSession() {
    peer.at(1).send("D", "11=a").expectLogout("MsgSeqNum too low, expecting 2 but received 1");
    rig.peer(name).sendLogon().expectLogout("MsgSeqNum too low");
    rig.peer(name).at(2).logon().expectNothing();
  }

  @Test
  void aResendRepeatsReportsUnchangedAndGapFillsTheRest() {
    FixMessage report = peer.send("D", "11=a|58=text").expect("34=2");
    peer.expectNothing();
    rig.with(name, session -> session.send(new FixWriter(MsgTypes.SNAPSHOT).text(55, "ABC")));
    rig.with(name, session -> session.skip(2));
    rig.report(name, "b");
    peer.expect("35=W|34=4");
    peer.expect("35=8|34=7");

    peer.raw(peer.message("2", "7=1|16=0") + peer.message("D", "11=c"));
    peer.expect("35=4|34=1|43=Y|123=Y|36=2");
    peer.expect("35=8|34=2|43=Y|11=a|58=text|122=" + report.text(Tags.SENDING_TIME));
    peer.expect("35=4|34=3|36=7");
    peer.expect("35=8|34=7|43=Y|11=b");
    assertThat(peer.expect("35=8|34=8|11=c").has(Tags.POSS_DUP_FLAG)).isFalse();
    peer.send("2", "7=2|16=2").expect("34=2|11=a");
    peer.send("2", "7=500|16=0").expectNothing();
  }

  @Test
  void aResendFromZeroIsOneFromOne() {
    peer.send("2", "7=0|16=0").expect("35=4|34=1|36=2");
    peer.send("D", "11=a").expect("35=8|34=2");
  }

  @Test
  void noNumberCanBeMadeToOverflow() {
    peer.send("4", "36=2147483647").expect("35=3|371=36");
    peer.at(2);
    peer.send("D", "11=a").expect("35=8|11=a");
    rig.with(
        name,
        session -> {
          for (int i = 0; i < 1999; i++) {
            session.skip(FixSession.MOST_SKIPPED);
          }
          assertThatThrownBy(() -> session.skip(FixSession.MOST_SKIPPED))
              .hasMessageContaining("2000000000");
        });
    peer.send("D", "11=b").expect("34=1999000004|11=b");
    peer.at(Integer.MAX_VALUE).send("0", "").expectLogout("can go no higher");
  }

  @Test
  void aStockClientWithTooLowANumberIsToldSoAndUsesNoNumberOfOurs() throws Exception {
    peer.logout();
    SessionID id = new SessionID("FIX.4.2", name, "VENUE");
    SessionSettings settings = new SessionSettings();
    Map.of(
            "ConnectionType", "initiator",
            "SocketConnectHost", "127.0.0.1",
            "SocketConnectPort", Integer.toString(rig.acceptor.port()),
            "HeartBtInt", "30",
            "NonStopSession", "Y",
            "UseDataDictionary", "N")
        .forEach((key, value) -> settings.setString(id, key, value));
    MemoryStore store = new MemoryStore();
    store.setNextTargetMsgSeqNum(3);
    CompletableFuture<String> told = new CompletableFuture<>();
    ApplicationAdapter application =
        new ApplicationAdapter() {
          @Override
          public void fromAdmin(Message message, SessionID from) {
            told.complete(message.getOptionalString(Tags.TEXT).orElse(""));
          }
        };
    SocketInitiator client =
        new SocketInitiator(
            application,
            any -> store,
            settings,
            new SLF4JLogFactory(settings),
            new DefaultMessageFactory());
    client.start();
    try {
      assertThat(told.get(60, TimeUnit.SECONDS))
          .isEqualTo("MsgSeqNum too low, expecting 3 but received 1");
    } finally {
      client.stop(true);
    }
    assertThat(store.getNextTargetMsgSeqNum()).isEqualTo(3);
    rig.peer(name).at(3).sendLogon().expect("35=A|34=3");
  }

  @Test
  void theLastReportCanBeSentAgain() {
    peer.send("D", "11=a").expect("34=2");
    peer.expectNothing();
    rig.with(name, session -> assertThat(session.duplicate(0)).isTrue());
    peer.expect("35=8|34=2|43=Y|11=a");
    rig.with(name, session -> assertThat(session.duplicate(4)).isFalse());
  }

  @Test
  @org.junit.jupiter.api.Timeout(60)
  void sequenceResetsToHugeNumbersCostNothing() {
    for (int next = 1_999_999_800; next < 2_000_000_000; next++) {
      peer.send("4", "36=" + next).at(next);
    }
    peer.expectNothing();
    peer.send("4", "36=5").expect("35=3|371=36");
  }

  @Test
  void theAnswerToAResetLogonIsAlwaysNumberedOne() {
    for (int round = 0; round < 50; round++) {
      peer.send("D", "11=r" + round).expect("35=8|34=2");
      peer.close();
      peer = rig.peer(name).sendLogon("141=Y");
      peer.expect("35=A|34=1|141=Y");
    }
    peer.at(1).sendLogon("141=Y").expect("35=A|34=1|141=Y");
    peer.send("D", "11=last").expect("35=8|34=2");
  }

  @Test
  void aPossibleDuplicateOfAResetLogonResetsNothing() {
    peer.send("D", "11=a").expect("34=2|11=a");

    peer.at(1).sendAgain("A", "98=0|108=0|141=Y");

    peer.at(3).send("2", "7=2|16=2").expect("34=2|11=a");
  }

  @ParameterizedTest
  @CsvSource({
    "49=OTHER|56=VENUE|34=1|52=NOW|108=0, 49",
    "49=NAME|56=OTHER|34=1|52=NOW|108=0, 56",
    "49=NAME|56=VENUE|52=NOW|108=0, 34",
    "49=NAME|56=VENUE|34=1|52=NOW, 108",
    "49=NAME|56=VENUE|34=1|52=20200101-00:00:00|108=0, SendingTime"
  })
  void aResetLogonThatIsRefusedWhileLoggedOnResetsNothing(String fields, String fault) {
    peer.send("D", "11=a").expect("34=2|11=a");

    String logon = fields.replace("NOW", Peer.now()).replace("NAME", name);
    peer.raw(peer.frame("35=A|" + logon + "|98=0|141=Y")).expectLogout(fault);

    rig.peer(name).at(3).logon().send("2", "7=2|16=2").expect("34=2|11=a");
  }

  @Test
  void aSessionChangesItsVersionOnlyWithAReset() {
    peer.logout();
    rig.peer(name).speaking("FIX.4.4").at(3).sendLogon().expectLogout("speaks FIX.4.2");
    Peer latest = rig.peer(name).speaking("FIXT.1.1").sendLogon("141=Y", "1137=9");
    latest.expect("8=FIXT.1.1|35=A|1137=9");
    latest.send("D", "11=a").expect("8=FIXT.1.1|35=8");
  }

  @Test
  void aPeerThatStopsWritingStillGetsItsAnswers() throws IOException {
    peer.send("D", "11=a").stopWriting();
    peer.expect("11=a");
    peer.expectClosed();
  }

  @Test
  void aSilentPeerIsTestedAndThenDropped() {
    Peer silent = rig.peer(name + "S").send("A", "98=0|108=1");
    silent.expect("35=A|108=1");
    List<String> types = new ArrayList<>();
    for (FixMessage message = silent.poll(); message != null; message = silent.poll()) {
      types.add(message.type());
    }
    assertThat(types).isNotEmpty().isSubsetOf(MsgTypes.HEARTBEAT, MsgTypes.TEST_REQUEST);
  }

  @ParameterizedTest
  @ValueSource(ints = {354, 1184, 1401})
  void dataWithAWrongLengthCannotSwallowAField(int lengthTag) {
    String order = "11=%s|" + lengthTag + "=%d|" + (lengthTag + 1) + "=abc|58=kept";
    peer.send("D", order.formatted("long", 5)).expect("35=3|373=5|371=" + lengthTag);
    peer.send("D", order.formatted("beyond", 999)).expect("35=3|373=5|371=" + lengthTag);
    peer.send("D", order.formatted("right", 3)).expect("11=right|58=kept");
    assertThat(peer.send("D", order.formatted("data", 11)).expect("11=data").has(58)).isFalse();
  }

  @Test
  void aBusyLineCarriesNothingButItsReports() {
    Peer busy = rig.peer(name + "B").send("A", "98=0|108=300");
    busy.expect("35=A");
    long until = System.nanoTime() + 3 * Sessions.TICK.toNanos();
    for (int i = 0; System.nanoTime() < until; i++) {
      busy.send("D", "11=b" + i).expect("35=8|34=" + (i + 2) + "|11=b" + i);
    }
  }

  @Test
  void settlingCoversWhatHasReachedTheSocket() {
    for (int i = 0; i < 200; i++) {
      peer.send("D", "11=s" + i);
      rig.engine.settle().join();
      int sent = peer.next();
      rig.with(name, session -> assertThat(session.nextInbound()).isEqualTo(sent));
    }
  }

  @Test
  void twoVenuesInOneProcessKeepTheSameCompIdApart() {
    try (Rig other = new Rig()) {
      other.peer(name).logon().send("D", "11=there").expect("34=2|11=there");
      assertThat(other.bids()).containsExactly("there");
    }
    peer.send("D", "11=here").expect("34=2|11=here");
    assertThat(rig.bids()).doesNotContain("there");
  }
}
