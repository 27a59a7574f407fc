package fixvenue.core.desk;

import static java.util.Objects.requireNonNull;

import fixvenue.core.book.EventLog;
import fixvenue.core.book.Order;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Command;
import fixvenue.core.order.Fill;
import fixvenue.core.order.Reason;
import java.util.List;

/** The operator's commands about members' orders and trades. */
public final class TradeDesk {
  private final Floor floor;
  private final EventLog log;

  public TradeDesk(Floor floor) {
    this.floor = floor;
    log = floor.log;
  }

  public void cancel(Command.CancelOrders cancel) {
    List<Order> selected = floor.select(cancel);
    if (selected.isEmpty() && cancel.orderId() != 0) {
      log.refuse(true, "there is no open order " + cancel.orderId());
    }
    floor.end(selected, cancel.reason());
  }

  public void bust(Command.Bust bust) {
    for (Fill fill : standingFills(bust.tradeId())) {
      amend(fill, fill.price(), 0, Reason.BUSTED);
    }
  }

  public void correct(Command.Correct correct) {
    List<Fill> fills = standingFills(correct.tradeId());
    if (fills.isEmpty()) {
      return;
    }
    Fill was = fills.get(0);
    long price = correct.price() == Prices.NONE ? was.price() : correct.price();
    int size = correct.size() == 0 ? was.size() : correct.size();
    if (price < 0 || price > Prices.MAX) {
      log.refuse(false, "the price must be above 0 and at most " + Prices.format(Prices.MAX));
    } else if (size < 0 || size > was.size()) {
      log.refuse(false, "the size must be from 1 to the trade's " + was.size());
    } else if (price == was.price() && size == was.size()) {
      log.refuse(false, "the correction changes neither the price nor the size");
    } else if (fills.stream().anyMatch(fill -> breaksLimit(fill, price))) {
      log.refuse(false, Prices.format(price) + " is beyond the limit of an order in the trade");
    } else {
      fills.forEach(fill -> amend(fill, price, size, Reason.CORRECTED));
    }
  }

  /** A replace may have moved the limit past the fill, whose own price is still good. */
  private boolean breaksLimit(Fill fill, long price) {
    Order order = order(fill);
    return order.limit() != Prices.NONE
        && order.side().crosses(price, order.side().better(order.reach(), fill.price()));
  }

  private List<Fill> standingFills(long tradeId) {
    List<Fill> fills = floor.state.executions().trade(tradeId);
    if (fills.isEmpty()) {
      log.refuse(true, "there is no trade " + tradeId + " today");
    } else if (fills.get(0).size() == 0) {
      log.refuse(false, "trade " + tradeId + " has already been busted");
      return List.of();
    }
    return fills;
  }

  private void amend(Fill fill, long price, int size, Reason reason) {
    Order order = order(fill);
    floor.ledger.amend(
        order, fill, price, size, log.cause(reason, order.listing().quotes(), price));
  }

  private Order order(Fill fill) {
    return requireNonNull(floor.state.orders().find(fill.orderId()));
  }
}
