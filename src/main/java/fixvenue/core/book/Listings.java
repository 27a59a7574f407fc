package fixvenue.core.book;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The listings by symbol. A ticker is looked up as a number: with thousands listed, following a
 * map's entry to its key and the key to its text would cost more than matching the order.
 */
final class Listings {
  private static final long NO_TICKER = 0;

  private final Map<String, Listing> bySymbol = new LinkedHashMap<>();
  private final Long2ObjectHashMap<Listing> byTicker = new Long2ObjectHashMap<>();

  /** Requests for a symbol often come in runs. */
  private @Nullable Listing latest;

  @Nullable Listing find(String symbol) {
    if (latest == null || !symbol.equals(latest.symbol())) {
      latest = lookUp(symbol);
    }
    return latest;
  }

  /** Leaves {@link #latest} alone, which would make each lookup wait for the one before. */
  @Nullable Listing[] findEach(String[] symbols, int count) {
    @Nullable Listing[] found = new Listing[count];
    for (int i = 0; i < count; i++) {
      found[i] = lookUp(symbols[i]);
    }
    return found;
  }

  /** In the order of their listing. */
  Collection<Listing> all() {
    return bySymbol.values();
  }

  void add(Listing listing) {
    bySymbol.put(listing.symbol(), listing);
    long ticker = ticker(listing.symbol());
    if (ticker != NO_TICKER) {
      byTicker.put(ticker, listing);
    }
  }

  private @Nullable Listing lookUp(String symbol) {
    long ticker = ticker(symbol);
    return ticker == NO_TICKER ? bySymbol.get(symbol) : byTicker.get(ticker);
  }

  /** A one, then up to ten characters in six bits each: those from the space to the underscore. */
  private static long ticker(String symbol) {
    if (symbol.length() > 10) {
      return NO_TICKER;
    }
    long ticker = 1;
    int seen = 0;
    for (int i = 0; i < symbol.length(); i++) {
      int code = symbol.charAt(i) - ' ';
      seen |= code;
      ticker = (ticker << 6) | code;
    }
    return seen >>> 6 == 0 ? ticker : NO_TICKER;
  }
}
