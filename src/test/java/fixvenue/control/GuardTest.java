package fixvenue.control;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.config.HttpSettings;
import fixvenue.session.Passwords;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Raw requests, since an HTTP client will not send a Host of our choosing. */
class GuardTest {
  private static final String TOKEN = "Authorization: Bearer s3cret";
  private static final String LOCAL = "Host: localhost:8080";
  private static final AtomicInteger CALLS = new AtomicInteger();
  private static ControlServer server;

  @BeforeAll
  static void start() {
    server =
        new ControlServer(
            new HttpSettings(
                "127.0.0.1", 0, Passwords.hash("s3cret"), List.of("Venue.Test"), 16, 16));
    Routes routes = new Routes();
    routes.post("/act", call -> CALLS.incrementAndGet());
    routes.get("/read", call -> Call.DONE);
    routes.pages("/files", "fixvenue/control/pages");
    server.start(routes);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:8080, , 200",
    "127.0.0.1, , 200",
    "[::1]:1, , 200",
    "venue.test:443, https://venue.test:443, 200",
    "localhost:8080, http://localhost:8080, 200",
    "evil.example, , 403",
    "evil.example, http://evil.example, 403",
    "localhost.evil.example, , 403",
    "127.0.0.1.evil.example, , 403",
    "localhost:8080, http://evil.example, 403",
    "localhost:8080, http://localhost:3000, 403",
    "localhost:8080, null, 403"
  })
  void aForeignHostOrOriginIsRefused(String host, String origin, int status) throws IOException {
    int before = CALLS.get();

    String answer =
        send(
            "POST /act",
            "",
            "Host: " + host,
            TOKEN,
            origin == null ? "Accept: */*" : "Origin: " + origin);

    assertThat(answer).startsWith("HTTP/1.1 " + status).doesNotContain("Access-Control");
    assertThat(CALLS.get() - before).isEqualTo(status == 200 ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Accept: */*",
        "Authorization: Bearer s3cre",
        "Authorization: Bearer ",
        "Authorization: s3cret"
      })
  void onlyTheTokenOpensTheApi(String header) throws IOException {
    assertThat(send("POST /act", "", LOCAL, header))
        .startsWith("HTTP/1.1 401")
        .contains("WWW-Authenticate: Bearer");
    assertThat(send("HEAD /read", "", LOCAL, header)).startsWith("HTTP/1.1 401");
    assertThat(send("POST /act", "", LOCAL, TOKEN)).startsWith("HTTP/1.1 200");
  }

  @Test
  void aPageNeedsNoTokenButStaysInItsFolder() throws IOException {
    assertThat(send("GET /files/inside.css", "", LOCAL))
        .startsWith("HTTP/1.1 200")
        .contains("text/css", "frame-ancestors 'none'");
    assertThat(send("GET /files/..%2Fpages%2Finside.css", "", LOCAL)).startsWith("HTTP/1.1 404");
    assertThat(send("GET /files/inside.css", "", "Host: evil.example")).startsWith("HTTP/1.1 403");
  }

  @Test
  void aBodyOverTheLimitIsRefusedWhetherOrNotItsLengthIsGiven() throws IOException {
    String full = "{}" + " ".repeat(14);

    assertThat(send("POST /act", "", LOCAL, TOKEN, "Content-Length: 9999999999"))
        .startsWith("HTTP/1.1 413");
    assertThat(
            send(
                "POST /act",
                "11\r\n" + full + " \r\n0\r\n\r\n",
                LOCAL,
                TOKEN,
                "Transfer-Encoding: chunked"))
        .startsWith("HTTP/1.1 413")
        .contains("limit of 16 bytes");
    assertThat(send("POST /act", full, LOCAL, TOKEN, "Content-Length: 16"))
        .startsWith("HTTP/1.1 200");
  }

  @Test
  void whatIsNotHttpGetsAJsonErrorToo() throws IOException {
    assertThat(send("GET /%zz", "", LOCAL)).startsWith("HTTP/1.1 400").contains("{\"error\":");
  }

  private static String send(String call, String body, String... headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      socket.setSoTimeout(60_000);
      String request =
          call
              + " HTTP/1.1\r\nConnection: close\r\n"
              + String.join("\r\n", headers)
              + "\r\n\r\n"
              + body;
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
