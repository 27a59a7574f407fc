package fixvenue.session;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.engine.Engine;
import fixvenue.engine.EngineSettings;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitiatorTest implements SessionHandler {
  @TempDir Path folder;

  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private ServerSocket server;
  private Engine engine;
  private Sessions sessions;
  private FixSession session;
  private Peer peer;
  private int heartbeatSeconds = 300;

  @BeforeEach
  void connect() throws Exception {
    server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    start();
    accept("34=1|141=Y").sendLogon("141=Y");
    assertThat(next()).isEqualTo("on");
  }

  @AfterEach
  void stop() throws IOException {
    peer.close();
    server.close();
    sessions.close();
    engine.close();
  }

  @Test
  void numbersSurviveARestartAndChildrenAreNeverResent() throws Exception {
    engine.run(() -> session.send(new FixWriter(MsgTypes.NEW_ORDER).text(Tags.CL_ORD_ID, "c1")));
    peer.expect("35=D|34=2|49=VENUE|56=ARCA");
    peer.send("8", "11=c1");
    assertThat(next()).isEqualTo("8");
    peer.close();
    assertThat(next()).isEqualTo("off");
    sessions.close();
    engine.close();

    start();
    accept("34=3").at(3).sendLogon().send("2", "7=2|16=0").expect("35=4|34=2|36=4");
    assertThat(List.of(next(), next())).containsExactly("on", "gap");
  }

  @Test
  void aPeerThatLostItsNumbersIsFollowed() throws Exception {
    peer.send("8", "11=a").close();
    assertThat(List.of(next(), next())).containsExactly("8", "off");
    engine.run(session::connectNow);
    accept("34=2").sendLogon().send("8", "11=b");
    assertThat(List.of(next(), next())).containsExactly("on", "8");
  }

  @Test
  void aPeerThatRefusesOurNumbersIsOfferedAReset() throws Exception {
    peer.close();
    assertThat(next()).isEqualTo("off");
    engine.run(session::connectNow);
    accept("34=2").send("5", "58=MsgSeqNum too high, expecting 1").expect("35=5");
    peer.expectClosed();
    engine.run(session::connectNow);
    accept("34=1|141=Y");
  }

  @Test
  void aPeerThatIsAheadOfTheJournalIsCaughtUpWithAndNotReset() throws Exception {
    peer.close();
    assertThat(next()).isEqualTo("off");

    engine.run(session::connectNow);
    accept("34=2")
        .send("5", "58=MsgSeqNum too low, expecting 9 but received 2")
        .expect("35=5|34=9");
    peer.expectClosed();
    engine.run(session::connectNow);
    accept("34=10");
  }

  @Test
  void heartbeatsDoNotKeepAPeerThatLeavesAGapUnfilled() throws Exception {
    peer.close();
    assertThat(next()).isEqualTo("off");
    sessions.close();
    engine.close();
    heartbeatSeconds = 1;
    start();
    accept("34=2").at(3).sendLogon();

    int answered = 0;
    while (answered < 20 && peer.poll() != null) {
      try {
        peer.send("0", "");
      } catch (UncheckedIOException hungUp) {
        break;
      }
      answered++;
    }

    assertThat(answered).isLessThan(20);
  }

  @Test
  void aPingEndsWithItsHeartbeatOrTheConnection() {
    List<CompletableFuture<Void>> pings =
        engine.query(() -> List.of(session.ping(), session.ping())).join();
    peer.send("0", "112=" + peer.expect("35=1").text(Tags.TEST_REQ_ID));
    pings.get(0).join();
    assertThat(pings.get(1)).isNotDone();
    peer.close();
    pings.get(1).join();
  }

  /** It would retry only after an hour, so every logon here is prompt or not at all. */
  private void start() {
    engine = Engine.open(new EngineSettings(folder, false));
    sessions = new Sessions(engine, SessionLimits.DEFAULT, null);
    session =
        sessions.initiate(
            new InitiatorSettings(
                "ARCA",
                "127.0.0.1",
                server.getLocalPort(),
                "VENUE",
                "ARCA",
                FixVersion.FIX42,
                heartbeatSeconds,
                Duration.ofHours(1)),
            this);
    engine.start();
  }

  private Peer accept(String logon) throws IOException {
    server.setSoTimeout(60_000);
    peer = new Peer(server.accept(), "ARCA");
    peer.expect("35=A|108=" + heartbeatSeconds + "|" + logon);
    return peer;
  }

  private String next() throws InterruptedException {
    return heard.poll(60, TimeUnit.SECONDS);
  }

  @Override
  public void onMessage(FixSession from, FixMessage message) {
    heard.add(message.type());
  }

  @Override
  public void onLogon(FixSession from) {
    heard.add("on");
  }

  @Override
  public void onLogout(FixSession from) {
    heard.add("off");
  }

  @Override
  public void onGapFill(FixSession from) {
    heard.add("gap");
  }

  @Override
  public boolean resends(String type) {
    return false;
  }
}
