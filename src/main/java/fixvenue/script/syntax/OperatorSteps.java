package fixvenue.script.syntax;

import static fixvenue.script.stage.ControlClient.encode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import fixvenue.script.message.StepFailure;
import fixvenue.script.stage.ControlClient;
import fixvenue.script.stage.Stage;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;

/** Reads the operator's steps: on trades, orders, children and sessions. */
final class OperatorSteps {
  private static final String ALL_ROWS = "limit=10000";

  private OperatorSteps() {}

  static Act bust(Words words) {
    String capture = execution(words);
    return Act.change(stage -> stage.api().post(trade(stage, capture) + "/bust", Map.of()));
  }

  static Act correct(Words words) {
    String capture = execution(words);
    MatchResult terms =
        words.require(MarketSteps.SIZE_AT_PRICE, "a size and price such as 50@10.00");
    Map<String, Object> body =
        Map.of("size", Integer.valueOf(terms.group(1)), "price", terms.group(2));
    return Act.change(stage -> stage.api().post(trade(stage, capture) + "/correct", body));
  }

  static Act cancelOrders(Words words) {
    words.oneOf("orders");
    words.oneOf("of");
    String member = MemberSteps.member(words);
    Map<String, String> symbol = words.done() ? Map.of() : Map.of("symbol", words.word("a symbol"));
    return Act.change(
        stage -> {
          Map<String, String> body = new HashMap<>(symbol);
          body.put("session", stage.target().sender(member));
          stage.api().post("orders/cancel", body);
        });
  }

  static Act disable(Words words, boolean active) {
    String member = MemberSteps.member(words);
    return onSession(member, "PUT", "disabled", Map.of("active", active), active);
  }

  static Act writeOff(Words words) {
    words.oneOf("off");
    String venue = words.word("an away venue");
    return Act.change(
        stage -> {
          JsonNode out =
              stage.api().get("children?state=out&" + ALL_ROWS + "&venue=" + encode(venue));
          if (out.isEmpty()) {
            throw new StepFailure("no child is out at " + venue);
          }
          for (int i = out.size() - 1; i >= 0; i--) {
            stage
                .api()
                .post("children/" + out.get(i).path("childId").asText() + "/write-off", Map.of());
          }
        });
  }

  static Act settings(Words words) {
    String member = MemberSteps.member(words);
    ObjectNode settings = Pairs.read(words);
    if (settings.isEmpty()) {
      throw words.expected("a setting such as cancelOnDisconnect=true");
    }
    return onSession(member, "PUT", "settings", settings, false);
  }

  static Act fault(Words words) {
    String member = MemberSteps.member(words);
    return switch (words.oneOf("delay", "drop", "skip", "resend", "reject", "test-request")) {
      case "delay" ->
          onSession(member, "PUT", "delay", Map.of("delayMs", words.duration().toMillis()), false);
      case "drop" -> onSession(member, "POST", "drop", Map.of(), true);
      case "skip" ->
          onSession(
              member, "POST", "skip", Map.of("count", words.count("how many to skip")), false);
      case "resend" -> onSession(member, "POST", "duplicate", Pairs.read(words), false);
      case "test-request" ->
          onSession(member, "POST", "test-request", Map.of("id", words.word("a TestReqID")), false);
      default -> onSession(member, "POST", "reject-next", Pairs.read(words), false);
    };
  }

  private static Act onSession(
      String member, String method, String call, Object body, boolean cuts) {
    String json = ControlClient.JSON.valueToTree(body).toString();
    return Act.change(
        stage -> {
          stage.api().call(method, stage.sessionPath(member) + "/" + call, json);
          if (cuts) {
            stage.cutOff(member);
          }
        });
  }

  private static String execution(Words words) {
    return words.require(Clauses.CAPTURE, "a captured ExecID such as $exec").group(1);
  }

  private static String trade(Stage stage, String capture) {
    String execId = stage.captures().get(capture);
    JsonNode fills = stage.api().get("trades?execId=" + encode(execId));
    if (fills.isEmpty()) {
      throw new StepFailure("no trade of today has the ExecID " + execId);
    }
    return "trades/" + fills.get(0).path("tradeId").asText();
  }
}
