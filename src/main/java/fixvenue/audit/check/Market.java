package fixvenue.audit.check;

import fixvenue.core.market.AwayBook;
import fixvenue.core.market.AwayVenue;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Level;
import fixvenue.core.market.Marking;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

/** One symbol as the records show it. Quotes are added up again from displayed sizes (Q2). */
final class Market {
  private final Map<String, AwayVenue> venues;
  private final Map<String, AwayBook> away = new HashMap<>();
  private final Queue bids = new Queue(Way.BID);
  private final Queue offers = new Queue(Way.OFFER);
  InstrumentState state;

  Market(InstrumentState state, Map<String, AwayVenue> venues) {
    this.state = state;
    this.venues = venues;
  }

  Queue queue(Way way) {
    return way == Way.BID ? bids : offers;
  }

  void show(AwayBook book) {
    away.put(book.venue(), book);
  }

  void forget(String venue) {
    away.remove(venue);
  }

  boolean restricts(Marking marking) {
    return state.restrictedDays() > 0 && marking == Marking.SHORT;
  }

  /** Q3: each protected quote on one side, by venue. */
  Map<String, Level> protectedQuotes(Way way) {
    Map<String, Level> quotes = new TreeMap<>();
    for (AwayBook book : away.values()) {
      AwayVenue venue = venues.get(book.venue());
      if (venue != null && !venue.selfHelp()) {
        quotes.put(book.venue(), quote(book, way));
      }
    }
    return quotes;
  }

  Touch touch() {
    long ownBid = quote(bids.depth().iterator()).price();
    long nbb = ownBid;
    for (AwayBook book : away.values()) {
      nbb = Math.max(nbb, quote(book, Way.BID).price());
    }
    long ownOffer = quote(offers.depth().iterator()).price();
    return new Touch(bestProtected(Way.BID), bestProtected(Way.OFFER), ownBid, ownOffer, nbb);
  }

  private long bestProtected(Way way) {
    return protectedQuotes(way).values().stream().mapToLong(Level::price).reduce(0, way::best);
  }

  private Level quote(AwayBook book, Way way) {
    return quote((way == Way.BID ? book.bids() : book.asks()).levels().iterator());
  }

  private Level quote(Iterator<Level> bestFirst) {
    long size = 0;
    while (bestFirst.hasNext()) {
      Level level = bestFirst.next();
      size += level.size();
      if (size >= state.instrument().roundLot()) {
        return new Level(level.price(), size);
      }
    }
    return new Level(0, 0);
  }
}
