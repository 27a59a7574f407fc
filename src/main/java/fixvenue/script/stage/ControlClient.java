package fixvenue.script.stage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import fixvenue.script.message.StepFailure;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Calls a venue's control API. Any thread may use it. */
public final class ControlClient {
  /** Reads decimals exactly. */
  public static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private static final int TIMEOUT_MILLIS = 60_000;

  private final String base;
  private final String token;

  /** An answer. A body that is not JSON is a text node. */
  public record Reply(int status, JsonNode body) {
    public boolean succeeded() {
      return status / 100 == 2;
    }
  }

  /** {@code base} is such as http://127.0.0.1:8080; {@code token} is empty if none is needed. */
  public ControlClient(String base, String token) {
    this.base = base.replaceFirst("(/api)?/?$", "");
    this.token = token;
  }

  /** A name as one segment of a path, or one value of a query. */
  public static String encode(String name) {
    return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
  }

  public JsonNode get(String path) {
    return call("GET", path, "");
  }

  public JsonNode put(String path, Object body) {
    return call("PUT", path, JSON.valueToTree(body).toString());
  }

  public JsonNode post(String path, Object body) {
    return call("POST", path, JSON.valueToTree(body).toString());
  }

  public void settle() {
    call("POST", "settle", "{}");
  }

  /** Makes a call that must succeed. */
  public JsonNode call(String method, String path, String body) {
    Reply reply = request(method, path, body);
    if (!reply.succeeded()) {
      String error = reply.body().path("error").asText(reply.body().toString());
      throw new StepFailure(method + " " + path + " answered " + reply.status() + ": " + error);
    }
    return reply.body();
  }

  /** Makes a call. A path that does not start with a slash is under /api. */
  public Reply request(String method, String path, String body) {
    String address = base + (path.startsWith("/") ? "" : "/api/") + path;
    try {
      HttpURLConnection http =
          (HttpURLConnection) URI.create(address).toURL().openConnection(Proxy.NO_PROXY);
      http.setRequestMethod(method);
      http.setInstanceFollowRedirects(false);
      http.setConnectTimeout(TIMEOUT_MILLIS);
      http.setReadTimeout(TIMEOUT_MILLIS);
      if (!token.isEmpty()) {
        http.setRequestProperty("Authorization", "Bearer " + token);
      }
      if (!method.equals("GET")) {
        http.setDoOutput(true);
        http.setRequestProperty("Content-Type", "application/json");
        http.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
      }
      int status = http.getResponseCode();
      try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
        byte[] answer = in == null ? new byte[0] : in.readAllBytes();
        return new Reply(status, read(new String(answer, StandardCharsets.UTF_8)));
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new StepFailure("cannot call " + address + ": " + e.getMessage());
    }
  }

  private static JsonNode read(String answer) {
    try {
      return JSON.readTree(answer);
    } catch (JsonProcessingException notJson) {
      return TextNode.valueOf(answer);
    }
  }
}
