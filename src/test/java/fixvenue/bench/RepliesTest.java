package fixvenue.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "35=8|11=run-0|41=a|150=4|10=000|",
        "35=9|11=run-0|41=a|10=000|",
        "35=9|11=run-0|41=a|10=000|35=9|43=Y|11=run-0|41=a|10=000|"
      })
  void aCancelThatWaitsForChildrenIsAnsweredOnce(String outcome) throws IOException {
    Tally tally = new Tally();
    tally.sent(Kind.CANCEL, System.nanoTime(), true);
    try (ServerSocket venue = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Selector selector = Selector.open();
        Wire wire = new Wire(loadOn(venue), 0);
        Socket socket = venue.accept()) {
      wire.channel.register(selector, SelectionKey.OP_READ, wire);
      String sent = "35=8|11=run-0|41=a|150=6|10=000|" + outcome + "35=5|10=000|";
      socket.getOutputStream().write(sent.replace('|', '\001').getBytes(ISO_8859_1));
      Replies replies = new Replies(selector, tally, "run-", () -> {});
      replies.expectEnd();
      replies.run();
    }
    assertThat(tally.answered()).isEqualTo(1);
  }

  private static Load loadOn(ServerSocket venue) {
    return Load.local(
        venue.getLocalPort(), 1, 1, Mix.DEFAULT, 0, Duration.ZERO, Duration.ofSeconds(1));
  }
}
