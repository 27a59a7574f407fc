package fixvenue.script.syntax;

import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.script.message.Captures;
import fixvenue.script.message.Clause;
import fixvenue.script.message.Template;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what follows {@code >}: an order in short, or any message in full. */
final class Requests {
  /** The words for a side, and their codes. */
  static final Map<String, String> SIDES =
      Map.of("buy", "1", "sell", "2", "short", "5", "exempt", "6");

  private static final Pattern TERMS = Words.token("([^\\s@=]+)\\s*@\\s*([^\\s@=]+)");

  private final Words words;
  private final Scope scope;
  private final String member;
  private final Clauses clauses;

  Requests(Words words, Scope scope, String member) {
    this.words = words;
    this.scope = scope;
    this.member = member;
    this.clauses = new Clauses(words, true);
  }

  Template read() {
    Template request = shorthand();
    return complete(request == null ? Messages.read(words, true) : request.with(clauses.toEnd()));
  }

  /** Makes a priced order with no type a limit order, and notes its terms. */
  Template complete(Template request) {
    if (request.find(Tags.MSG_TYPE) == null) {
      throw words.fault("the message has no type: start it with a name, or give tag 35");
    }
    boolean pricedOrder =
        request.type().equals(MsgTypes.NEW_ORDER) && request.find(Tags.PRICE) != null;
    Template whole = pricedOrder ? request.withDefault(Tags.ORD_TYPE, "2") : request;
    scope.remember(member, whole);
    return whole;
  }

  private @Nullable Template shorthand() {
    String side = SIDES.get(words.peek());
    if (side != null) {
      words.word("a side");
      Template order =
          Template.of(MsgTypes.NEW_ORDER, id(), Clause.is(Tags.SIDE, side)).with(terms());
      return stamped(handled(order.with(Clause.is(Tags.SYMBOL, scope.symbol(words)))));
    }
    if (words.accept("cancel")) {
      return stamped(amendment(MsgTypes.CANCEL, Set.of(Tags.ORDER_QTY)));
    }
    if (words.accept("replace")) {
      Template same =
          amendment(MsgTypes.REPLACE, Set.of(Tags.ORDER_QTY, Tags.ORD_TYPE, Tags.PRICE));
      return stamped(handled(words.sees(TERMS) ? same.with(terms()) : same));
    }
    if (words.accept("status")) {
      Clause id = id();
      return Template.of(MsgTypes.STATUS_REQUEST, id).with(repeated(id, Set.of()));
    }
    return null;
  }

  private Template amendment(String type, Set<Integer> terms) {
    Clause id = id();
    Clause original = clauses.bareValue(Tags.ORIG_CL_ORD_ID, "the ClOrdID of the original order");
    return Template.of(type, id, original).with(repeated(original, terms));
  }

  /** What an earlier line said of the order's instrument, its side and these terms. */
  private List<Clause> repeated(Clause id, Set<Integer> terms) {
    return Objects.requireNonNullElse(scope.order(member, id), Template.ANY).clauses().stream()
        .filter(
            clause ->
                Template.ORDER_IDENTITY.contains(clause.tag()) || terms.contains(clause.tag()))
        .toList();
  }

  private Clause id() {
    if (words.sees(TERMS)) {
      throw words.expected("a ClOrdID");
    }
    return clauses.bareValue(Tags.CL_ORD_ID, "a ClOrdID");
  }

  private List<Clause> terms() {
    MatchResult terms = words.require(TERMS, "a size and price such as 100@10.01");
    Clause quantity = clauses.unquoted(Tags.ORDER_QTY, terms.group(1));
    Clause noPrice = new Clause(Tags.PRICE, Clause.Kind.ABSENT, "");
    return switch (terms.group(2).toLowerCase(Locale.ROOT)) {
      case "market" -> List.of(quantity, Clause.is(Tags.ORD_TYPE, "1"), noPrice);
      case "peg" -> List.of(quantity, Clause.is(Tags.ORD_TYPE, "P"), noPrice);
      default ->
          List.of(
              quantity,
              Clause.is(Tags.ORD_TYPE, "2"),
              clauses.unquoted(Tags.PRICE, terms.group(2)));
    };
  }

  private static Template handled(Template order) {
    return order.withDefault(Tags.HANDL_INST, "1");
  }

  private static Template stamped(Template request) {
    return request.with(new Clause(Tags.TRANSACT_TIME, Clause.Kind.CAPTURE, Captures.NOW));
  }
}
