package fixvenue.session;

import static fixvenue.session.KeyStores.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.session.AcceptorSettings.Login;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TlsTest {
  @TempDir static Path folder;

  /** The stranger's certificate claims the member's name, and nobody vouches for it. */
  @BeforeAll
  static void makeCertificates() throws Exception {
    KeyStores.make(store("venue"), "localhost");
    KeyStores.make(store("stranger"), "oms-1");
    KeyStore member = KeyStores.load(KeyStores.make(store("member"), "oms-1"));
    String pem =
        Base64.getMimeEncoder().encodeToString(member.getCertificate(KeyStores.ALIAS).getEncoded());
    Files.writeString(
        folder.resolve("trusted.pem"),
        "Saved on Windows\r\n-----BEGIN CERTIFICATE-----\r\n"
            + pem
            + "\r\n-----END CERTIFICATE-----",
        StandardCharsets.UTF_16);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TLSv1.2", "TLSv1.3"})
  void aMemberTradesAndGetsALongResend(String protocol) throws Exception {
    try (Rig rig = rig(null, List.of());
        Peer peer = connect(rig, "M", null, protocol).logon()) {
      for (int i = 0; i < 100; i++) {
        peer.send("D", "11=o" + i + "|58=" + "x".repeat(20_000)).expect("11=o" + i);
      }
      peer.send("2", "7=2|16=0");
      IntStream.range(0, 100).forEach(i -> peer.expect("43=Y|11=o" + i));
      peer.logout();
      assertShutOut(rig.peer("PLAIN"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"TLSv1.2", "TLSv1.3"})
  void onlyATrustedCertificateWithTheSessionsNameGetsIn(String protocol) throws Exception {
    List<Login> logins = List.of(new Login("M", null, "oms-1"), new Login("N", null, "oms-2"));
    try (Rig rig = rig(folder.resolve("trusted.pem"), logins)) {
      assertShutOut(connect(rig, "M", null, protocol));
      assertShutOut(connect(rig, "M", "stranger", protocol));
      connect(rig, "N", "member", protocol).sendLogon().expectLogout(LogonChecks.UNKNOWN);
      assertThat(rig.statuses()).isEmpty();
      connect(rig, "M", "member", protocol).logon().logout();
    }
  }

  @Test
  void aStoreThatCannotBeUsedIsNamed() throws IOException {
    Path empty = Files.writeString(folder.resolve("empty.pem"), "no certificate here");
    assertThatThrownBy(() -> Tls.filter(new TlsSettings(store("venue"), PASSWORD, empty, "")))
        .hasMessageContainingAll("empty.pem", "no certificate");
    assertThatThrownBy(() -> Tls.filter(new TlsSettings(store("venue"), "wrong", null, "")))
        .hasMessageContainingAll("venue.p12", "password");
    assertThatThrownBy(
            () -> Tls.filter(new TlsSettings(store("venue"), PASSWORD, store("none"), "")))
        .hasMessageContainingAll("none.p12", "no such file");
  }

  @Test
  void aReaderThatHasStoppedDoesNotKeepItsSocket() throws Exception {
    try (Rig rig = rig(null, List.of());
        Peer peer = connect(rig, "M", null, "TLSv1.3").logon()) {
      FixWriter large = Rig.report("f").text(58, "x".repeat(20_000));
      rig.with("M", session -> IntStream.range(0, 1000).forEach(i -> session.send(large)));
      peer.send("5", "");

      await()
          .atMost(Duration.ofSeconds(30))
          .untilAsserted(
              () ->
                  assertThatThrownBy(() -> peer.send("0", ""))
                      .isInstanceOf(UncheckedIOException.class));
    }
  }

  private static void assertShutOut(Peer peer) {
    FixMessage answer;
    try (peer) {
      answer = peer.sendLogon().poll();
    } catch (UncheckedIOException handshakeFailed) {
      assertThat(handshakeFailed.getCause()).isNotInstanceOf(java.net.SocketTimeoutException.class);
      answer = null;
    }
    assertThat(answer).isNull();
  }

  private static Rig rig(@Nullable Path trusted, List<Login> logins) {
    TlsSettings tls = new TlsSettings(store("venue"), PASSWORD, trusted, "");
    return new Rig(
        null,
        SessionLimits.DEFAULT,
        new AcceptorSettings("127.0.0.1", 0, "VENUE", true, logins, tls));
  }

  private static Peer connect(Rig rig, String name, @Nullable String identity, String protocol)
      throws IOException, GeneralSecurityException {
    SSLContext context =
        KeyStores.client("TLS", identity == null ? null : store(identity), store("venue"));
    SSLSocket socket =
        (SSLSocket)
            context
                .getSocketFactory()
                .createSocket(InetAddress.getLoopbackAddress(), rig.acceptor.port());
    socket.setEnabledProtocols(new String[] {protocol});
    return new Peer(socket, name);
  }

  private static Path store(String owner) {
    return folder.resolve(owner + ".p12");
  }
}
