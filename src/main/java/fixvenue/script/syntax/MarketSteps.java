package fixvenue.script.syntax;

import static fixvenue.script.stage.ControlClient.encode;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import fixvenue.core.market.Series;
import fixvenue.script.stage.ControlClient;
import fixvenue.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the steps that set up the market. */
final class MarketSteps {
  static final Pattern SIZE_AT_PRICE = Words.token("(\\d{1,9})\\s*@\\s*" + Words.PRICE);

  private static final Pattern LEVEL =
      Words.token("(\\d{1,9})(?:\\+(\\d{1,9}))?\\s*@\\s*" + Words.PRICE);
  private static final int LARGEST_CSV_BYTES = 16 << 20;

  private MarketSteps() {}

  static Act instrument(Words words, Scope scope) {
    String symbol = words.word("a symbol");
    boolean bare = words.done();
    boolean option = Series.parse(symbol) != null;
    Map<String, Object> terms = new HashMap<>();
    if (option) {
      terms.put("type", "option");
      terms.put(
          "ticks",
          words.accept("ticks") ? words.oneOf("standard", "penny", "all-penny") : "standard");
    } else {
      terms.put("priorClose", words.accept("close") ? words.price() : "10.00");
    }
    ObjectNode body = Pairs.read(words).setAll(ControlClient.JSON.<ObjectNode>valueToTree(terms));
    boolean listed = !scope.list(symbol);
    return Act.observe(
        listed && bare
            ? stage -> {}
            : stage -> stage.api().put("instruments/" + encode(symbol), body));
  }

  static Act away(Words words, Scope scope) {
    String path = "away/" + encode(words.word("an away venue"));
    if (words.accept("mode")) {
      String mode = words.word("a mode").toLowerCase(Locale.ROOT);
      long delay = words.accept("delay") ? words.duration().toMillis() : 0;
      ObjectNode behavior = Pairs.read(words).put("mode", mode);
      return Act.put(path + "/behavior", delay > 0 ? behavior.put("delayMs", delay) : behavior);
    }
    if (words.accept("self-help")) {
      return Act.put(path + "/self-help", active(words));
    }
    if (words.accept("ask-status")) {
      return Act.post(path + "/ask-status", Map.of());
    }
    if (words.accept("trade")) {
      String symbol = scope.symbol(words);
      MatchResult print = words.require(SIZE_AT_PRICE, "a size and price such as 100@9.00");
      return Act.post(
          path + "/trades",
          Map.of(
              "symbol", symbol, "size", Integer.valueOf(print.group(1)), "price", print.group(2)));
    }
    String symbol = scope.symbol(words, "bid", "ask", "empty", "child");
    if (words.accept("child")) {
      return Act.post(path + "/answers", answer(words, symbol));
    }
    Map<String, List<Map<String, Object>>> book =
        Map.of("bids", new ArrayList<>(), "asks", new ArrayList<>());
    if (!words.accept("empty")) {
      do {
        requireNonNull(book.get(words.oneOf("bid", "ask") + "s")).addAll(levels(words));
      } while (!words.done());
    }
    return Act.put(path + "/books/" + encode(symbol), book);
  }

  static Act table(Words words) {
    String market = words.oneOf("equity", "option");
    String strategy = words.oneOf("c", "d", "2", "t").toUpperCase(Locale.ROOT);
    List<String> venues = new ArrayList<>();
    while (!words.done()) {
      venues.add(words.word("an away venue"));
      words.accept(',');
    }
    return Act.put("routing-tables/" + market + "/" + strategy, Map.of("venues", venues));
  }

  static Act restrict(Words words, Scope scope) {
    String symbol = encode(scope.symbol(words, "on", "off"));
    return Act.put("instruments/" + symbol + "/short-sale-restriction", active(words));
  }

  static Act halt(Words words, Scope scope, boolean active) {
    return Act.put(
        "instruments/" + encode(scope.symbol(words)) + "/halt", Map.of("active", active));
  }

  static Act generator(Words words) {
    return words.accept("start") ? Act.post("market/generator", Pairs.read(words)) : flow(words);
  }

  static Act replay(Words words, Scope scope) {
    if (words.peek().matches("step|stop")) {
      return flow(words);
    }
    String csv = TextFile.read(scope.file(words), LARGEST_CSV_BYTES).text();
    String query =
        Pairs.read(words).properties().stream()
            .map(pair -> pair.getKey() + "=" + encode(pair.getValue().asText()))
            .collect(Collectors.joining("&"));
    return upload("market/replay" + (query.isEmpty() ? "" : "?" + query), csv);
  }

  static Act instruments(Words words, Scope scope) {
    return upload("instruments", TextFile.read(scope.file(words), LARGEST_CSV_BYTES).text());
  }

  private static Map<String, Object> answer(Words words, String symbol) {
    Map<String, Object> answer = new HashMap<>();
    answer.put("symbol", symbol);
    answer.put("child", words.count("the child's number"));
    boolean fills = words.oneOf("fills", "done").equals("fills");
    if (fills) {
      MatchResult fill = words.require(SIZE_AT_PRICE, "a size and price such as 100@10.01");
      answer.put("size", Integer.valueOf(fill.group(1)));
      answer.put("price", fill.group(2));
    }
    answer.put("done", !fills || words.accept("done"));
    return answer;
  }

  private static Act upload(String path, String csv) {
    return Act.change(stage -> stage.api().call("POST", path, csv));
  }

  private static Act flow(Words words) {
    return words.oneOf("step", "stop").equals("stop")
        ? Act.post("market/stop", Map.of())
        : Act.post(
            "market/step", Map.of("count", words.done() ? 1 : words.count("a number of steps")));
  }

  private static Map<String, Boolean> active(Words words) {
    return Map.of("active", words.done() || words.oneOf("on", "off").equals("on"));
  }

  private static List<Map<String, Object>> levels(Words words) {
    List<Map<String, Object>> levels = new ArrayList<>();
    do {
      MatchResult level = words.require(LEVEL, "a level such as 500@9.99");
      levels.add(
          Map.of(
              "size", Integer.valueOf(level.group(1)),
              "hidden", Integer.valueOf(Objects.requireNonNullElse(level.group(2), "0")),
              "price", level.group(3)));
      if (words.sees(Pattern.compile(",\\d"))) {
        throw words.fault(
            "write a price with a point, and put a space after a comma between levels");
      }
      words.accept(',');
    } while (words.sees(LEVEL));
    return levels;
  }
}
