package fixvenue.gateway;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Series;
import fixvenue.core.message.Command;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Sides;
import fixvenue.fix.Symbols;
import fixvenue.fix.Tags;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Turns orders, cancels and replaces into commands. One with a bad value becomes a command too, so
 * that its rejection is numbered and recorded like any other. The engine thread's.
 */
final class OrderReader {
  static final String CAPACITIES = "APR";

  private static final int LONGEST_CL_ORD_ID = 64;

  private final InstructionReader instructions;
  private final Memos memos;
  private final BiFunction<Owner, String, @Nullable OrderState> orders;

  /** {@code orders} finds a member's order by a ClOrdID. */
  OrderReader(
      Map<Character, String> venuesByLetter,
      Memos memos,
      BiFunction<Owner, String, @Nullable OrderState> orders) {
    this.instructions = new InstructionReader(venuesByLetter);
    this.memos = memos;
    this.orders = orders;
  }

  /** Reads a D, F or G that has a ClOrdID. */
  Command read(FixMessage message, Sender sender) {
    try {
      check(message, sender);
      return switch (message.type()) {
        case MsgTypes.NEW_ORDER -> newOrder(message, sender);
        case MsgTypes.REPLACE -> replace(message, sender);
        default -> cancel(message, sender);
      };
    } catch (BadFieldException e) {
      FixWriter memo = Memo.of(message).number(Tags.REF_TAG_ID, e.tag());
      return refusal(message, sender, memo, Reason.INVALID, e.text());
    }
  }

  /** The command that rejects a D, F or G, whatever is in it. */
  Command refuse(FixMessage message, Sender sender, Reason reason, String detail) {
    return refusal(message, sender, Memo.of(message), reason, detail);
  }

  private Command newOrder(FixMessage order, Sender sender) {
    String symbol = Symbols.read(order);
    Marking marking = marking(order);
    int quantity = order.whole(Tags.ORDER_QTY);
    ExecInst execInst = ExecInst.read(order);
    Instructions terms = instructions.read(order, execInst, sender.settings().sliding());
    Unoffered.check(order, quantity);
    long offset = order.decimal(Tags.DISCRETION_OFFSET, 0);
    if (offset != 0 && (offset > 0) != (marking == Marking.BUY)) {
      throw order.bad(
          Tags.DISCRETION_OFFSET, "is added to the price: positive on a buy, negative on a sell");
    }
    long limit =
        terms.type() == OrderType.LIMIT
            ? order.decimal(Tags.PRICE)
            : order.decimal(Tags.PRICE, Prices.NONE);
    if (limit < 0 || (limit == 0 && terms.type() == OrderType.LIMIT)) {
      throw order.bad(Tags.PRICE, "is not above zero");
    }
    Request request = sender.request(order, orderMemo(order, symbol, execInst, sender));
    return new Command.NewOrder(
        request, symbol, marking, quantity, limit, terms, sender.settings().caps());
  }

  private String orderMemo(FixMessage order, String symbol, ExecInst execInst, Sender sender) {
    FixWriter memo = Memo.of(order).text(Tags.EXEC_INST, execInst.values());
    boolean later = sender.version() != FixVersion.FIX42 && !order.has(Tags.RULE_80A);
    int capacityTag = later || order.has(Tags.ORDER_CAPACITY) ? Tags.ORDER_CAPACITY : Tags.RULE_80A;
    if (sender.settings().strict()) {
      StrictProfile.checkCapacity(order, capacityTag);
    }
    String capacity = order.get(capacityTag, "");
    if (capacity.length() == 1 && CAPACITIES.contains(capacity)) {
      memo.text(Tags.RULE_80A, capacity);
    }
    if (order.has(Tags.OPEN_CLOSE) && Symbols.isOption(symbol)) {
      memo.character(Tags.OPEN_CLOSE, order.choice(Tags.OPEN_CLOSE, "OC"));
    }
    for (int i = 0; i < order.size(); i++) {
      if (Memo.isVenueInstruction(order.tagAt(i))) {
        Memo.keep(memo, order, order.tagAt(i));
      }
    }
    return memos.share(memo);
  }

  private Command cancel(FixMessage cancel, Sender sender) {
    Request request = sender.request(cancel, memos.share(Memo.of(cancel)));
    return new Command.Cancel(request, cancel.text(Tags.ORIG_CL_ORD_ID));
  }

  private Command replace(FixMessage replace, Sender sender) {
    String original = replace.text(Tags.ORIG_CL_ORD_ID);
    OrderState order = orders.apply(sender.owner(), original);
    Unoffered.check(replace, order == null ? 0 : order.quantity());
    if (order != null && !replace.has(Tags.SIDE)) {
      checkLocate(replace, order.marking());
    }
    FixWriter memo = Memo.of(replace);
    Memo.keep(memo, replace, Tags.CANCEL_ORIG_ON_REJECT);
    return new Command.Replace(
        sender.request(replace, memos.share(memo)),
        original,
        replacedSymbol(replace, order),
        replace.has(Tags.SIDE) ? marking(replace) : null,
        replacedType(replace),
        replace.has(Tags.ORDER_QTY) ? replace.whole(Tags.ORDER_QTY) : null,
        replace.has(Tags.PRICE) ? replace.decimal(Tags.PRICE) : null,
        replace.choice(Tags.CANCEL_ORIG_ON_REJECT, "YN", 'N') == 'Y',
        sender.settings().caps());
  }

  /** A replace may name an option by its root alone, since the series cannot change. */
  private static @Nullable String replacedSymbol(FixMessage replace, @Nullable OrderState order) {
    Series series = order == null ? null : Series.parse(order.symbol());
    boolean rootAlone =
        series != null
            && series.root().equals(replace.get(Tags.SYMBOL, ""))
            && !Symbols.hasOptionTerms(replace);
    if (replace.has(Tags.SYMBOL) && !rootAlone) {
      return Symbols.read(replace);
    }
    if (series != null) {
      Symbols.checkTerms(replace, series);
    }
    return null;
  }

  /** The kind of peg is inherited like any other instruction, so one stands for all. */
  private static @Nullable OrderType replacedType(FixMessage replace) {
    return switch (replace.choice(Tags.ORD_TYPE, "12P", ' ')) {
      case '1' -> OrderType.MARKET;
      case '2' -> OrderType.LIMIT;
      case 'P' -> OrderType.PRIMARY_PEG;
      default -> null;
    };
  }

  private static Marking marking(FixMessage message) {
    Marking marking = Sides.read(message);
    checkLocate(message, marking);
    return marking;
  }

  private static void checkLocate(FixMessage message, Marking marking) {
    boolean isShort = marking == Marking.SHORT || marking == Marking.SHORT_EXEMPT;
    if (isShort && message.choice(Tags.LOCATE_REQD, "YN", 'N') == 'Y') {
      throw message.bad(Tags.LOCATE_REQD, "asks the venue to locate shares, which it does not do");
    }
  }

  /** What any request with a ClOrdID must pass. */
  static void check(FixMessage message, Sender sender) {
    String clOrdId = message.text(Tags.CL_ORD_ID);
    if (clOrdId.length() > LONGEST_CL_ORD_ID) {
      throw message.bad(Tags.CL_ORD_ID, "is longer than " + LONGEST_CL_ORD_ID + " characters");
    }
    for (int i = 0; i < clOrdId.length(); i++) {
      if (clOrdId.charAt(i) < ' ' || clOrdId.charAt(i) > '~') {
        throw message.bad(Tags.CL_ORD_ID, "has a character that is not printable ASCII");
      }
    }
    for (int i = 0; i < message.size(); i++) {
      int tag = message.tagAt(i);
      if (isRead(tag) && message.repeats(tag)) {
        throw new BadFieldException(tag, "appears more than once");
      }
      if (Memo.isReturned(tag) && message.valueAt(i).length() > Memo.LONGEST_VALUE) {
        throw message.bad(tag, "is longer than " + Memo.LONGEST_VALUE + " characters");
      }
    }
    if (message.has(Tags.TRANSACT_TIME)) {
      message.time(Tags.TRANSACT_TIME);
    }
    if (sender.settings().strict()) {
      StrictProfile.checkRequest(message);
    }
  }

  /** Whether the venue acts on a tag. Others may repeat, as they do in groups that we skip. */
  private static boolean isRead(int tag) {
    return switch (tag) {
      case Tags.CL_ORD_ID,
          Tags.ORIG_CL_ORD_ID,
          Tags.SYMBOL,
          Tags.SYMBOL_SFX,
          Tags.SECURITY_TYPE,
          Tags.MATURITY_MONTH_YEAR,
          Tags.MATURITY_DAY,
          Tags.MATURITY_DATE,
          Tags.PUT_OR_CALL,
          Tags.STRIKE_PRICE,
          Tags.SIDE,
          Tags.LOCATE_REQD,
          Tags.ORDER_QTY,
          Tags.PRICE,
          Tags.CANCEL_ORIG_ON_REJECT ->
          true;
      default -> Memo.isReturned(tag) || InstructionReader.reads(tag);
    };
  }

  private static Command refusal(
      FixMessage message, Sender sender, FixWriter memo, Reason reason, String detail) {
    if (message.type().equals(MsgTypes.NEW_ORDER)) {
      Terms.salvage(memo, message);
      return new Command.BadOrder(
          sender.request(message, memo.body()), bestSymbol(message), reason, detail);
    }
    boolean replace = message.type().equals(MsgTypes.REPLACE);
    return new Command.BadAmendment(
        sender.request(message, memo.body()),
        message.get(Tags.ORIG_CL_ORD_ID, ""),
        replace,
        replace && message.is(Tags.CANCEL_ORIG_ON_REJECT, 'Y'),
        reason,
        detail);
  }

  /** The symbol of a request that may not name one properly. */
  static String bestSymbol(FixMessage message) {
    try {
      return Symbols.read(message);
    } catch (BadFieldException e) {
      String sent = message.get(Tags.SYMBOL, "");
      return sent.length() > Memo.LONGEST_VALUE ? "" : sent;
    }
  }
}
