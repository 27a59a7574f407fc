package fixvenue.core;

import fixvenue.core.book.BookSide;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.book.State;
import fixvenue.core.market.Side;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Brings the orders and books that the next few requests name into the processor's cache. Taken one
 * by one, each request would wait for memory a dozen times; read in short loops, they wait
 * together. It changes no outcome, so a request that never comes, or comes unannounced, does no
 * harm.
 */
public final class Lookahead {
  /** More are ignored: the first would be leaving the cache before their turn. */
  public static final int REQUESTS = 32;

  private final State state;
  private final String[] symbols = new String[REQUESTS];
  private final Side[] sides = new Side[REQUESTS];
  private final @Nullable Listing[] listings = new Listing[REQUESTS];
  private final @Nullable BookSide[] books = new BookSide[2 * REQUESTS];
  private final @Nullable Order[] orders = new Order[REQUESTS];
  private int symbolCount;
  private int orderCount;

  /** What was read goes here, or the compiler would drop the reads. */
  @SuppressWarnings("UnusedVariable")
  private long sum;

  Lookahead(State state) {
    this.state = state;
  }

  public void newOrder(String symbol, Side side) {
    if (symbolCount < REQUESTS) {
      sides[symbolCount] = side;
      symbols[symbolCount++] = symbol;
    }
  }

  public void amendment(String session, String origClOrdId) {
    if (orderCount < REQUESTS) {
      orders[orderCount++] = state.orders().blotter(session).find(origClOrdId);
    }
  }

  /** Reads what has been named since the last call. */
  public void fetch() {
    long read = 0;
    int count = 0;
    for (int i = 0; i < orderCount; i++) {
      Order order = orders[i];
      if (order != null) {
        read += order.touch();
        books[count++] = order.own();
      }
    }
    for (int i = 0; i < symbolCount; i++) {
      listings[i] = state.listing(symbols[i]);
    }
    for (int i = 0; i < symbolCount; i++) {
      Listing listing = listings[i];
      books[count++] = listing == null ? null : listing.side(sides[i]);
    }
    for (int i = 0; i < count; i++) {
      BookSide book = books[i];
      read += book == null ? 0 : book.touch();
    }
    sum += read;
    Arrays.fill(orders, 0, orderCount, null);
    Arrays.fill(listings, 0, symbolCount, null);
    Arrays.fill(books, 0, count, null);
    orderCount = 0;
    symbolCount = 0;
  }
}
