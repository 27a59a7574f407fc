package fixvenue.core.desk;

import fixvenue.core.book.EventLog;
import fixvenue.core.book.Listing;
import fixvenue.core.market.AwayBook;
import fixvenue.core.market.AwayVenue;
import fixvenue.core.market.Depth;
import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.market.Ticks;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Reason;
import fixvenue.core.rules.ShortSales;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the away venues say: quotes, prints, their links' state, and answers to children. */
public final class AwayDesk {
  private final Floor floor;
  private final EventLog log;

  public AwayDesk(Floor floor) {
    this.floor = floor;
    log = floor.log;
  }

  public void quote(Command.AwayQuote quote) {
    Listing listing = listingAt(quote.venue(), quote.symbol());
    if (listing == null) {
      return;
    }
    if (!floor.state.venues().isUp(quote.venue())) {
      log.refuse(false, quote.venue() + " is down, and has no quotes");
      return;
    }
    Depth oldBids = listing.away().depth(quote.venue(), Side.BUY);
    Depth oldAsks = listing.away().depth(quote.venue(), Side.SELL);
    long version = log.nextNumber();
    Depth bids = depth(listing, Side.BUY, quote.bids(), oldBids, version);
    Depth asks = depth(listing, Side.SELL, quote.asks(), oldAsks, version);
    if (bids.equals(oldBids) && asks.equals(oldAsks)) {
      return;
    }
    log.emit(
        new Event.AwayQuoted(
            log.cause(Reason.RECORDED, null),
            listing.symbol(),
            new AwayBook(quote.venue(), bids, asks)));
    if (asks.version() == version) {
      floor.recycler.quoteChanged(listing, quote.venue(), Side.SELL);
    }
    if (bids.version() == version) {
      floor.recycler.quoteChanged(listing, quote.venue(), Side.BUY);
    }
    floor.upkeep.run(listing);
  }

  public void trade(Command.AwayTrade trade) {
    Listing listing = listingAt(trade.venue(), trade.symbol());
    if (listing == null) {
      return;
    }
    if (trade.price() <= 0 || trade.price() > Prices.MAX || trade.size() <= 0) {
      log.refuse(false, "a trade needs a price and a size above 0");
      return;
    }
    log.emit(
        new Event.AwayTraded(
            log.cause(Reason.RECORDED, listing),
            trade.venue(),
            listing.symbol(),
            trade.price(),
            trade.size()));
    ShortSales.traded(log, listing, trade.price());
    floor.upkeep.run(listing);
  }

  public void link(Command.AwayLink link) {
    AwayVenue venue = floor.venueOrRefuse(link.venue());
    if (venue != null && venue.up() != link.up()) {
      change(
          new AwayVenue(venue.name(), venue.assetClass(), link.up(), venue.selfHelp()),
          Reason.RECORDED);
    }
  }

  public void selfHelp(Command.SelfHelp selfHelp) {
    AwayVenue venue = floor.venueOrRefuse(selfHelp.venue());
    if (venue != null && venue.selfHelp() != selfHelp.active()) {
      change(
          new AwayVenue(venue.name(), venue.assetClass(), venue.up(), selfHelp.active()),
          Reason.OPERATOR);
    }
  }

  public void report(Command.ChildReport report) {
    bringUpToDate(floor.answers.report(report));
  }

  public void writeOff(Command.WriteOff writeOff) {
    bringUpToDate(floor.answers.writeOff(writeOff.childId()));
  }

  private void bringUpToDate(@Nullable Listing listing) {
    if (listing != null) {
      floor.upkeep.run(listing);
    }
  }

  private void change(AwayVenue venue, Reason reason) {
    log.emit(new Event.AwayVenueChanged(log.cause(reason, null), venue));
    for (Listing listing : floor.state.listings()) {
      floor.recycler.quoteChanged(listing, venue.name(), Side.SELL);
      floor.recycler.quoteChanged(listing, venue.name(), Side.BUY);
      floor.upkeep.run(listing);
    }
  }

  private @Nullable Listing listingAt(String name, String symbol) {
    AwayVenue venue = floor.venueOrRefuse(name);
    Listing listing = venue == null ? null : floor.listingOrRefuse(symbol);
    if (venue != null
        && listing != null
        && venue.assetClass() != listing.instrument().assetClass()) {
      log.refuse(false, name + " is not an away venue for " + symbol);
      return null;
    }
    return listing;
  }

  private static Depth depth(
      Listing listing, Side side, List<Level> given, Depth before, long version) {
    List<Level> levels =
        isTidy(listing.ticks(), side, given)
            ? List.copyOf(given)
            : tidy(listing.ticks(), side, given);
    Level quote = Level.quote(levels, listing.instrument().roundLot());
    return new Depth(levels, quote, quote.equals(before.quote()) ? before.version() : version);
  }

  private static boolean isTidy(Ticks ticks, Side side, List<Level> levels) {
    long previous = Prices.NONE;
    for (Level level : levels) {
      if (level.size() <= 0
          || !ticks.allows(level.price())
          || side.reaches(level.price(), previous)) {
        return false;
      }
      previous = level.price();
    }
    return true;
  }

  /** Sorts and merges a peer's levels. A price off our tick counts at the next one behind it. */
  private static List<Level> tidy(Ticks ticks, Side side, List<Level> levels) {
    Map<Long, Long> sizes = new TreeMap<>(Comparator.comparingLong(price -> -side.rank(price)));
    for (Level level : levels) {
      long price = ticks.round(side, level.price());
      if (level.size() > 0 && level.price() > 0 && price != Prices.NONE) {
        sizes.merge(price, level.size(), Long::sum);
      }
    }
    return sizes.entrySet().stream()
        .map(entry -> new Level(entry.getKey(), entry.getValue()))
        .toList();
  }
}
