package fixvenue.control;

import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.Map;

/** A request that is answered with an error status and {@code {"error": message}}. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;
  private final transient Map<String, Object> details;

  public Refusal(HttpStatus status, String message) {
    this(status, message, Map.of());
  }

  /** {@code details} are further keys of the answer. */
  public Refusal(HttpStatus status, String message, Map<String, Object> details) {
    super(message, null, false, false);
    this.status = status;
    this.details = details;
  }

  public static Refusal notFound(String message) {
    return new Refusal(HttpStatus.NOT_FOUND, message);
  }

  HttpStatus status() {
    return status;
  }

  Map<String, Object> body() {
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("error", String.valueOf(getMessage()));
    body.putAll(details);
    return body;
  }
}
