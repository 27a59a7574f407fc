package fixvenue.control;

import java.util.List;
import java.util.function.Function;

/**
 * One call of the API, and all that a request for it may carry. Set up before the server starts.
 */
public final class Route {
  private final String method;
  private final String path;
  private final Function<Call, Object> handler;
  private List<String> query = List.of();
  private List<String> body = List.of();
  private boolean upload;
  private boolean page;

  Route(String method, String path, Function<Call, Object> handler) {
    this.method = method;
    this.path = path;
    this.handler = handler;
  }

  /** Names its query parameters. Any other is refused. */
  public Route query(String... names) {
    query = List.of(names);
    return this;
  }

  /** Names the keys of its JSON body. Any other is refused. */
  public Route body(String... keys) {
    body = List.of(keys);
    return this;
  }

  /** Its body is a file, and not JSON. */
  Route upload() {
    upload = true;
    return this;
  }

  /** It is a static file, which holds no data and so needs no token. */
  Route page() {
    page = true;
    return this;
  }

  public String method() {
    return method;
  }

  public String path() {
    return path;
  }

  List<String> queryNames() {
    return query;
  }

  List<String> bodyKeys() {
    return body;
  }

  boolean isUpload() {
    return upload;
  }

  boolean isPage() {
    return page;
  }

  Object answer(Call call) {
    return handler.apply(call);
  }
}
