package fixvenue.script.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import fixvenue.fix.Tags;
import fixvenue.script.message.Captures;
import fixvenue.script.message.Clause;
import fixvenue.script.message.Numbers;
import fixvenue.script.stage.ControlClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Reads the checks of our book and its quotes. */
final class BookChecks {
  private BookChecks() {}

  static Act book(Words words, Scope scope) {
    Duration wait = words.within();
    String path = path(scope.symbol(words, "bid", "ask", "empty"));
    Map<String, List<Row>> sides = new LinkedHashMap<>();
    List<String> unsaid = new ArrayList<>(List.of("bid", "ask"));
    if (!words.accept("empty")) {
      do {
        String side = words.oneOf(unsaid.toArray(String[]::new));
        unsaid.remove(side);
        if (!words.accept("any")) {
          sides.put(side, words.accept("empty") ? List.of() : Row.list(words, BookChecks::order));
        }
      } while (!words.done() && !unsaid.isEmpty());
    }
    unsaid.forEach(side -> sides.put(side, List.of()));
    return Act.check(
        wait,
        stage -> {
          JsonNode book = stage.api().get(path);
          sides.forEach(
              (side, rows) -> {
                List<JsonNode> orders = Row.of(book.path(side + "s"));
                for (JsonNode order : orders) {
                  ((ObjectNode) order)
                      .put("clOrdId", stage.orderName(order.path("clOrdId").asText()));
                }
                Row.compare("the " + side + "s", rows, orders, BookChecks::spell, stage.captures());
              });
        });
  }

  static Act nbbo(Words words, Scope scope) {
    Duration wait = words.within();
    String path = path(scope.symbol(words, "none"));
    ObjectNode quotes = ControlClient.JSON.createObjectNode();
    for (String quote : List.of("nbb", "nbo")) {
      quotes.put(quote, words.accept("none") ? null : words.price());
    }
    return answers(wait, path, quotes);
  }

  static Act restricted(Words words, Scope scope) {
    Duration wait = words.within();
    String path = path(scope.symbol(words, "yes", "no"));
    boolean active = words.oneOf("yes", "no").equals("yes");
    return answers(
        wait, path, ControlClient.JSON.createObjectNode().put("shortSaleRestriction", active));
  }

  private static Act answers(@Nullable Duration wait, String path, JsonNode expected) {
    return Act.check(
        wait, stage -> new JsonPattern(expected).require(stage.api().get(path), stage.captures()));
  }

  private static BiPredicate<JsonNode, Captures> order(Words words) {
    Clause id =
        words.sees(MarketSteps.SIZE_AT_PRICE)
            ? null
            : new Clauses(words, true).bareValue(Tags.CL_ORD_ID, "an order such as a 100@10.01");
    String terms = Row.readSizeAtPrice(words);
    String ranked = terms.substring(terms.indexOf('@') + 1);
    String display =
        words.accept("hidden")
            ? null
            : words.accept("shown") ? Numbers.price(words.price()) : ranked;
    String expected = terms + placement(ranked, display);
    return (order, captures) ->
        spell(order)
            .equals(
                (id == null ? order.path("clOrdId").asText() : valueOf(id, captures))
                    + " "
                    + expected);
  }

  private static String valueOf(Clause id, Captures captures) {
    return id.kind() == Clause.Kind.CAPTURE ? captures.get(id.value()) : id.value();
  }

  private static String spell(JsonNode order) {
    JsonNode display = order.path("displayPrice");
    return order.path("clOrdId").asText()
        + " "
        + Row.sizeAtPrice(order, "leaves", "rankedPrice")
        + placement(
            Numbers.price(order.path("rankedPrice").asText()),
            display.isNull() ? null : Numbers.price(display.asText()));
  }

  private static String placement(String ranked, @Nullable String display) {
    return display == null ? " hidden" : display.equals(ranked) ? "" : " shown " + display;
  }

  private static String path(String symbol) {
    return "books/" + ControlClient.encode(symbol);
  }
}
