package fixvenue.script.syntax;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.MatchResult;

/** Chooses the reader for a step by how its line starts. */
final class Steps {
  private static final Map<String, BiFunction<Words, Scope, Act>> BY_KEYWORD =
      Map.ofEntries(
          step("instrument", MarketSteps::instrument),
          step("instruments", MarketSteps::instruments),
          step("away", MarketSteps::away),
          step("table", MarketSteps::table),
          step("clock", ClockStep::read),
          step("restrict", MarketSteps::restrict),
          step("halt", (words, scope) -> MarketSteps.halt(words, scope, true)),
          step("resume", (words, scope) -> MarketSteps.halt(words, scope, false)),
          step("generator", MarketSteps::generator),
          step("replay", MarketSteps::replay),
          step("book", BookChecks::book),
          step("nbbo", BookChecks::nbbo),
          step("restricted", BookChecks::restricted),
          step("error", RouteChecks::errorAccount),
          step("bust", OperatorSteps::bust),
          step("correct", OperatorSteps::correct),
          step("cancel", OperatorSteps::cancelOrders),
          step("disable", words -> OperatorSteps.disable(words, true)),
          step("enable", words -> OperatorSteps.disable(words, false)),
          step("write", OperatorSteps::writeOff),
          step("session", OperatorSteps::settings),
          step("fault", OperatorSteps::fault),
          step("api", ApiStep::read));

  private Steps() {}

  static Act read(Words words, Scope scope) {
    Act act = start(words, scope);
    words.end();
    return act;
  }

  private static Act start(Words words, Scope scope) {
    if (words.accept("say")) {
      words.rest();
      return new Act(Act.Role.SAY, stage -> {});
    }
    Act byMember = MemberSteps.read(words, scope);
    if (byMember != null) {
      return byMember;
    }
    MatchResult receives = words.accept(RouteChecks.RECEIVES);
    if (receives != null) {
      return RouteChecks.receives(words, scope, receives.group(1));
    }
    BiFunction<Words, Scope, Act> reader = BY_KEYWORD.get(words.peek());
    if (reader != null) {
      words.word("a keyword");
      return reader.apply(words, scope);
    }
    if (Pasted.seesLogged(words)) {
      return MemberSteps.logged(words, scope);
    }
    throw words.expected("a step, such as \"BROKER > buy a 100@10.00\" or \"book empty\",");
  }

  private static Map.Entry<String, BiFunction<Words, Scope, Act>> step(
      String keyword, BiFunction<Words, Scope, Act> reader) {
    return Map.entry(keyword, reader);
  }

  private static Map.Entry<String, BiFunction<Words, Scope, Act>> step(
      String keyword, Function<Words, Act> reader) {
    return step(keyword, (words, scope) -> reader.apply(words));
  }
}
