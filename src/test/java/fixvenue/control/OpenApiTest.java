package fixvenue.control;

import static fixvenue.control.Description.PATHS;
import static fixvenue.control.Description.keys;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.config.Config;
import fixvenue.config.Release;
import fixvenue.engine.Engine;
import fixvenue.engine.EngineSettings;
import fixvenue.gateway.Gateway;
import fixvenue.session.Sessions;
import fixvenue.street.Street;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The description and the manual against the routes. {@link Api} holds the answers against it. */
class OpenApiTest {
  private static List<Route> routes;

  @BeforeAll
  static void listRoutes() {
    Config config = Config.defaults();
    try (Engine engine = Engine.open(EngineSettings.inMemory());
        Sessions sessions = new Sessions(engine, config.limits(), null);
        Street street = Street.open(config.street(), engine, sessions, null)) {
      Gateway gateway = new Gateway(engine, sessions, config.fix(), config.gateway(), Map.of());
      routes =
          ControlApi.routes(new Parts(config, engine, gateway, street), new Certification(), 0)
              .all();
    }
  }

  @Test
  void everyRouteIsDescribedWithJustWhatItTakes() {
    List<String> described = new ArrayList<>();
    for (String path : keys(PATHS)) {
      JsonNode item = PATHS.get(path);
      assertThat(names(item, "path"))
          .as(path)
          .containsExactlyInAnyOrderElementsOf(
              Pattern.compile("\\{(\\w+)}")
                  .matcher(path)
                  .results()
                  .map(name -> name.group(1))
                  .toList());
      for (String method : keys(item).stream().filter(key -> !key.equals("parameters")).toList()) {
        JsonNode content = item.get(method).at("/requestBody/content");
        List<String> body = keys(content.at("/application~1json/schema/properties"));
        described.add(
            signature(
                method.toUpperCase(Locale.ROOT),
                path,
                names(item.get(method), "query"),
                body,
                content.has("text/csv")));
      }
    }

    assertThat(described)
        .containsExactlyInAnyOrderElementsOf(
            routes.stream()
                .map(
                    route ->
                        signature(
                            route.method(),
                            route.path(),
                            route.queryNames(),
                            route.bodyKeys(),
                            route.isUpload()))
                .toList());
  }

  @Test
  void theManualHasARowForEveryRoute() throws IOException {
    Matcher rows =
        Pattern.compile("(?m)^\\| `((?:GET|PUT|POST) [^`?]+)")
            .matcher(Files.readString(Path.of("docs/control-api.md")));

    assertThat(rows.results().map(row -> row.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            routes.stream().map(route -> route.method() + " " + route.path()).toList());
  }

  @Test
  void theDescriptionIsServed() {
    JsonNode served = SharedVenue.API.get("openapi.json");

    assertThat(served.at("/info/version").asText()).isEqualTo(Release.VERSION);
    assertThat(served.get("paths")).isEqualTo(PATHS);
  }

  private static List<String> names(JsonNode owner, String place) {
    List<String> names = new ArrayList<>();
    for (JsonNode parameter : owner.path("parameters")) {
      if (parameter.get("in").asText().equals(place)) {
        names.add(parameter.get("name").asText());
      }
    }
    return names;
  }

  private static String signature(
      String method, String path, List<String> query, List<String> body, boolean upload) {
    return method
        + " "
        + path
        + " ?"
        + new TreeSet<>(query)
        + " "
        + (upload ? "CSV" : new TreeSet<>(body));
  }
}
