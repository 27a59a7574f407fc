package fixvenue.audit.recorder;

import fixvenue.core.ExchangeView;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.order.OrderState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The step that checks a book, in priority. */
final class BookCheck {
  /** A longer side would make a line that nobody could read. */
  private static final int MOST_ROWS = 50;

  private BookCheck() {}

  static void write(Draft draft, String symbol, ExchangeView recorded, OpenOrders orders) {
    List<String> sides = new ArrayList<>();
    for (Side side : Side.values()) {
      List<OrderState> book = recorded.book(symbol, side, MOST_ROWS + 1);
      String rows =
          book.size() > MOST_ROWS
              ? "any"
              : book.stream()
                  .filter(orders::includes)
                  .map(order -> row(draft, order))
                  .collect(Collectors.joining(",\n    "));
      if (!rows.isEmpty()) {
        sides.add((side == Side.BUY ? "bid " : "ask ") + rows);
      }
    }
    draft.add(
        "book", draft.symbol(symbol), sides.isEmpty() ? "empty" : String.join(" \\\n    ", sides));
  }

  private static String row(Draft draft, OrderState order) {
    String row =
        draft.name(order.clOrdId())
            + " "
            + Expectations.sizeAtPrice(order.leaves(), order.ranked());
    if (order.display() == Prices.NONE) {
      return row + " hidden";
    }
    return order.slid() ? row + " shown " + Prices.format(order.display()) : row;
  }
}
