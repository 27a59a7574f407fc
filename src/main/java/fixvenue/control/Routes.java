package fixvenue.control;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What a server answers. A handler runs on an HTTP thread, after the guards, and returns {@link
 * Content} or anything that Jackson can write.
 */
public final class Routes {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "svg", "image/svg+xml");

  private final List<Route> routes = new ArrayList<>();

  public Route get(String path, Function<Call, Object> handler) {
    return add("GET", path, handler);
  }

  public Route put(String path, Function<Call, Object> handler) {
    return add("PUT", path, handler);
  }

  public Route post(String path, Function<Call, Object> handler) {
    return add("POST", path, handler);
  }

  /** Serves one file from the class path. */
  public void page(String path, String resource) {
    get(path, call -> file(resource)).page();
  }

  /** Serves the HTML, CSS, JavaScript and SVG files of one folder on the class path. */
  public void pages(String path, String folder) {
    get(path + "/{file}", call -> file(folder + "/" + call.path("file"), call.path("file"))).page();
  }

  public List<Route> all() {
    return List.copyOf(routes);
  }

  private Route add(String method, String path, Function<Call, Object> handler) {
    Route route = new Route(method, path, handler);
    routes.add(route);
    return route;
  }

  private static Content file(String resource) {
    return file(resource, resource.substring(resource.lastIndexOf('/') + 1));
  }

  private static Content file(String resource, String name) {
    String type = TYPES.get(name.replaceFirst("^[\\w-]+\\.", ""));
    try (InputStream in = type == null ? null : Routes.class.getResourceAsStream("/" + resource)) {
      if (type == null || in == null) {
        throw Refusal.notFound("there is no such file");
      }
      return new Content(type, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** An answer that is not to be written as JSON. */
  public record Content(String type, String text) {}

  /** An answer of any size, whose JSON goes to the socket as it is made. */
  record Streamed(Object value) {}
}
