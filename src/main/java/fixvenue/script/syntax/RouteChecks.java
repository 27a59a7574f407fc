package fixvenue.script.syntax;

import static fixvenue.script.stage.ControlClient.encode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import fixvenue.script.message.Captures;
import fixvenue.script.stage.ControlClient;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** Reads the checks of what away venues received, and of the error account. */
final class RouteChecks {
  static final Pattern RECEIVES = Words.token("(\\S+)\\s+receives");

  private static final String IOC = "3";

  private RouteChecks() {}

  static Act receives(Words words, Scope scope, String venue) {
    Duration wait = words.within();
    String symbol = scope.symbol(words, "nothing", "buy", "sell", "short", "exempt");
    List<Row> expected = words.accept("nothing") ? List.of() : Row.list(words, RouteChecks::child);
    String path = "away/" + encode(venue) + "/orders?symbol=" + encode(symbol);
    return Act.check(
        wait,
        stage -> {
          Set<String> seen = stage.childrenSeen(venue);
          List<JsonNode> fresh = Row.of(stage.api().get(path));
          fresh.removeIf(child -> seen.contains(child.path("clOrdId").asText()));
          Row.compare(
              "the children at " + venue,
              expected,
              fresh,
              RouteChecks::spellChild,
              stage.captures());
          fresh.forEach(child -> seen.add(child.path("clOrdId").asText()));
        });
  }

  static Act errorAccount(Words words) {
    words.oneOf("account");
    Duration wait = words.within();
    List<Row> expected = words.accept("empty") ? List.of() : Row.list(words, RouteChecks::fill);
    return Act.check(
        wait,
        stage -> {
          List<JsonNode> fills = Row.of(stage.api().get("error-account"));
          Collections.reverse(fills);
          Row.compare(
              "the error account's fills",
              expected,
              fills,
              RouteChecks::spellFill,
              stage.captures());
        });
  }

  private static BiPredicate<JsonNode, Captures> child(Words words) {
    ObjectNode child = ControlClient.JSON.createObjectNode().put("timeInForce", IOC);
    if (Requests.SIDES.containsKey(words.peek())) {
      child.put("side", Requests.SIDES.get(words.word("a side").toLowerCase(Locale.ROOT)));
    }
    String terms = Row.readSizeAtPrice(words);
    child.put("iso", words.accept("iso"));
    if (words.accept("filled")) {
      child.put("filled", words.count("the shares filled"));
    }
    JsonPattern pattern = new JsonPattern(child.setAll(Pairs.read(words)));
    return (row, captures) ->
        Row.sizeAtPrice(row, "size", "price").equals(terms) && pattern.fits(row);
  }

  private static String spellChild(JsonNode child) {
    String code = child.path("side").asText();
    String side =
        Requests.SIDES.entrySet().stream()
            .filter(word -> word.getValue().equals(code))
            .map(Map.Entry::getKey)
            .findAny()
            .orElse(code);
    ObjectNode others = child.deepCopy();
    others.remove(List.of("side", "size", "price", "iso", "filled", "symbol", "clOrdId"));
    return "%s %s%s filled %s %s"
        .formatted(
            side,
            Row.sizeAtPrice(child, "size", "price"),
            child.path("iso").asBoolean() ? " iso" : "",
            child.path("filled").asText(),
            others);
  }

  private static BiPredicate<JsonNode, Captures> fill(Words words) {
    String venue = words.word("an away venue");
    String side = words.oneOf("buy", "sell", "short", "exempt");
    String expected = venue + " " + side + " " + Row.readSizeAtPrice(words);
    return (row, captures) -> spellFill(row).equals(expected);
  }

  private static String spellFill(JsonNode fill) {
    return fill.path("venue").asText()
        + " "
        + fill.path("side").asText().replace("short-exempt", "exempt")
        + " "
        + Row.sizeAtPrice(fill, "size", "price");
  }
}
