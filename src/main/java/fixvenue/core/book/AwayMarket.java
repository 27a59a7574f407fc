package fixvenue.core.book;

import fixvenue.core.market.AwayBook;
import fixvenue.core.market.Depth;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** The away venues' books in one symbol, and their best quotes. */
public final class AwayMarket {
  private final AwayVenues venues;
  private final Map<String, AwayBook> books = new TreeMap<>();
  private final Best bids = new Best(Side.BUY);
  private final Best asks = new Best(Side.SELL);

  AwayMarket(AwayVenues venues) {
    this.venues = venues;
  }

  public Collection<AwayBook> books() {
    return books.values();
  }

  public Depth depth(String venue, Side side) {
    AwayBook book = books.get(venue);
    return book == null ? Depth.EMPTY : book.side(side);
  }

  /** Q3: a venue's depth, or none if it is under self-help. */
  public Depth protectedDepth(String venue, Side side) {
    return venues.isProtected(venue) ? depth(venue, side) : Depth.EMPTY;
  }

  public long bestProtected(Side side) {
    return (side == Side.BUY ? bids : asks).ofProtected;
  }

  /** Q4: the best quote, protected or not. */
  public long best(Side side) {
    return (side == Side.BUY ? bids : asks).ofAll;
  }

  void put(AwayBook book) {
    books.put(book.venue(), book);
    refresh();
  }

  /** Follows a change of the venues. One that is down has no book (Q3). */
  void venuesChanged() {
    books.keySet().removeIf(venue -> !venues.isUp(venue));
    refresh();
  }

  private void refresh() {
    bids.clear();
    asks.clear();
    for (AwayBook book : books.values()) {
      boolean isProtected = venues.isProtected(book.venue());
      bids.include(book, isProtected);
      asks.include(book, isProtected);
    }
  }

  private static final class Best {
    private final Side side;
    private long ofAll;
    private long ofProtected;

    Best(Side side) {
      this.side = side;
    }

    void clear() {
      ofAll = Prices.NONE;
      ofProtected = Prices.NONE;
    }

    void include(AwayBook book, boolean isProtected) {
      long price = book.side(side).quote().price();
      ofAll = side.better(ofAll, price);
      ofProtected = side.better(ofProtected, isProtected ? price : Prices.NONE);
    }
  }
}
