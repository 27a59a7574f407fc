package fixvenue.simulator;

import static fixvenue.simulator.Books.book;
import static fixvenue.simulator.Ledger.ORDERS_KEPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fixvenue.fix.Tags;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A simulated venue whose router is far behind. Order 1 trades, and no other can. */
class BacklogTest {
  private static final SimulatorSettings SETTINGS =
      new SimulatorSettings(
          0,
          "VENUE",
          List.of(new SimulatorSettings.Venue("INET", Map.of("ABC", book("", "100@10.01")))));
  private static final int ROUND = 1000;

  @TempDir Path folder;
  private Simulators simulators;
  private PlainConnection router;
  private int orders;

  @BeforeEach
  void trade() throws Exception {
    start(1);
    order();
    router.expect("8", "11=1", "39=2");
  }

  @AfterEach
  void stop() throws IOException {
    router.close();
    simulators.close();
  }

  @Test
  void aFillThatTheRouterHasNotConfirmedOutlastsAnyCrowdAndARestart() throws Exception {
    orderUpTo(ORDERS_KEPT + 2 * ROUND);
    stop();
    start(router.next);
    askAfterTheFill();
    router.expect("8", "11=1", "32=100|31=10.01");
  }

  @Test
  void anOrderIsForgottenOnceTheRouterHasReadPastIt() throws Exception {
    confirm(orderUpTo(ORDERS_KEPT + ROUND));
    assertThat(simulators.received("INET", null)).hasSize(ORDERS_KEPT);
    askAfterTheFill();
    router.expect("8", "11=1", "39=8");
  }

  @Test
  void anOrderThatIsAskedAfterMustBeConfirmedAfresh() throws Exception {
    String earlier = orderUpTo(ORDERS_KEPT + ROUND);
    askAfterTheFill();
    router.expect("8", "11=1", "32=100");
    router.expect("8", "11=1", "20=3");
    confirm(earlier);
    askAfterTheFill();
    router.expect("8", "11=1", "32=100");
  }

  @Test
  void anOrderThatWasAskedAfterInVainIsKept() throws Exception {
    simulators.setBehavior("INET", Behavior.of(Mode.SILENT));
    askAfterTheFill();
    router.roundTrip();
    simulators.setBehavior("INET", Behavior.NORMAL);
    orderUpTo(ORDERS_KEPT + ROUND);
    confirm(orderUpTo(ORDERS_KEPT + 2 * ROUND));
    askAfterTheFill();
    router.expect("8", "11=1", "32=100");
  }

  /** The answers come to twice the backlog at which it would hang up. */
  @Test
  void aRouterThatDoesNotReadIsSlowedAndNotCutOff() throws Exception {
    int requests = 2000;
    String unknown = "11=" + "x".repeat(32 << 10) + "|55=ABC|54=1";
    AtomicInteger sent = new AtomicInteger();
    FutureTask<Integer> sender =
        new FutureTask<>(
            () -> {
              for (; sent.get() < requests; sent.incrementAndGet()) {
                router.send("H", unknown);
              }
              return sent.get();
            });
    new Thread(sender).start();
    AtomicInteger seen = new AtomicInteger(-1);
    await()
        .pollInterval(Duration.ofMillis(200))
        .until(() -> seen.getAndSet(sent.get()) == seen.get());
    for (int i = 0; i < requests; i++) {
      router.expect("8", "39=8");
    }
    assertThat(sender.get()).isEqualTo(requests);
  }

  private void start(int next) throws Exception {
    simulators = Simulators.start(SETTINGS, folder);
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), simulators.port());
    router = new PlainConnection(socket, "VENUE", "INET", next);
    router.send("A", "98=0|108=300");
    router.expect("A");
  }

  private void order() throws IOException {
    router.send("D", "11=" + ++orders + "|21=1|55=ABC|54=1|40=2|59=3|44=10.01|38=100");
  }

  /** Gives the ID of the venue's last TestRequest, and answers none. */
  private String orderUpTo(int last) throws Exception {
    String question = "";
    while (orders < last) {
      int round = ROUND - orders % ROUND;
      for (int i = 0; i < round; i++) {
        order();
      }
      for (int i = 0; i < round; i++) {
        router.expect("8", "39=4");
      }
      if (orders > ORDERS_KEPT) {
        question = router.expect("1").text(Tags.TEST_REQ_ID);
      }
    }
    return question;
  }

  private void confirm(String question) throws Exception {
    router.send("0", "112=" + question);
    router.roundTrip();
  }

  private void askAfterTheFill() throws IOException {
    router.send("H", "11=1|55=ABC|54=1");
  }
}
