package fixvenue.core.rules;

import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.order.Reason;

/** X3 and X4: the prices that one check of the book may trade at. */
final class Bounds {
  private final Side side;
  private final boolean asIso;
  private long floor;
  private long ceiling;
  private Quotes quotes;

  Bounds(Side side, Quotes quotes, boolean asIso) {
    this.side = side;
    this.asIso = asIso;
    begin(quotes);
  }

  void begin(Quotes present) {
    quotes = present;
    boolean excepted = present.phase() == Phase.REGULAR && (asIso || present.crossed());
    floor = excepted ? Prices.NONE : present.away(side);
    ceiling = excepted ? Prices.NONE : present.away(side.contra());
  }

  /** The quotes as they stood when the check began. */
  Quotes quotes() {
    return quotes;
  }

  /** H1 takes effect at once, even within a check. */
  void restrict() {
    if (!quotes.restricted()) {
      quotes =
          new Quotes(
              quotes.awayBid(),
              quotes.awayOffer(),
              quotes.ownBid(),
              quotes.ownOffer(),
              quotes.nbb(),
              quotes.nbo(),
              quotes.phase(),
              true);
    }
  }

  /** R5: every away quote better than {@code price} is being swept. */
  void sweptTo(long price) {
    if (quotes.phase() == Phase.REGULAR && side.crosses(price, ceiling)) {
      ceiling = price;
    }
  }

  /** The away quote that a trade at this price would pass through, or none. */
  long tradedThrough(long price) {
    if (side.crosses(price, ceiling)) {
      return ceiling;
    }
    return side.crosses(floor, price) ? floor : Prices.NONE;
  }

  /** For a buy, the highest price up to {@code limit} that passes through no away offer. */
  long furthest(long limit) {
    return side.worse(limit, ceiling);
  }

  /** The exception that a trade at this price relies on, or else {@code plain}. */
  Reason reason(long price, Reason plain) {
    if (!side.crosses(price, quotes.away(side.contra()))
        && !side.crosses(quotes.away(side), price)) {
      return plain;
    }
    if (asIso) {
      return Reason.TRADED_AS_ISO;
    }
    return quotes.crossed() ? Reason.TRADED_IN_CROSSED_MARKET : Reason.TRADED_WHILE_SWEEPING;
  }
}
