package fixvenue.bench;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fixvenue.core.market.Prices;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Lists a load's own symbols on a venue, with away quotes around the prices that it uses. */
public final class BenchMarket {
  /** Our book stays empty in this symbol, so that every order in it routes. */
  static final String ROUTED_SYMBOL = "BENCHR";

  static final long MIDDLE = 10 * Prices.DOLLAR;
  static final long AWAY_DISTANCE = 50 * Prices.CENT;

  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int AWAY_SIZE = 900_000_000;
  private static final int CALLERS = 16;

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .connectTimeout(PATIENCE)
          .build();
  private final URI api;
  private final String token;

  /** {@code token} is empty for a venue that asks for none. */
  public BenchMarket(URI api, String token) {
    this.api = api;
    this.token = token;
  }

  static String symbol(int index) {
    return "BENCH" + index;
  }

  public void prepare(Load load) throws IOException, InterruptedException {
    String venue = firstEquityVenue();
    if (load.mix().has(Kind.ROUTED)) {
      if (venue == null) {
        throw new IOException("routed orders need a simulated away venue for equities");
      }
      list(ROUTED_SYMBOL, venue);
    }
    // Each call waits for the venue to settle, and calls that are made together share that wait.
    ExecutorService callers = Executors.newFixedThreadPool(CALLERS);
    try {
      List<Future<?>> listed = new ArrayList<>();
      for (int index = 0; index < load.symbols(); index++) {
        String symbol = symbol(index);
        listed.add(
            callers.submit(
                () -> {
                  list(symbol, venue);
                  return null;
                }));
      }
      for (Future<?> each : listed) {
        each.get();
      }
    } catch (ExecutionException failure) {
      throw new IOException(requireNonNull(failure.getCause()).getMessage(), failure);
    } finally {
      callers.shutdownNow();
    }
  }

  /** Makes one call to the control API, and returns its answer. */
  public String call(String method, String path, String body)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(api.resolve(path))
            .timeout(PATIENCE)
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    if (!token.isEmpty()) {
      request.header("Authorization", "Bearer " + token);
    }
    HttpResponse<String> response;
    try {
      response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException failure) {
      throw new IOException("no venue answers at " + api, failure);
    }
    if (response.statusCode() == HttpURLConnection.HTTP_UNAUTHORIZED) {
      throw new IOException(
          api + (token.isEmpty() ? " needs a token in VENUE_TOKEN" : " refused VENUE_TOKEN"));
    }
    if (response.statusCode() / 100 != 2) {
      throw new IOException(
          method
              + " "
              + api.resolve(path)
              + " gave "
              + response.statusCode()
              + " "
              + response.body());
    }
    return response.body();
  }

  private @Nullable String firstEquityVenue() throws IOException, InterruptedException {
    for (JsonNode venue : new ObjectMapper().readTree(call("GET", "away", ""))) {
      if (venue.path("market").asText().equals("equity") && venue.path("simulated").asBoolean()) {
        return venue.path("name").asText();
      }
    }
    return null;
  }

  private void list(String symbol, @Nullable String venue)
      throws IOException, InterruptedException {
    call("PUT", "instruments/" + symbol, "{\"priorClose\": \"" + Prices.format(MIDDLE) + "\"}");
    if (venue != null) {
      call(
          "PUT",
          "away/" + venue + "/books/" + symbol,
          "{\"bids\": "
              + level(MIDDLE - AWAY_DISTANCE)
              + ", \"asks\": "
              + level(MIDDLE + AWAY_DISTANCE)
              + "}");
    }
  }

  private static String level(long price) {
    return "[{\"price\": \"" + Prices.format(price) + "\", \"size\": " + AWAY_SIZE + "}]";
  }
}
