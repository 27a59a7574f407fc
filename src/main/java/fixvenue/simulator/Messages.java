package fixvenue.simulator;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Sides;
import fixvenue.fix.Symbols;
import fixvenue.fix.Tags;
import java.util.ArrayList;
import java.util.List;

/** The FIX 4.2 that a simulated venue reads and writes. */
final class Messages {
  private static final int MAX_CL_ORD_ID = 64;
  private static final String NO_ORDER_ID = "NONE";
  private static final char NEW = '0';
  private static final char PARTIALLY_FILLED = '1';
  private static final char FILLED = '2';
  private static final char CANCELLED = '4';
  private static final char REJECTED = '8';
  private static final char PENDING_NEW = 'A';
  private static final char STATUS = '3';
  private static final int UNKNOWN_ORDER = 5;
  private static final int UNSUPPORTED_MESSAGE_TYPE = 3;

  private Messages() {}

  static Terms order(FixMessage order) {
    String clOrdId = order.text(Tags.CL_ORD_ID);
    if (clOrdId.length() > MAX_CL_ORD_ID) {
      throw order.bad(Tags.CL_ORD_ID, "is longer than " + MAX_CL_ORD_ID + " characters");
    }
    long price = order.decimal(Tags.PRICE);
    if (price <= 0 || price > Prices.MAX) {
      throw order.bad(Tags.PRICE, "is out of range");
    }
    int size = order.whole(Tags.ORDER_QTY);
    if (size < 1 || size > 999_999) {
      throw order.bad(Tags.ORDER_QTY, "is not from 1 to 999999");
    }
    return new Terms(
        clOrdId,
        Symbols.read(order),
        String.valueOf(Sides.code(Sides.read(order))),
        price,
        size,
        order.get(Tags.EXEC_INST, "").contains("f"),
        String.valueOf(order.choice(Tags.TIME_IN_FORCE, "0123456", '0')));
  }

  /** The whole displayed book. */
  static FixWriter snapshot(String symbol, SimulatedBook book) {
    FixWriter entries = new FixWriter(MsgTypes.SNAPSHOT);
    int count = 0;
    for (Side side : Side.values()) {
      for (BookLevel level : book.side(side)) {
        if (level.size() > 0) {
          count++;
          entries
              .character(Tags.MD_ENTRY_TYPE, side == Side.BUY ? '0' : '1')
              .decimal(Tags.MD_ENTRY_PX, level.price())
              .number(Tags.MD_ENTRY_SIZE, level.size());
        }
      }
    }
    FixWriter snapshot = new FixWriter(MsgTypes.SNAPSHOT);
    Symbols.write(snapshot, symbol, FixVersion.FIX42);
    return snapshot.number(Tags.NO_MD_ENTRIES, count).append(entries);
  }

  static FixWriter print(String symbol, Trade trade) {
    FixWriter print =
        new FixWriter(MsgTypes.INCREMENTAL_REFRESH)
            .number(Tags.NO_MD_ENTRIES, 1)
            .character(Tags.MD_UPDATE_ACTION, NEW)
            .character(Tags.MD_ENTRY_TYPE, '2');
    Symbols.write(print, symbol, FixVersion.FIX42);
    return print.decimal(Tags.MD_ENTRY_PX, trade.price()).number(Tags.MD_ENTRY_SIZE, trade.size());
  }

  /** An order's reports so far: its fills, then its end unless the last fill was that. */
  static List<FixWriter> reports(Ticket ticket, boolean again) {
    Terms terms = ticket.terms();
    List<FixWriter> reports = new ArrayList<>();
    int filled = 0;
    long notional = 0;
    for (Trade fill : ticket.fills()) {
      filled += fill.size();
      notional += fill.size() * fill.price();
      char state = filled == terms.size() ? FILLED : PARTIALLY_FILLED;
      String execId = terms.clOrdId() + "." + (reports.size() + 1);
      reports.add(
          report(terms, again, execId, NEW, state, filled, notional)
              .number(Tags.LAST_SHARES, fill.size())
              .decimal(Tags.LAST_PX, fill.price()));
    }
    if (filled < terms.size() && ticket.stage() != Ticket.Stage.WORKING) {
      reports.add(
          report(terms, again, terms.clOrdId() + ".0", NEW, state(ticket), filled, notional)
              .text(Tags.TEXT, ticket.rejection()));
    }
    return reports;
  }

  static FixWriter status(Ticket ticket) {
    return report(
        ticket.terms(), false, "0", STATUS, state(ticket), ticket.filled(), ticket.notional());
  }

  /** The answer to a status request for an order that never arrived. */
  static FixWriter unknown(FixMessage request) {
    return refusal(request, STATUS, "unknown order").number(Tags.ORD_REJ_REASON, UNKNOWN_ORDER);
  }

  /** The answer to an order that cannot be read. */
  static FixWriter unreadable(FixMessage order, String reason) {
    return refusal(order, NEW, reason);
  }

  static FixWriter noMarketData(FixMessage request, String reason) {
    return new FixWriter(MsgTypes.MARKET_DATA_REJECT)
        .text(Tags.MD_REQ_ID, request.get(Tags.MD_REQ_ID, ""))
        .text(Tags.TEXT, reason);
  }

  static FixWriter unsupported(FixMessage message) {
    return new FixWriter(MsgTypes.BUSINESS_REJECT)
        .text(Tags.REF_SEQ_NUM, message.text(Tags.MSG_SEQ_NUM))
        .text(Tags.REF_MSG_TYPE, message.type())
        .number(Tags.BUSINESS_REJECT_REASON, UNSUPPORTED_MESSAGE_TYPE);
  }

  /** Adds private tags, and one from a later version of FIX. */
  static FixWriter withUnknownTags(FixWriter message) {
    return message.text(7777, "private").text(1057, "Y").text(29_999, "x=y");
  }

  private static char state(Ticket ticket) {
    if (ticket.stage() == Ticket.Stage.WAITING) {
      return PENDING_NEW;
    }
    if (ticket.stage() == Ticket.Stage.WORKING) {
      return ticket.fills().isEmpty() ? NEW : PARTIALLY_FILLED;
    }
    if (!ticket.rejection().isEmpty()) {
      return REJECTED;
    }
    return ticket.filled() == ticket.terms().size() ? FILLED : CANCELLED;
  }

  private static FixWriter report(
      Terms terms, boolean again, String execId, char kind, char state, int filled, long notional) {
    FixWriter report = new FixWriter(MsgTypes.EXECUTION_REPORT);
    if (again) {
      report.flag(Tags.POSS_RESEND, true);
    }
    identify(report, terms.clOrdId(), terms.clOrdId(), execId, kind, state);
    Symbols.write(report, terms.symbol(), FixVersion.FIX42);
    boolean open = state == NEW || state == PARTIALLY_FILLED || state == PENDING_NEW;
    return report
        .text(Tags.SIDE, terms.side())
        .number(Tags.ORDER_QTY, terms.size())
        .number(Tags.LEAVES_QTY, open ? terms.size() - filled : 0)
        .number(Tags.CUM_QTY, filled)
        .decimal(Tags.AVG_PX, Prices.average(notional, filled));
  }

  private static FixWriter refusal(FixMessage request, char kind, String reason) {
    FixWriter report = new FixWriter(MsgTypes.EXECUTION_REPORT);
    String execId = kind == STATUS ? "0" : "R" + request.text(Tags.MSG_SEQ_NUM);
    identify(report, NO_ORDER_ID, request.get(Tags.CL_ORD_ID, ""), execId, kind, REJECTED);
    return report
        .text(Tags.SYMBOL, request.get(Tags.SYMBOL, ""))
        .text(Tags.SIDE, request.get(Tags.SIDE, ""))
        .number(Tags.LEAVES_QTY, 0)
        .number(Tags.CUM_QTY, 0)
        .number(Tags.AVG_PX, 0)
        .text(Tags.TEXT, reason);
  }

  private static void identify(
      FixWriter report, String orderId, String clOrdId, String execId, char kind, char state) {
    report
        .text(Tags.ORDER_ID, orderId)
        .text(Tags.CL_ORD_ID, clOrdId)
        .text(Tags.EXEC_ID, execId)
        .character(Tags.EXEC_TRANS_TYPE, kind)
        .character(Tags.EXEC_TYPE, state)
        .character(Tags.ORD_STATUS, state);
  }
}
