package fixvenue.control;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/**
 * Calls a venue over HTTP, and holds every answer against the OpenAPI description. JSON is written
 * with single quotes.
 */
public final class Api {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final int port;

  /** An answer. */
  public record Reply(int status, String text) {
    public JsonNode body() {
      return parse(text);
    }

    /** The status and the error, as {@code 404 there is no...}. */
    public String error() {
      return status + " " + body().path("error").asText();
    }
  }

  public Api(int port) {
    this.port = port;
  }

  public static JsonNode json(String text) {
    return parse(text.replace('\'', '"'));
  }

  public JsonNode get(String path) {
    return succeed("GET", path, "");
  }

  public JsonNode put(String path, String body) {
    return succeed("PUT", path, body);
  }

  public JsonNode post(String path, String body) {
    return succeed("POST", path, body);
  }

  /** A path that does not start with a slash is under /api. */
  public Reply call(String method, String path, String body) {
    URI uri = URI.create("http://127.0.0.1:" + port + (path.startsWith("/") ? "" : "/api/") + path);
    HttpRequest request =
        HttpRequest.newBuilder(uri)
            .timeout(Duration.ofMinutes(1))
            .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))
            .build();
    HttpResponse<String> response =
        HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    Reply reply = new Reply(response.statusCode(), response.body());
    if (reply.status() != 200) {
      assertThat(reply.body().path("error").asText()).isNotBlank();
    } else if (!path.equals("/metrics")) {
      Description.checkAnswer(method, uri.getRawPath(), reply.body());
    }
    return reply;
  }

  private JsonNode succeed(String method, String path, String body) {
    Reply reply = call(method, path, body);
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    return reply.body();
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(text, e);
    }
  }
}
