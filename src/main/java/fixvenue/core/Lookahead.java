package fixvenue.core;

import fixvenue.core.book.BookSide;
import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.book.State;
import fixvenue.core.market.Side;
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

  // New for each fetch. Under G1 a store into an old array is a fence, and no read overlaps one.
  private String[] symbols = new String[REQUESTS];
  private Side[] sides = new Side[REQUESTS];
  private @Nullable Order[] orders = new Order[REQUESTS];

  private final long[] limits = new long[REQUESTS];
  private int symbolCount;
  private int orderCount;

  /** What was read goes here, or the compiler would drop the reads. */
  @SuppressWarnings("UnusedVariable")
  private long sum;

  Lookahead(State state) {
    this.state = state;
  }

  /** An order with no limit is expected to trade. */
  public void newOrder(String symbol, Side side, long limit) {
    if (symbolCount < REQUESTS) {
      limits[symbolCount] = limit;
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
    @Nullable BookSide[] books = namedBooks();
    long read = 0;
    for (BookSide book : books) {
      read += book == null ? 0 : book.touchNeighbours();
    }
    for (BookSide book : books) {
      read += book == null ? 0 : book.touchQueues();
    }
    for (BookSide book : books) {
      read += book == null ? 0 : book.touchRest();
    }
    for (Order maker : makers(books)) {
      read += maker == null ? 0 : maker.touchAsMaker();
    }
    for (int i = 0; i < orderCount; i++) {
      Order order = orders[i];
      read += order == null ? 0 : order.touch();
    }
    sum += read;
    forget();
  }

  /** Null stands for a symbol or an order that is not known. */
  private @Nullable BookSide[] namedBooks() {
    @Nullable BookSide[] books = new BookSide[symbolCount + orderCount];
    for (int i = 0; i < orderCount; i++) {
      Order order = orders[i];
      books[symbolCount + i] = order == null ? null : order.own();
    }
    @Nullable Listing[] listings = state.listings(symbols, symbolCount);
    for (int i = 0; i < symbolCount; i++) {
      Listing listing = listings[i];
      books[i] = listing == null ? null : listing.side(sides[i]);
    }
    return books;
  }

  /** For each new order, the one that it would trade with first, or null. */
  private @Nullable Order[] makers(@Nullable BookSide[] books) {
    @Nullable Order[] makers = new Order[symbolCount];
    for (int i = 0; i < symbolCount; i++) {
      BookSide book = books[i];
      makers[i] = book == null ? null : book.likelyMaker(limits[i]);
    }
    return makers;
  }

  private void forget() {
    symbols = new String[REQUESTS];
    sides = new Side[REQUESTS];
    orders = new Order[REQUESTS];
    symbolCount = 0;
    orderCount = 0;
  }
}
