package fixvenue.gateway;

import fixvenue.core.ExchangeView;
import fixvenue.core.message.Cause;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import fixvenue.core.order.Term;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.Glossary;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Symbols;
import fixvenue.fix.Tags;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes the answers that say no. Each is valid under the stock dictionaries. */
final class Rejections {
  private static final String NO_ID = "NONE";
  private static final String NO_SYMBOL = "[N/A]";
  private static final char REJECTED = '8';
  private static final int UNKNOWN_ORDER = 5;

  private final Memos memos;
  private final Supplier<ExchangeView> market;

  Rejections(Memos memos, Supplier<ExchangeView> market) {
    this.memos = memos;
    this.market = market;
  }

  /** Tag 58 of a reject or a cancel. */
  static String text(Event event, @Nullable Term term) {
    String tag = term == null ? "" : Glossary.cite(Terms.tag(term)) + ": ";
    return event.cause().reason().letter() + ": " + tag + event.sentence();
  }

  FixWriter order(Recipient to, Event.Rejected event, Command command) {
    ExecKind kind = event.repeated() ? ExecKind.STATUS : ExecKind.REJECTED;
    FixWriter out = noOrder(to, kind, event.cause(), event.request(), event.symbol());
    FixMessage memo = memos.read(event.request().memo()).fields();
    if (command instanceof Command.NewOrder order) {
      Terms.write(out, order.marking(), order.quantity(), order.limit(), order.instructions());
    } else {
      Terms.salvage(out, memo);
    }
    int tag = event.term() == null ? unreadableTag(event) : Terms.tag(event.term());
    return out.number(Tags.ORD_REJ_REASON, orderReason(to.version(), event.cause().reason(), tag))
        .text(Tags.TEXT, text(event, event.term()));
  }

  /** The answer to a status request that finds nothing. */
  FixWriter unknownOrder(Recipient to, Event.StatusReported event) {
    FixMessage memo = memos.read(event.request().memo()).fields();
    FixWriter out =
        noOrder(to, ExecKind.STATUS, event.cause(), event.request(), memo.get(Tags.SYMBOL, ""));
    Terms.salvage(out, memo);
    return out.number(Tags.ORD_REJ_REASON, UNKNOWN_ORDER).text(Tags.TEXT, text(event, null));
  }

  FixWriter amendment(Recipient to, Event.AmendmentRejected event) {
    Request request = event.request();
    OrderState order = event.order();
    Memo asked = memos.read(request.memo());
    Memo entered = order == null ? asked : memos.read(order.memo());
    return to.start(MsgTypes.CANCEL_REJECT, request.owner(), asked.hasAddress() ? asked : entered)
        .text(Tags.ORDER_ID, order == null ? NO_ID : Long.toString(order.id()))
        .text(Tags.CL_ORD_ID, request.clOrdId())
        .text(Tags.ORIG_CL_ORD_ID, event.origClOrdId().isEmpty() ? NO_ID : event.origClOrdId())
        .character(Tags.ORD_STATUS, order == null ? REJECTED : Codes.STATUS.code(order.status()))
        .text(Tags.ACCOUNT, entered.account().isEmpty() ? asked.account() : entered.account())
        .time(Tags.TRANSACT_TIME, event.cause().time())
        .character(Tags.CXL_REJ_RESPONSE_TO, event.replace() ? '2' : '1')
        .number(Tags.CXL_REJ_REASON, amendmentReason(event.cause().reason()))
        .text(Tags.TEXT, text(event, event.term()));
  }

  /** It is in the memo of the order that was rejected, and not of a request for its status. */
  private int unreadableTag(Event.Rejected event) {
    Request request = event.request();
    Event.Rejected first =
        event.repeated()
            ? market.get().rejection(request.owner().session(), request.clOrdId())
            : event;
    return first == null
        ? 0
        : memos.read(first.request().memo()).fields().whole(Tags.REF_TAG_ID, 0);
  }

  private FixWriter noOrder(
      Recipient to, ExecKind kind, Cause cause, Request request, String symbol) {
    Memo memo = memos.read(request.memo());
    FixWriter out =
        to.start(MsgTypes.EXECUTION_REPORT, request.owner(), memo)
            .text(Tags.ORDER_ID, NO_ID)
            .text(Tags.CL_ORD_ID, request.clOrdId())
            .number(Tags.EXEC_ID, cause.number());
    kind.write(out, to, REJECTED, 0);
    out.text(Tags.ACCOUNT, memo.account());
    Symbols.write(out, symbol.isEmpty() ? NO_SYMBOL : symbol, to.version());
    if (to.speaks42()) {
      out.number(Tags.LAST_SHARES, 0).number(Tags.LAST_PX, 0);
    }
    return out.number(Tags.LEAVES_QTY, 0)
        .number(Tags.CUM_QTY, 0)
        .decimal(Tags.AVG_PX, 0)
        .time(Tags.TRANSACT_TIME, cause.time());
  }

  /** Tag 103. Later versions have finer reasons, some of which follow from the tag at fault. */
  private static int orderReason(FixVersion version, Reason reason, int tag) {
    return switch (reason) {
      case UNKNOWN_SYMBOL -> 1;
      case OUTSIDE_HOURS, MARKET_OUTSIDE_HOURS, HALTED -> 2;
      case RATE_LIMIT, OVER_CAP -> 3;
      case PAST_EXPIRY -> 4;
      case DUPLICATE -> 6;
      case OFF_TICK -> version == FixVersion.FIX50SP2 ? 18 : other(version);
      case INVALID, NOT_FOR_OPTIONS -> version == FixVersion.FIX42 ? 0 : reasonOfTag(tag);
      default -> other(version);
    };
  }

  private static int reasonOfTag(int tag) {
    return switch (tag) {
      case Tags.ORDER_QTY -> 13;
      case Tags.SIDE,
          Tags.ORD_TYPE,
          Tags.TIME_IN_FORCE,
          Tags.EXEC_INST,
          Tags.MIN_QTY,
          Tags.MAX_FLOOR,
          Tags.DISPLAY_QTY,
          Tags.PEG_PRICE_TYPE,
          Tags.DISCRETION_INST,
          Tags.DISCRETION_OFFSET,
          Tags.PEG_DIFFERENCE,
          Tags.LOCATE_REQD,
          Tags.SECURITY_TYPE ->
          11;
      default -> Memo.isVenueInstruction(tag) ? 11 : 99;
    };
  }

  private static int other(FixVersion version) {
    return version == FixVersion.FIX42 ? 0 : 99;
  }

  private static int amendmentReason(Reason reason) {
    return switch (reason) {
      case TOO_LATE -> 0;
      case UNKNOWN_ORDER -> 1;
      case ALREADY_PENDING -> 3;
      default -> 2;
    };
  }
}
