package fixvenue.gateway.feed;

import fixvenue.fix.FixMessage;
import fixvenue.fix.Tags;
import java.util.HashSet;
import java.util.Set;

/**
 * What a MarketDataRequest asks for, in each of its symbols.
 *
 * @param types the values of tag 269
 * @param levels how many prices of each side
 */
record BookRequest(
    Subscriber from, String id, Set<Character> types, int levels, boolean incremental) {
  static final int EVERY_LEVEL = Integer.MAX_VALUE;

  static BookRequest read(Subscriber from, FixMessage message) {
    int depth = message.whole(Tags.MARKET_DEPTH, 0);
    if (depth < 0) {
      throw message.bad(Tags.MARKET_DEPTH, "is negative");
    }
    if (message.choice(Tags.AGGREGATED_BOOK, "YN", 'Y') == 'N') {
      throw message.bad(Tags.AGGREGATED_BOOK, "is not offered: the book is given by price");
    }
    Set<Character> types = new HashSet<>();
    message
        .entries(Tags.MD_ENTRY_TYPE)
        .forEach(entry -> types.add(entry.choice(Tags.MD_ENTRY_TYPE, "012")));
    return new BookRequest(
        from,
        message.text(Tags.MD_REQ_ID),
        types.isEmpty() ? Set.of('0', '1', '2') : types,
        depth == 0 ? EVERY_LEVEL : depth,
        message.choice(Tags.MD_UPDATE_TYPE, "01", '1') == '1');
  }

  boolean wants(char type) {
    return types.contains(type);
  }
}
