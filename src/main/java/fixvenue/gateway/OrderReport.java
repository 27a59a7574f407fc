package fixvenue.gateway;

import fixvenue.core.market.Prices;
import fixvenue.core.message.Cause;
import fixvenue.core.order.Fill;
import fixvenue.core.order.OrderState;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Symbols;
import fixvenue.fix.Tags;

/** An ExecutionReport about an order that was accepted, while it is being written. */
final class OrderReport {
  private final Recipient to;
  private final FixWriter out;
  private final boolean dialect;

  /**
   * Writes what every such report has, but for tags 11 and 41.
   *
   * @param memo the order's
   * @param asked the memo of the request that is being answered, or the order's again
   */
  OrderReport(Recipient to, ExecKind kind, Cause cause, OrderState order, Memo memo, Memo asked) {
    this.to = to;
    dialect = to.takesDialect(memo) || to.takesDialect(asked);
    out = to.start(MsgTypes.EXECUTION_REPORT, order.owner(), asked.hasAddress() ? asked : memo);
    out.number(Tags.ORDER_ID, order.id()).number(Tags.EXEC_ID, cause.number());
    kind.write(out, to, Codes.STATUS.code(order.status()), order.leaves());
    out.text(Tags.ACCOUNT, memo.account().isEmpty() ? asked.account() : memo.account());
    Symbols.write(out, order.symbol(), to.version());
    Terms.write(out, order.marking(), order.quantity(), order.limit(), order.instructions());
    repeat(memo);
    if (to.speaks42() && !kind.hasFill()) {
      out.number(Tags.LAST_SHARES, 0).number(Tags.LAST_PX, 0);
    }
    out.number(Tags.LEAVES_QTY, order.leaves())
        .number(Tags.CUM_QTY, order.filled())
        .decimal(Tags.AVG_PX, order.averagePrice())
        .time(Tags.TRANSACT_TIME, cause.time());
  }

  private void repeat(Memo memo) {
    if (dialect || !ExecInst.isDialect(memo.execInst(), to.version())) {
      out.text(Tags.EXEC_INST, memo.execInst());
    }
    out.text(
            to.speaks42() ? Tags.RULE_80A : Tags.ORDER_CAPACITY,
            memo.fields().get(Tags.RULE_80A, ""))
        .text(Tags.OPEN_CLOSE, memo.fields().get(Tags.OPEN_CLOSE, ""));
    if (dialect) {
      out.append(memo.venueFields());
    }
  }

  /** {@code original} is empty unless a cancel or replace is being answered. */
  OrderReport ids(String clOrdId, String original) {
    out.text(Tags.CL_ORD_ID, clOrdId).text(Tags.ORIG_CL_ORD_ID, original);
    return this;
  }

  /** Adds the prices of an order that is on the book. */
  OrderReport prices(OrderState order) {
    if (dialect && order.resting()) {
      out.decimal(Tags.WORKING_PRICE, order.ranked());
      if (order.display() != Prices.NONE) {
        out.decimal(Tags.DISPLAY_PRICE, order.display());
      }
    }
    return this;
  }

  /** {@code ourName} stands as the contra broker of a trade on our book. */
  OrderReport fill(Fill fill, String ourName) {
    out.number(Tags.LAST_SHARES, fill.size())
        .decimal(Tags.LAST_PX, fill.price())
        .number(Tags.NO_CONTRA_BROKERS, 1)
        .text(Tags.CONTRA_BROKER, fill.venue().isEmpty() ? ourName : fill.venue());
    if (!to.speaks42()) {
      Codes.STANDARD_LIQUIDITY.write(out, fill.liquidity());
    }
    if (to.version() == FixVersion.FIX50SP2) {
      out.number(Tags.TRD_MATCH_ID, fill.tradeId());
    }
    if (dialect) {
      Codes.LIQUIDITY.write(out, fill.liquidity());
      out.decimal(Tags.ACCESS_FEE, fill.fee());
    }
    return this;
  }

  FixWriter out() {
    return out;
  }
}
