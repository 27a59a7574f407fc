package fixvenue.gateway;

import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Selection;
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

/** Status requests, mass status and mass cancel. */
final class MassRequests {
  private static final String OFFERED_SCOPES = "127";
  private static final int NOT_SUPPORTED = 0;
  private static final int UNKNOWN_SECURITY = 1;
  private static final int OTHER = 99;

  private MassRequests() {}

  static Command status(FixMessage message, Sender sender) {
    Request request = sender.request(message, statusMemo(message, Tags.ORD_STATUS_REQ_ID));
    String orderId =
        request.clOrdId().isEmpty()
            ? message.text(message.has(Tags.ORDER_ID) ? Tags.ORDER_ID : Tags.CL_ORD_ID)
            : message.get(Tags.ORDER_ID, "");
    return new Command.Status(request, orderId.matches("\\d{1,18}") ? Long.parseLong(orderId) : 0);
  }

  static Command massStatus(FixMessage message, Sender sender) {
    if (message.text(Tags.MASS_STATUS_REQ_ID).length() > Memo.LONGEST_VALUE) {
      throw message.bad(
          Tags.MASS_STATUS_REQ_ID, "is longer than " + Memo.LONGEST_VALUE + " characters");
    }
    Request request = sender.request(message, statusMemo(message, Tags.MASS_STATUS_REQ_ID));
    return new Command.MassStatus(request, selection(message, Tags.MASS_STATUS_REQ_TYPE));
  }

  static Command.MassCancel massCancel(FixMessage message, Sender sender) {
    OrderReader.check(message, sender);
    Selection selection = selection(message, Tags.MASS_CANCEL_REQUEST_TYPE);

    FixWriter memo = Memo.of(message);
    Memo.keep(memo, message, Tags.MASS_CANCEL_REQUEST_TYPE);
    return new Command.MassCancel(sender.request(message, memo.body()), selection);
  }

  static FixWriter report(FixVersion version, Event.MassCancelled event, Memo memo) {
    String scope = memo.fields().get(Tags.MASS_CANCEL_REQUEST_TYPE, "7");
    FixWriter out = memo.address(MsgTypes.MASS_CANCEL_REPORT);
    return identify(out, version, event.request().clOrdId(), Long.toString(event.cause().number()))
        .text(Tags.MASS_CANCEL_REQUEST_TYPE, scope)
        .text(Tags.MASS_CANCEL_RESPONSE, scope)
        .number(Tags.TOTAL_AFFECTED_ORDERS, event.count())
        .time(Tags.TRANSACT_TIME, event.cause().time());
  }

  static FixWriter rejectMassCancel(
      FixVersion version, FixMessage message, Reason reason, BadFieldException fault) {
    boolean symbol = reason == Reason.UNKNOWN_SYMBOL;
    FixWriter out =
        identify(
                Memo.reply(MsgTypes.MASS_CANCEL_REPORT, message),
                version,
                message.text(Tags.CL_ORD_ID),
                "NONE")
            .character(
                Tags.MASS_CANCEL_REQUEST_TYPE,
                message.choice(Tags.MASS_CANCEL_REQUEST_TYPE, standardScopes(version)))
            .character(Tags.MASS_CANCEL_RESPONSE, '0');
    if (symbol || fault.tag() == Tags.MASS_CANCEL_REQUEST_TYPE) {
      out.number(Tags.MASS_CANCEL_REJECT_REASON, symbol ? UNKNOWN_SECURITY : NOT_SUPPORTED);
    } else if (version == FixVersion.FIX50SP2) {
      // FIX 4.4 lists this value too, but types the tag as one character, so clients refuse it.
      out.number(Tags.MASS_CANCEL_REJECT_REASON, OTHER);
    }
    return out.text(Tags.TEXT, reason.letter() + ": " + fault.text());
  }

  /** The report must repeat tag 530, so any other value gets a session Reject. */
  private static String standardScopes(FixVersion version) {
    return version == FixVersion.FIX50SP2 ? "123456789ABC" : "1234567";
  }

  private static FixWriter identify(FixWriter out, FixVersion version, String clOrdId, String id) {
    out.text(Tags.CL_ORD_ID, clOrdId).text(Tags.ORDER_ID, id);
    return version == FixVersion.FIX50SP2 ? out.text(Tags.MASS_ACTION_REPORT_ID, id) : out;
  }

  private static String statusMemo(FixMessage message, int idTag) {
    FixWriter memo = Memo.of(message).text(Tags.SYMBOL, OrderReader.bestSymbol(message));
    Memo.keep(memo, message, idTag);
    Terms.salvage(memo, message);
    return memo.body();
  }

  private static Selection selection(FixMessage message, int scopeTag) {
    char scope = message.choice(scopeTag, OFFERED_SCOPES);
    Side side = message.has(Tags.SIDE) ? Sides.read(message).side() : null;
    int rootTag =
        message.has(Tags.SYMBOL) && !message.has(Tags.UNDERLYING_SYMBOL)
            ? Tags.SYMBOL
            : Tags.UNDERLYING_SYMBOL;
    return switch (scope) {
      case '1' -> new Selection(Symbols.read(message), null, side);
      case '2' -> new Selection(null, message.text(rootTag), side);
      default -> new Selection(null, null, side);
    };
  }
}
