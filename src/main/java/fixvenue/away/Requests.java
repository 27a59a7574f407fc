package fixvenue.away;

import fixvenue.core.order.Child;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Sides;
import fixvenue.fix.Symbols;
import fixvenue.fix.Tags;

/** The FIX 4.2 that we send to an away venue. */
final class Requests {
  /** The Symbol of a request for all market data. */
  static final String EVERY_SYMBOL = "*";

  private Requests() {}

  /** R1: an IOC limit order, with its parent's side marking (H6). */
  static FixWriter order(Child child, String clOrdId) {
    FixWriter order = naming(MsgTypes.NEW_ORDER, child, clOrdId).character(Tags.HANDL_INST, '1');
    if (child.iso()) {
      order.character(Tags.EXEC_INST, 'f');
    }
    return order
        .number(Tags.ORDER_QTY, child.size())
        .character(Tags.ORD_TYPE, '2')
        .decimal(Tags.PRICE, child.price())
        .character(Tags.TIME_IN_FORCE, '3')
        .time(Tags.TRANSACT_TIME, child.sentAt());
  }

  static FixWriter status(Child child, String clOrdId) {
    return naming(MsgTypes.STATUS_REQUEST, child, clOrdId);
  }

  /** Subscribes to whole books and prints. */
  static FixWriter marketData(String id, String symbol) {
    FixWriter request =
        new FixWriter(MsgTypes.MARKET_DATA_REQUEST)
            .text(Tags.MD_REQ_ID, id)
            .character(Tags.SUBSCRIPTION_REQUEST_TYPE, '1')
            .number(Tags.MARKET_DEPTH, 0)
            .number(Tags.MD_UPDATE_TYPE, 0)
            .number(Tags.NO_MD_ENTRY_TYPES, 3)
            .character(Tags.MD_ENTRY_TYPE, Answers.BID)
            .character(Tags.MD_ENTRY_TYPE, Answers.OFFER)
            .character(Tags.MD_ENTRY_TYPE, Answers.TRADE)
            .number(Tags.NO_RELATED_SYM, 1);
    Symbols.write(request, symbol, FixVersion.FIX42);
    return request;
  }

  private static FixWriter naming(String type, Child child, String clOrdId) {
    FixWriter message = new FixWriter(type).text(Tags.CL_ORD_ID, clOrdId);
    Symbols.write(message, child.symbol(), FixVersion.FIX42);
    return message.character(Tags.SIDE, Sides.code(child.marking()));
  }
}
