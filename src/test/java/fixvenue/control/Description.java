package fixvenue.control;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The OpenAPI description, and the part of JSON Schema that it uses. */
final class Description {
  static final JsonNode PATHS = new ObjectMapper().valueToTree(OpenApi.description()).get("paths");

  private Description() {}

  static List<String> keys(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).toList();
  }

  static void checkAnswer(String method, String path, JsonNode answer) {
    JsonNode operation =
        keys(PATHS).stream()
            .filter(template -> path.matches(template.replaceAll("\\{\\w+}", "[^/]+")))
            .map(template -> PATHS.get(template).get(method.toLowerCase(Locale.ROOT)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow(() -> new AssertionError(method + " " + path + " is not described"));
    check(path, operation.at("/responses/200/content/application~1json/schema"), answer);
  }

  private static void check(String where, JsonNode schema, JsonNode value) {
    if (value.isNull()) {
      assertThat(schema.path("nullable").asBoolean()).as(where + " may be null").isTrue();
      return;
    }
    String type = value.isIntegralNumber() ? "integer" : value.getNodeType().name();
    assertThat(type).as(where).isEqualToIgnoringCase(schema.path("type").asText());
    if (schema.has("enum")) {
      assertThat(schema.get("enum")).as(where).contains(value);
    }
    if (schema.has("pattern")) {
      assertThat(value.asText()).as(where).matches(schema.get("pattern").asText());
    }
    if (schema.has("items")) {
      value.forEach(item -> check(where + "[]", schema.get("items"), item));
    }
    if (schema.has("properties")) {
      JsonNode properties = schema.get("properties");
      assertThat(keys(value))
          .as(where)
          .containsExactlyInAnyOrderElementsOf(
              keys(properties).stream()
                  .filter(key -> value.has(key) || !properties.get(key).has("x-absent-if-zero"))
                  .toList());
      keys(value).forEach(key -> check(where + "." + key, properties.get(key), value.get(key)));
    }
  }
}
