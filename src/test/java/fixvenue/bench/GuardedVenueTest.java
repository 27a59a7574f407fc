package fixvenue.bench;

import static fixvenue.session.KeyStores.client;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.config.Config;
import fixvenue.server.Venue;
import fixvenue.session.KeyStores;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loads on a venue that asks for TLS, a client certificate and the strict profile. */
class GuardedVenueTest {
  private static final long REQUESTS = 20_000;

  @TempDir static Path folder;

  private static Path store;
  private static Venue venue;

  @BeforeAll
  static void start() throws Exception {
    store = KeyStores.make(folder.resolve("venue.p12"), "localhost");
    String yaml =
        """
        sessionDefaults: {profile: strict}
        fix:
          tls: {keyStore: '%1$s', keyStorePassword: %2$s, trustStore: '%1$s', trustStorePassword: %2$s}
        """
            .formatted(store, KeyStores.PASSWORD);
    venue = Venue.start(Config.parse("guarded.yaml", yaml).onFreePorts().inMemory());
    new BenchMarket(URI.create("http://127.0.0.1:" + venue.httpPort() + "/api/"), "")
        .prepare(load(FixPort.local(venue.fixPort())));
  }

  @AfterAll
  static void stop() {
    venue.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"TLSv1.2", "TLSv1.3"})
  void everyRequestIsAnsweredOnceAndNoneIsRejected(String protocol) throws Exception {
    Tally tally = run("localhost", client(protocol, store, store), true);

    assertThat(List.of(tally.sent(), tally.answered(), tally.rejected()))
        .containsExactly(REQUESTS, REQUESTS, 0L);
  }

  @Test
  void aCertificateThatIsNotTrustedOrNamesAnotherHostIsRefused() {
    assertThatThrownBy(() -> run("localhost", client("TLS", store, null), true))
        .hasMessageContainingAll(
            "the TLS handshake with localhost:", "certification path", "trust store");
    assertThatThrownBy(() -> run("127.0.0.1", client("TLS", store, store), true))
        .hasMessageContainingAll(
            "the TLS handshake with 127.0.0.1:", "alternative names", "names --host");
  }

  @Test
  void whatTheVenueMissesIsNamed() {
    assertThatThrownBy(() -> run("localhost", null, true)).hasMessageContaining("--tls");
    assertThatThrownBy(() -> run("localhost", client("TLSv1.3", null, store), true))
        .hasMessageContaining("a client certificate");
    assertThatThrownBy(() -> run("localhost", client("TLS", store, store), false))
        .hasMessageContainingAll("refused the Logon", "tag 50");
  }

  private static Tally run(String host, SSLContext tls, boolean strict) throws Exception {
    InetSocketAddress address = new InetSocketAddress(host, venue.fixPort());
    return LoadRun.run(load(new FixPort(address, "BENCH", "VENUE", "", tls, strict)));
  }

  private static Load load(FixPort port) {
    Mix mix = Mix.parse(Mix.DEFAULT);
    Duration limit = Duration.ofMinutes(5);
    return new Load(port, 2, 1, mix, 0, Load.MOST_IN_FLIGHT, Duration.ZERO, limit, REQUESTS, 1);
  }
}
