package fixvenue.script.syntax;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import fixvenue.script.message.Captures;
import fixvenue.script.message.StepFailure;
import fixvenue.script.stage.ControlClient;
import fixvenue.script.stage.Stage;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the step that makes any call of the control API, and checks its answer. */
final class ApiStep {
  private static final Pattern PATH = Pattern.compile("\\S+");
  private static final Pattern BODY = Pattern.compile("(?:" + Words.QUOTED + "|[^\"=]++|=(?!>))*+");
  private static final Pattern ARROW = Pattern.compile("=>");
  private static final Pattern CUTS = Pattern.compile(".*(sessions/[^/]+/(drop|disabled)|reset)");
  private static final Pattern STATUS = Words.token("[1-5]\\d\\d");

  private ApiStep() {}

  static Act read(Words words) {
    String method = words.oneOf("get", "put", "post", "delete").toUpperCase(Locale.ROOT);
    Duration wait = method.equals("GET") ? words.within() : null;
    String path = words.require(PATH, "a path such as books/ABC").group();
    String body = words.require(BODY, "a body").group().strip();
    if (method.equals("GET") && !body.matches("(\\{\\s*})?")) {
      throw words.fault("a GET has no body; put => before the answer that it expects");
    }
    boolean answered = words.accept(ARROW) != null;
    MatchResult status = words.accept(STATUS);
    JsonNode expected = answered ? Pairs.json(words, words.rest()) : MissingNode.getInstance();
    Consumer<Stage> call =
        stage -> {
          ControlClient api = stage.api();
          String filledPath = fill(path, stage.captures(), ControlClient::encode);
          String filledBody =
              body.isEmpty() ? "{}" : fill(body, stage.captures(), ApiStep::inString);
          ControlClient.Reply reply = api.request(method, filledPath, filledBody);
          if (status == null
              ? !reply.succeeded()
              : reply.status() != Integer.parseInt(status.group())) {
            throw new StepFailure("the answer is " + reply.status() + " " + reply.body());
          }
          if (reply.succeeded() && CUTS.matcher(filledPath).matches()) {
            stage.cutOffGuests();
          }
          new JsonPattern(expected).require(reply.body(), stage.captures());
        };
    return method.equals("GET") ? Act.check(wait, call) : Act.change(call);
  }

  private static String fill(String text, Captures captures, UnaryOperator<String> quoting) {
    return Clauses.CAPTURE
        .matcher(text)
        .replaceAll(name -> Matcher.quoteReplacement(quoting.apply(captures.get(name.group(1)))));
  }

  private static String inString(String value) {
    return new String(JsonStringEncoder.getInstance().quoteAsString(value));
  }
}
