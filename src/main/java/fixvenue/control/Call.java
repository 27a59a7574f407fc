package fixvenue.control;

import fixvenue.config.HttpSettings;
import fixvenue.config.Json;
import fixvenue.config.Value;
import fixvenue.text.TextFile;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** A request that has passed the guards, and carries only what its route declares. */
public final class Call {
  /** The answer of a change that has nothing to tell. */
  public static final Map<String, Object> DONE = Map.of();

  private static final int DEFAULT_ROWS = 200;
  private static final int MOST_ROWS = 10_000;

  private final Context context;
  private final byte[] bytes;
  private final Value body;

  Call(Context context, Route route, HttpSettings settings) {
    this.context = context;
    if (!route.isPage()) {
      context.queryParamMap().forEach((name, values) -> checkParameter(route, name, values));
    }
    bytes = read(route.isUpload() ? settings.uploadBytes() : settings.bodyBytes());
    body = Json.read(route.isUpload() ? new byte[0] : bytes).keys(route.bodyKeys());
  }

  public String path(String name) {
    return context.pathParam(name);
  }

  /** A part of the path, to be read as a number or a choice. */
  public Value pathValue(String name) {
    return Value.of(name, path(name));
  }

  public Value query(String name) {
    return Value.of(name, context.queryParam(name));
  }

  /** One key of the JSON body. */
  public Value body(String key) {
    return body.get(key);
  }

  /** The most rows to answer with. */
  public int limit() {
    return query("limit").or(DEFAULT_ROWS, limit -> limit.integer(1, MOST_ROWS));
  }

  /** A test that a row's {@code field} is what the query parameter says, if it is given. */
  <T> Predicate<T> filter(String name, Function<T, String> field) {
    String wanted = query(name).optional(Value::text);
    return row -> wanted == null || wanted.equals(field.apply(row));
  }

  /** The body of an upload. */
  TextFile file() {
    return TextFile.decode("CSV", bytes);
  }

  private static void checkParameter(Route route, String name, List<String> values) {
    List<String> known = route.queryNames();
    if (!known.contains(name) && !name.isEmpty()) {
      String taken =
          known.isEmpty() ? "none is taken" : "the parameters are " + String.join(", ", known);
      throw Value.of(name, null).fault("unknown query parameter; " + taken);
    }
    if (values.size() > 1) {
      throw Value.of(name, null).fault("the query parameter is given twice");
    }
  }

  private byte[] read(int limit) {
    try {
      if (context.req().getContentLengthLong() <= limit) {
        InputStream in = context.bodyInputStream();
        byte[] all = in.readNBytes(limit);
        if (in.read() < 0) {
          return all;
        }
      }
    } catch (IOException cutShort) {
      throw new Refusal(HttpStatus.BAD_REQUEST, "the body did not arrive whole");
    }
    throw new Refusal(
        HttpStatus.CONTENT_TOO_LARGE, "the body is over the limit of " + limit + " bytes");
  }
}
