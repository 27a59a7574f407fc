package fixvenue.script.syntax;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import fixvenue.script.stage.ControlClient;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads KEY=VALUE pairs as a JSON object. A dotted key nests, and brackets make a list. */
final class Pairs {
  private static final Pattern PAIR =
      Words.token("(\\w+(?:\\.\\w+)?)=(?:" + Words.QUOTED + "|\\[([^\\]]*)]|([^\\s,\"\\[]+))");
  private static final Pattern LITERAL =
      Pattern.compile("true|false|null|-?(0|[1-9]\\d*)(\\.\\d+)?");

  private Pairs() {}

  /** The pairs that come next, if any. */
  static ObjectNode read(Words words) {
    ObjectNode object = ControlClient.JSON.createObjectNode();
    for (MatchResult pair = words.accept(PAIR); pair != null; pair = words.accept(PAIR)) {
      String[] path = pair.group(1).split("\\.", -1);
      if (path.length > 1 && object.path(path[0]).isMissingNode()) {
        object.putObject(path[0]);
      }
      JsonNode parent = path.length > 1 ? object.get(path[0]) : object;
      String key = path[path.length - 1];
      if (!(parent instanceof ObjectNode holder) || holder.has(key)) {
        throw words.fault(pair.group(1) + " is given twice");
      }
      holder.set(key, value(words, pair));
    }
    return object;
  }

  static JsonNode json(Words words, String text) {
    try {
      return ControlClient.JSON.readTree(text);
    } catch (JsonProcessingException e) {
      throw words.fault("not valid JSON: " + e.getOriginalMessage().lines().findFirst().orElse(""));
    }
  }

  private static JsonNode value(Words words, MatchResult pair) {
    if (pair.group(2) != null) {
      return TextNode.valueOf(Words.unescape(pair.group(2)));
    }
    if (pair.group(3) != null) {
      ArrayNode list = ControlClient.JSON.createArrayNode();
      Pattern.compile("[^\\s,\"]+")
          .matcher(pair.group(3))
          .results()
          .forEach(i -> list.add(i.group()));
      return list;
    }
    String literal = pair.group(4).toLowerCase(Locale.ROOT);
    return LITERAL.matcher(literal).matches()
        ? json(words, literal)
        : TextNode.valueOf(pair.group(4));
  }
}
