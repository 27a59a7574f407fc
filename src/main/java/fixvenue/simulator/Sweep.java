package fixvenue.simulator;

import fixvenue.core.market.Side;
import java.util.ArrayList;
import java.util.List;

/**
 * An order's way through a book: by price, and at each price the displayed size before the hidden,
 * at the book's prices and within the order's limit.
 *
 * @param book what is left
 */
record Sweep(List<Trade> trades, SimulatedBook book) {
  /** However small a fill is asked to be, an order is cut into about this many at most. */
  private static final int MAX_PIECES = 1000;

  /** {@code fillSize} is the most shares in one trade, or 0 for no limit. */
  static Sweep of(Terms order, SimulatedBook book, int fillSize) {
    Side resting = order.contra();
    int piece =
        fillSize == 0 ? order.size() : Math.max(fillSize, (order.size() - 1) / MAX_PIECES + 1);
    List<Trade> trades = new ArrayList<>(2);
    List<BookLevel> rest = new ArrayList<>(book.side(resting));
    int open = order.size();
    for (int i = 0; i < rest.size() && open > 0; i++) {
      BookLevel level = rest.get(i);
      if (!resting.reaches(level.price(), order.price())) {
        break;
      }
      int displayed = Math.min(open, level.size());
      int hidden = Math.min(open - displayed, level.hidden());
      trade(trades, level.price(), displayed, piece);
      trade(trades, level.price(), hidden, piece);
      open -= displayed + hidden;
      rest.set(i, new BookLevel(level.price(), level.size() - displayed, level.hidden() - hidden));
    }
    return new Sweep(List.copyOf(trades), trades.isEmpty() ? book : book.with(resting, rest));
  }

  private static void trade(List<Trade> trades, long price, int shares, int piece) {
    for (int left = shares; left > 0; left -= piece) {
      trades.add(new Trade(price, Math.min(left, piece)));
    }
  }
}
