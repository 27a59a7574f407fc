package fixvenue.script.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.script.message.Captures;
import fixvenue.script.message.Numbers;
import fixvenue.script.message.StepFailure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;

/** The part of a JSON answer that a script expects. */
record JsonPattern(JsonNode expected) {

  /** Fails with every difference, by its path. */
  void require(JsonNode actual, Captures captures) {
    Matching matching = new Matching(captures);
    matching.compare("", expected, actual);
    if (!matching.differences.isEmpty()) {
      throw new StepFailure("the answer differs:\n" + String.join("\n", matching.differences));
    }
    captures.putAll(matching.captured);
  }

  boolean fits(JsonNode actual) {
    Matching matching = new Matching(new Captures());
    matching.compare("", expected, actual);
    return matching.differences.isEmpty();
  }

  private static final class Matching {
    final List<String> differences = new ArrayList<>();
    final Map<String, String> captured = new HashMap<>();
    private final Captures captures;

    Matching(Captures captures) {
      this.captures = captures;
    }

    void compare(String path, JsonNode wanted, JsonNode found) {
      if (wanted.isObject() && found.isObject()) {
        wanted
            .properties()
            .forEach(
                key ->
                    compare(path + "/" + key.getKey(), key.getValue(), found.path(key.getKey())));
      } else if (wanted.isArray() && found.isArray() && wanted.size() == found.size()) {
        for (int i = 0; i < wanted.size(); i++) {
          compare(path + "/" + i, wanted.get(i), found.get(i));
        }
      } else if (!wanted.isMissingNode() && !same(wanted, found)) {
        differences.add(
            "! %s  expected %s, received %s"
                .formatted(
                    path.isEmpty() ? "/" : path,
                    wanted,
                    found.isMissingNode() ? "nothing" : found));
      }
    }

    private boolean same(JsonNode wanted, JsonNode found) {
      if (!wanted.isValueNode() || !found.isValueNode() || wanted.isNull() != found.isNull()) {
        return false;
      }
      String text = wanted.asText();
      Matcher capture = Clauses.CAPTURE.matcher(text);
      if (capture.matches()) {
        String known = captures.find(capture.group(1));
        text =
            known != null
                ? known
                : captured.computeIfAbsent(capture.group(1), name -> found.asText());
      } else if (text.startsWith("~")) {
        return found.asText().contains(text.substring(1));
      }
      return Numbers.same(text, found.asText());
    }
  }
}
