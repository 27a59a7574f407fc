package fixvenue.core.book;

import fixvenue.core.market.Side;
import fixvenue.core.message.Event;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One session's ClOrdIDs for the trading day. */
public final class Blotter {
  final String session;
  ClOrdIds orders = new ClOrdIds();
  final Map<String, Event.Rejected> rejections = new HashMap<>();
  final Map<Side, SeenOrders> seenOpen = new EnumMap<>(Side.class);
  int open;

  Blotter(String session) {
    this.session = session;
  }

  /** Gives an order one more ClOrdID. */
  void alias(String clOrdId, Order order) {
    orders.add(clOrdId, order);
    order.aliased = true;
  }

  /** The order that a ClOrdID entered, replaced or asked to cancel. */
  public @Nullable Order find(String clOrdId) {
    return orders.find(clOrdId);
  }

  /** The latest rejection of a new order with this ClOrdID, which stays free for use. */
  public Event.@Nullable Rejected rejection(String clOrdId) {
    return rejections.get(clOrdId);
  }

  public int openOrders() {
    return open;
  }

  /** Releases all but the orders that are waiting for children. */
  void endDay() {
    ClOrdIds today = orders;
    orders = new ClOrdIds();
    today.forEach(
        (id, order) -> {
          if (order.hasChildrenOut()) {
            orders.add(id, order);
          }
        });
    rejections.clear();
    seenOpen.clear();
  }
}
