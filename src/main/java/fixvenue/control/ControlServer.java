package fixvenue.control;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import fixvenue.config.HttpSettings;
import fixvenue.engine.EngineStoppedException;
import fixvenue.simulator.AwayControls;
import fixvenue.text.BadFileException;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.DateGenerator;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves {@link Routes} behind the guards. An error is JSON, even for a malformed request. */
public final class ControlServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ControlServer.class);
  private static final String JSON = "application/json";
  private static final int MOST_THREADS = 64;
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'";

  private final HttpSettings settings;
  private final Guard guard;
  private final ServerSocketChannel socket;
  private final int port;
  private final CompletableFuture<Javalin> jetty;

  /**
   * Takes the port, and starts Jetty in the background, since that is slow. Requests wait until
   * {@link #start}.
   *
   * @throws IllegalStateException if the port cannot be had
   */
  public ControlServer(HttpSettings settings) {
    this.settings = settings;
    guard = new Guard(settings);
    socket = Ports.bind("HTTP", settings.host(), settings.port());
    port = socket.socket().getLocalPort();
    jetty =
        CompletableFuture.supplyAsync(
            () -> Javalin.create(this::configure).start(),
            task -> new Thread(task, "http-start").start());
  }

  /** Serves just the calls that drive simulated venues, for a process that runs nothing else. */
  public static ControlServer startAway(HttpSettings settings, AwayControls simulators) {
    Routes routes = new Routes();
    new SimulatorRoutes(simulators).addTo(routes);
    ControlServer server = new ControlServer(settings);
    server.start(routes);
    return server;
  }

  /** Loads the HTTP library and the calendar that it reads, and opens nothing. */
  public static void preload() {
    requireNonNull(Javalin.create());
    requireNonNull(DateGenerator.formatDate(0));
  }

  public void start(Routes routes) {
    Javalin javalin = jetty.join();
    javalin.before(this::admit);
    for (Route route : routes.all()) {
      javalin.addHttpHandler(
          HandlerType.valueOf(route.method()), route.path(), context -> serve(route, context));
      if (route.method().equals("GET")) {
        // Left to itself, Javalin answers 200 to any HEAD, even that of a halted venue's /health.
        javalin.head(route.path(), context -> serve(route, context));
      }
    }
    javalin.exception(
        HttpResponseException.class,
        (unmatched, context) -> refuse(context, noRoute(unmatched, context)));
    javalin.exception(Exception.class, (failure, context) -> refuse(context, refusal(failure)));
    ((ServerConnector) javalin.jettyServer().server().getConnectors()[0]).setAccepting(true);
  }

  public int port() {
    return port;
  }

  @Override
  public void close() {
    try {
      jetty.join().stop();
    } finally {
      Ports.release(socket);
    }
  }

  private void configure(JavalinConfig config) {
    QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, 2);
    threads.setName("http");
    config.showJavalinBanner = false;
    config.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    config.http.disableCompression();
    config.jetty.threadPool = threads;
    config.jetty.modifyServer(server -> server.setErrorHandler(new MalformedRequests()));
    config.jetty.addConnector(
        (server, http) -> {
          // A body that is declared too long is refused at once, without waiting for it to begin.
          http.setDelayDispatchUntilContent(false);
          ServerConnector connector =
              new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
          try {
            connector.open(socket);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
          connector.setAccepting(false);
          return connector;
        });
  }

  private void admit(Context context) {
    context.header("Content-Security-Policy", POLICY);
    context.header("X-Content-Type-Options", "nosniff");
    context.header("Cache-Control", "no-store");
    guard.checkOrigin(context);
  }

  private void serve(Route route, Context context) {
    if (!route.isPage()) {
      guard.checkToken(context);
    }
    send(context, route.answer(new Call(context, route, settings)));
  }

  private static Refusal noRoute(HttpResponseException unmatched, Context context) {
    String call = context.req().getMethod() + " " + context.path();
    if (unmatched.getStatus() == HttpStatus.METHOD_NOT_ALLOWED.getCode()) {
      String methods = String.join(", ", unmatched.getDetails().values());
      context.header("Allow", methods);
      return new Refusal(HttpStatus.METHOD_NOT_ALLOWED, "there is no " + call + "; use " + methods);
    }
    return Refusal.notFound("there is no " + call + "; /api/openapi.json lists the calls");
  }

  private static Refusal refusal(Exception failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof BadFileException bad) {
      String line = bad.line() > 0 ? "line " + bad.line() + ": " : "";
      return new Refusal(HttpStatus.BAD_REQUEST, line + bad.problem());
    }
    if (failure instanceof EngineStoppedException) {
      return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, message);
    }
    if (failure instanceof TimeoutException) {
      return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "the venue did not settle in time");
    }
    if (failure instanceof CompletionException && failure.getCause() instanceof Exception cause) {
      return refusal(cause);
    }
    if (failure instanceof NoSuchElementException) {
      return Refusal.notFound(message);
    }
    if (failure instanceof IllegalArgumentException) {
      return new Refusal(HttpStatus.BAD_REQUEST, message);
    }
    LOG.error("an HTTP request failed", failure);
    return new Refusal(HttpStatus.INTERNAL_SERVER_ERROR, message);
  }

  private static void refuse(Context context, Refusal refusal) {
    send(context.status(refusal.status()), refusal.body());
  }

  private static void send(Context context, Object answer) {
    if (answer instanceof Routes.Streamed streamed) {
      Writer.stream(streamed.value(), context.contentType(JSON).outputStream());
      return;
    }
    Routes.Content content =
        answer instanceof Routes.Content given
            ? given
            : new Routes.Content(JSON, Writer.json(answer));
    context.contentType(content.type()).result(content.text().getBytes(StandardCharsets.UTF_8));
  }

  /** Apart, so that Jackson is loaded by the first request and not by the start. */
  private static final class Writer {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    static String json(Object value) {
      try {
        return MAPPER.writeValueAsString(value) + "\n";
      } catch (JsonProcessingException failure) {
        throw new UncheckedIOException(failure);
      }
    }

    static void stream(Object value, OutputStream out) {
      try {
        MAPPER.writer().without(JsonGenerator.Feature.AUTO_CLOSE_TARGET).writeValue(out, value);
        out.write('\n');
      } catch (JsonProcessingException failure) {
        throw new UncheckedIOException(failure);
      } catch (IOException gone) {
        LOG.debug("an HTTP client left before the end of its answer", gone);
      }
    }
  }

  /** Answers what Jetty cannot parse as a request. */
  private static final class MalformedRequests extends ErrorHandler {
    @Override
    public ByteBuffer badMessageError(
        int status, @Nullable String reason, HttpFields.Mutable fields) {
      fields.put(HttpHeader.CONTENT_TYPE, JSON);
      String error = reason == null ? HttpStatus.forStatus(status).getMessage() : reason;
      return StandardCharsets.UTF_8.encode(Writer.json(Map.of("error", error)));
    }
  }
}
