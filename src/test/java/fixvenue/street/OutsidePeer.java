package fixvenue.street;

import static org.awaitility.Awaitility.await;

import fixvenue.away.Peer;
import fixvenue.fix.Tags;
import fixvenue.simulator.PlainConnection;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A logged-on peer that offers ABC, and whose every message the test writes. */
abstract class OutsidePeer {
  static final Duration NEVER = Duration.ofHours(1);
  static final String OFFER = "55=ABC|268=1|269=1|270=10.01|271=300";

  @TempDir Path data;
  ServerSocket port;
  Rig rig;
  PlainConnection peer;

  @BeforeEach
  void logOn() throws Exception {
    port = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    port.setSoTimeout(60_000);
    start(NEVER);
    accept(1);
    peer.expect("A", "34=1", "141=Y");
    peer.send("A", "98=0|108=30|141=Y");
    answerTestRequest();
    peer.expect("V", "263=1|264=0", "146=1|55=*");
    peer.send("W", OFFER);
    answerTestRequest();
    await().until(() -> rig.nbo().equals("10.01"));
  }

  @AfterEach
  void stop() throws IOException {
    port.close();
    peer.close();
    rig.close();
  }

  void start(Duration grace) {
    Peer address =
        new Peer(port.getInetAddress().getHostAddress(), port.getLocalPort(), "US", "THEM");
    rig =
        new Rig(
            Rig.settings(Rig.links(statusAfter(), grace, Duration.ofMillis(50)), address), data);
  }

  Duration statusAfter() {
    return NEVER;
  }

  void accept(int next) throws IOException {
    peer = new PlainConnection(port.accept(), "THEM", "US", next);
  }

  void answerTestRequest() throws Exception {
    peer.send("0", "112=" + peer.expect("1").text(Tags.TEST_REQ_ID));
  }
}
