package fixvenue.journal;

import fixvenue.core.market.Marking;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.OrderTerms;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Route;
import org.jspecify.annotations.Nullable;

/** An order's state as format 1 stores it: one record, with the terms inside. It is only read. */
record FlatOrderState(
    long id,
    Owner owner,
    String clOrdId,
    String memo,
    String symbol,
    Marking marking,
    Instructions instructions,
    int quantity,
    long limit,
    int filled,
    long notional,
    int leaves,
    boolean resting,
    int shown,
    long ranked,
    long display,
    long target,
    long timestamp,
    boolean shownAboveBid,
    @Nullable Route route) {
  static final String STORED_NAME = "OrderState";

  OrderState upgrade() {
    return OrderState.of(
        new OrderTerms(id, owner, clOrdId, memo, symbol, marking, instructions, quantity, limit),
        filled,
        notional,
        leaves,
        resting,
        shown,
        ranked,
        display,
        target,
        timestamp,
        shownAboveBid,
        route);
  }
}
