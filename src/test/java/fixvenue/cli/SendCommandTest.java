package fixvenue.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fixvenue.client.FixClient;
import fixvenue.config.Config;
import fixvenue.control.Api;
import fixvenue.fix.FixVersion;
import fixvenue.server.Venue;
import fixvenue.session.Passwords;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default ABC is offered at 10.02 by INET for 500 and ARCA for 300, and bid at 9.98. */
class SendCommandTest {
  private static Venue venue;
  private static Api api;

  private final StringWriter out = new StringWriter();

  @BeforeAll
  static void start() {
    String yaml =
        "sessions: [{compId: GUARDED, password: '%s'}]".formatted(Passwords.hash("secret"));
    venue = Venue.start(Config.parse("test", yaml).onFreePorts().inMemory());
    api = new Api(venue.httpPort());
  }

  @AfterAll
  static void stop() {
    venue.close();
  }

  @BeforeEach
  void reset() {
    api.post("reset", "{'sessions': true}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"4.2", "4.4", "5.0"})
  void itWaitsOutTheRoutingAndEndsWhenTheRestIsBooked(String version) {
    api.put("away/ARCA/behavior", "{'delayMs': 150}");
    assertThat(send("buy 1,000 abc @10.02 --id a --strategy cycle --fix " + version)).isZero();
    assertThat(out.toString().lines())
        .containsExactly(
            "sent       35=D|11=a|55=ABC|54=1|38=1000|40=2|44=10.02|9479=V|9303=RNC|",
            "accepted   buy 1000 ABC at 10.02",
            "filled     500 at 10.02 on INET, fee 1.45, 500 left",
            "filled     300 at 10.02 on ARCA, fee 0.87, 200 left",
            "open       800 filled at an average of 10.02, 200 resting, displayed at 10.02");
  }

  @Test
  void aSlidOrderIsReplacedAndCancelledByRawTags() {
    assertThat(send("buy 100 ABC 10.05 --handling post-only --id a")).isZero();
    assertThat(send("35=G|11=b|41=a OrderQty=300")).isZero();
    assertThat(send("8=FIX.4.2^A9=1^A35=F^A34=77^A49=ELSE^A41=b^A10=000^A")).isZero();
    assertThat(send("MsgType=F 41=b")).isEqualTo(3);
    assertThat(out.toString())
        .containsSubsequence(
            "open       100 resting, ranked at 10.02 and displayed at 10.01",
            "replaced   buy 300 ABC at 10.05",
            "cancelled  the open 300",
            "done       300 cancelled",
            "rejected   O: ");
  }

  @ParameterizedTest
  @CsvSource({
    "sell 100 ABC market, 54=2|38=100|40=1|9479=V|, done       100 filled at an average of 9.98",
    "buy 100 ABC --peg midpoint, 40=P|9479=V|18=M|, 'ranked at 10.00 and hidden'",
    "buy 400 ABC 10.02 --to a --modified-iso, 18=s|9303=A|, '300 filled at an average of 10.02, 100 cancelled'",
    "buy 100 ABC 9.99 --iso --tif IOC, 59=3|18=f|, done       100 cancelled",
    "short 500 ABC 10.10 --max-floor 100 --recycle locked --balance post --display opt-out, 9479=R|9303=RL|20001=P|111=100|, 500 resting",
    "buy 5 ABC350119C00010000 at 2.60, 44=2.60|, filled     5 at 2.60 on CBOE",
    "Symbol=ABC Side=Buy 38=100 OrdType=Limit 44=10.02 --fields, 55=ABC|54=1|38=100|40=2|44=10.02|, 375 ContraBroker             INET",
  })
  void flagsBecomeTags(String arguments, String tags, String outcome) {
    assertThat(send(arguments)).isZero();
    assertThat(out.toString()).containsSubsequence(tags, outcome);
  }

  @Test
  void aRejectNamesTheTagAndGivesExitCodeThree() {
    assertThat(send("buy 100 ABC 10.001")).isEqualTo(3);
    assertThat(out.toString()).containsSubsequence("rejected   ", "tag 44");
  }

  @Test
  void followStaysUntilTheOrderIsDone() {
    CompletableFuture<Integer> seller =
        CompletableFuture.supplyAsync(
            () -> send("sell 100 ABC 10.01 --follow --sender SELLER"),
            task -> new Thread(task).start());
    await().atMost(Duration.ofMinutes(1)).until(() -> out.toString().contains("accepted"));
    api.post("orders/cancel", "{'all': true}");
    assertThat(seller.join()).isZero();
    assertThat(out.toString()).contains("done       100 cancelled");
  }

  @Test
  void noAnswerIsAFailureAndNotAGuess() {
    api.put("sessions/SHELL/delay", "{'delayMs': 600000}");
    assertThat(run("send buy 100 ABC 9.00 --id late --wait 100ms --connect " + venue.fixPort()))
        .isEqualTo(1);
    assertThat(out.toString())
        .contains("error: what became of late is unknown: the venue did not answer");
  }

  @Test
  void aRefusedLogonOrConnectionSaysWhy() throws IOException {
    assertThat(send("buy 100 ABC 9.00 --sender GUARDED")).isEqualTo(1);
    assertThat(send("buy 100 ABC 9.00 --comp-id OTHER")).isEqualTo(1);
    try (java.net.Socket notListening = new java.net.Socket()) {
      notListening.bind(new java.net.InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      assertThat(run("send buy 100 ABC 9.00 --connect " + notListening.getLocalPort()))
          .isEqualTo(1);
    }
    assertThat(out.toString())
        .containsSubsequence("wrong password", "is not VENUE", "Is ./venue serve running?");
  }

  @Test
  void theRightPasswordLogsOn() {
    try (FixClient client =
        FixClient.logOn(
            new fixvenue.client.Login(
                "127.0.0.1", venue.fixPort(), FixVersion.FIX44, "GUARDED", "VENUE", "secret"))) {
      assertThat(client.catchUp()).isEmpty();
      assertThat(api.get("sessions/GUARDED").path("loggedOn").asBoolean()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "buy 100 ABC, give SIDE QUANTITY SYMBOL PRICE",
    "hold 100 ABC 10.00, is not buy",
    "buy ABC 100 10.00, is not a quantity",
    "buy 100 ABC 10.00 --tif week, '--tif takes day, gtc'",
    "buy 100 ABC 10.00 --to ARCA, one letter",
    "buy 100 ABC 10.00 --handling book-only --strategy cycle, for routable orders",
    "buy 100 ABC 10.00 Colour=red, is not TAG=VALUE",
    "buy 100 ABC 10.00 1=€, tag 1 (Account) needs a value",
    "buy 100 ABC 10.00 --fix 4.0, --fix takes",
    "35=A, tag 35 must be",
  })
  void aMistakeIsNamedAndNothingIsSent(String arguments, String message) {
    assertThat(send(arguments)).isEqualTo(2);
    assertThat(out.toString()).contains(message);
    assertThat(api.get("sessions"))
        .noneMatch(session -> session.path("session").asText().equals("SHELL"));
  }

  private int send(String arguments) {
    return run("send " + arguments + " --wait 1m --connect 127.0.0.1:" + venue.fixPort());
  }

  private int run(String line) {
    String[] arguments = line.split(" ", -1);
    return Main.commandLine(arguments)
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(out))
        .execute(arguments);
  }
}
