package fixvenue.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fixvenue.fix.Tags;
import fixvenue.journal.Warnings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Passing a limit costs that connection, and a bystander trades on. */
class LimitsTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String PADDING = "|58=" + "x".repeat(3000);

  private Rig rig;
  private Peer bystander;
  private Warnings warnings;

  @BeforeEach
  void start() {
    warnings = new Warnings("fixvenue.session");
    start(PATIENCE, 4, 3);
  }

  private void start(Duration logonTimeout, int connections, int sessions) {
    SessionLimits limits =
        new SessionLimits(4096, logonTimeout, connections, sessions, 100_000, 1 << 20, PATIENCE);
    rig = new Rig(null, limits, AcceptorSettings.onLoopback(0));
  }

  @AfterEach
  void stop() {
    if (bystander != null) {
      bystander.send("D", "11=last").expect("11=last");
    }
    rig.close();
    warnings.close();
  }

  private Peer member() {
    bystander = rig.peer("BYSTANDER").logon();
    return rig.peer("M").logon();
  }

  @Test
  void aMessageOfExactlyTheLimitIsTakenAndOneByteMoreIsNot() {
    Peer peer = member();
    int room = 4096 - peer.message("D", "11=a" + PADDING).length();
    peer.at(2).send("D", "11=a" + PADDING + "x".repeat(room)).expect("11=a");
    peer.send("D", "11=b" + PADDING + "x".repeat(room + 1)).expectLogout("limit of 4096 bytes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "8=FIX.4.2\0019=2000000000\001",
        "8=FIX.4.2\0019=99999999999999999999999",
        "GET / HTTP/1.1\r\n"
      })
  void aStrangerIsCutOffOnItsFirstBadBytes(String opening) {
    member();
    rig.peer("X").raw(opening).expectClosed();
  }

  @Test
  void endlessNoiseEndsASession() {
    member().raw("z".repeat(8193)).expectLogout("no FIX message in 8193 bytes");
  }

  @Test
  void aSilentConnectionIsClosed() {
    rig.close();
    start(Duration.ofMillis(100), 4, 3);
    rig.peer("X").expectClosed();
    assertThat(warnings.lines()).singleElement().asString().contains("no logon within 100 ms");
  }

  @Test
  void aSilentConnectionMakesWayForAMemberAndAMemberForNobody() {
    rig.close();
    start(PATIENCE, 3, 10);
    Peer peer = member();
    Peer silent = rig.peer("SILENT");
    rig.peer("THIRD").logon();
    silent.expectClosed();
    rig.peer("FOURTH").expectClosed();
    peer.logout();
    rig.peer("FOURTH").logon();
  }

  @Test
  void sessionsAreCountedAndKnownOnesStillLogOn() {
    member().logout();
    rig.peer("THIRD").logon();
    rig.peer("FOURTH").sendLogon().expectLogout("the limit of 3 sessions");
    rig.peer("M").at(3).logon();
  }

  @Test
  void theQueueBehindAGapIsBoundedAndNothingInItIsLost() {
    Peer peer = member().at(3);
    peer.raw(orders(peer, 25)).expect("35=2|7=2");
    peer.expectLogout("behind the gap at MsgSeqNum 2");
    assertThat(rig.bids()).isEmpty();
    rig.peer("M").at(28).logon().expect("35=2|7=2");
  }

  @Test
  void gapsThatAreTooLargeTogetherEndTheLargest() {
    rig.close();
    start(PATIENCE, 10, 10);
    Peer largest = member().at(3);
    largest.raw(orders(largest, 22)).expect("35=2");
    for (int i = 0; i < 4; i++) {
      Peer other = rig.peer("OTHER" + i).logon().at(3);
      other.raw(orders(other, 20)).expect("35=2");
    }
    largest.expectLogout("too much waits behind sequence gaps");
    assertThat(rig.heard).filteredOn(line -> line.startsWith("off")).containsExactly("off M");
  }

  @Test
  void aReaderThatStopsIsDisconnectedAndCanAskAgain() {
    member();
    flood(8000);
    await().atMost(PATIENCE).until(() -> rig.heard.contains("off M"));
    assertThat(warnings.lines()).singleElement().asString().contains("stopped reading");
    rig.peer("M").at(2).logon().send("2", "7=8001|16=8001").expect("11=f7999");
  }

  /** The reports are more than the socket holds, and more than the limit beyond that. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReaderThatIsOnlySlowGetsEverything(boolean logsOut) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), rig.acceptor.port());
    socket.setReceiveBufferSize(1 << 17);
    try (Peer peer = new Peer(socket, "M").logon()) {
      flood(3000);
      peer.send(logsOut ? "5" : "1", "112=end");
      for (int i = 0; i < 3000; i++) {
        if (i < 14 * 25 && i % 25 == 0) {
          awaitTick();
        }
        peer.expect("11=f" + i);
      }
      peer.expect(logsOut ? "35=5" : "112=end");
    }
  }

  private void awaitTick() {
    CompletableFuture<Void> ticked = new CompletableFuture<>();
    rig.engine.run(() -> rig.engine.schedule(Sessions.TICK, () -> ticked.complete(null)));
    ticked.join();
  }

  @Test
  void aBurstBeyondTheWindowArrivesWholeAndInOrder() {
    Peer peer = member();
    flood(1500);
    peer.send("1", "112=end").send("5", "");
    for (int i = 0; i < 1500; i++) {
      assertThat(peer.expect("34=" + (i + 2) + "|11=f" + i).has(Tags.POSS_DUP_FLAG)).isFalse();
    }
    peer.expect("112=end");
    peer.expect("35=5");
  }

  @Test
  void aBatchBeyondTheWindowLeavesNothingForTheNextToCatchUp() {
    member();
    CompletableFuture<Boolean> behind = new CompletableFuture<>();
    rig.with(
        "M",
        session -> {
          flood(session, 600);
          rig.engine.afterCommit(() -> behind.complete(session.connection().isBehind()));
        });
    assertThat(behind.join()).isFalse();
  }

  @Test
  void aPeerIsNotTimedOutWhileItsHeartbeatLiesUnread() {
    Peer peer = rig.peer("M").send("A", "98=0|108=1");
    peer.expect("35=A");
    CompletableFuture<Void> blocked = new CompletableFuture<>();
    CompletableFuture<Void> overdue = new CompletableFuture<>();
    rig.sessions
        .network()
        .afterReading(
            () -> {
              blocked.complete(null);
              overdue.join();
            });
    blocked.join();
    peer.send("D", "11=late");
    rig.engine.run(() -> rig.engine.schedule(Duration.ofSeconds(3), () -> overdue.complete(null)));
    await().atMost(PATIENCE).until(() -> !rig.bids().isEmpty() || rig.heard.contains("off M"));
    assertThat(rig.bids()).hasSize(1);
  }

  @Test
  void aFloodOfResendRequestsEndsTheConnection() {
    Peer peer = member();
    flood(300);
    String requests =
        Stream.generate(() -> peer.message("2", "7=1|16=0"))
            .limit(1200)
            .collect(Collectors.joining());
    peer.raw(requests);
    await().atMost(PATIENCE).until(() -> rig.heard.contains("off M"));
    assertThat(warnings.lines()).anyMatch(line -> line.contains("too many resends"));
  }

  private void flood(int reports) {
    rig.with("M", session -> flood(session, reports));
  }

  private static void flood(FixSession session, int reports) {
    IntStream.range(0, reports)
        .forEach(i -> session.send(Rig.report("f" + i).text(58, "x".repeat(3000))));
  }

  private static String orders(Peer peer, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> peer.message("D", "11=o" + i + PADDING))
        .collect(Collectors.joining());
  }
}
