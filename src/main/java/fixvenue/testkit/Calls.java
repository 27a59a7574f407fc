package fixvenue.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.script.stage.ControlClient;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The control API, with its refusals as the exceptions that a Java caller expects. */
record Calls(ControlClient api) {
  JsonNode get(String path) {
    return answer("GET", path, Map.of());
  }

  void put(String path, Map<String, ?> body) {
    answer("PUT", path, body);
  }

  void post(String path, Map<String, ?> body) {
    answer("POST", path, body);
  }

  /** A constant as the API spells it. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static <T> List<T> rows(JsonNode array, Function<JsonNode, T> reader) {
    List<T> rows = new ArrayList<>();
    array.forEach(row -> rows.add(reader.apply(row)));
    return List.copyOf(rows);
  }

  static BigDecimal price(JsonNode price) {
    return new BigDecimal(price.asText());
  }

  static @Nullable BigDecimal priceOrNull(JsonNode price) {
    return price.isNull() ? null : price(price);
  }

  private JsonNode answer(String method, String path, Map<String, ?> body) {
    ControlClient.Reply reply =
        api.request(method, path, ControlClient.JSON.valueToTree(body).toString());
    if (reply.succeeded()) {
      return reply.body();
    }
    String error = reply.body().path("error").asText();
    throw reply.status() == 400 || reply.status() == 404
        ? new IllegalArgumentException(error)
        : new IllegalStateException(error);
  }
}
