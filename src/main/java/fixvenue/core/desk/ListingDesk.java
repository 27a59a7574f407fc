package fixvenue.core.desk;

import static java.util.Objects.requireNonNull;

import fixvenue.core.book.EventLog;
import fixvenue.core.book.Listing;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.AwayVenue;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Series;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Rulebook;
import fixvenue.core.message.Selection;
import fixvenue.core.order.Reason;
import fixvenue.core.rules.ShortSales;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The operator's commands about instruments and routing tables. */
public final class ListingDesk {
  private static final Pattern TICKER = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._/+-]{0,23}");

  private final Floor floor;
  private final EventLog log;
  private final TradingDay day;

  public ListingDesk(Floor floor, TradingDay day) {
    this.floor = floor;
    this.day = day;
    log = floor.log;
  }

  public void define(Command.Define define) {
    Instrument instrument = define.instrument();
    Listing listing = floor.state.listing(instrument.symbol());
    if (listing != null && define.onlyIfNew()) {
      return;
    }
    String fault = fault(instrument, listing);
    if (fault != null) {
      log.refuse(false, fault);
    } else if (listing == null) {
      log.emit(
          new Event.InstrumentChanged(
              log.cause(Reason.OPERATOR, null),
              new InstrumentState(instrument, false, 0, Prices.NONE)));
    } else {
      InstrumentState now = listing.state();
      change(
          listing,
          new InstrumentState(instrument, now.halted(), now.restrictedDays(), now.lastTrade()));
    }
  }

  public void restrict(Command.Restrict restrict) {
    Listing listing = floor.listingOrRefuse(restrict.symbol());
    if (listing != null && listing.series() != null) {
      log.refuse(false, "the short sale restriction does not apply to options");
    } else if (listing != null) {
      InstrumentState now = listing.state();
      int days = day.endsToday() ? ShortSales.DAYS : ShortSales.DAYS - 1;
      change(
          listing,
          new InstrumentState(
              now.instrument(), now.halted(), restrict.active() ? days : 0, now.lastTrade()));
    }
  }

  public void halt(Command.Halt halt) {
    Listing listing = floor.listingOrRefuse(halt.symbol());
    if (listing != null) {
      InstrumentState now = listing.state();
      change(
          listing,
          new InstrumentState(
              now.instrument(), halt.active(), now.restrictedDays(), now.lastTrade()));
    }
  }

  /** R2: the operator's tables outlast a change of venues, unless the file's own table changed. */
  public void configure(Rulebook rulebook) {
    Rulebook old = floor.state.rulebook();
    List<Rulebook.Table> changed = floor.state.venues().changedTables();
    day.configure(rulebook);
    for (Rulebook.Table table : changed) {
      AssetClass market = table.assetClass();
      List<String> remaining =
          table.venues().stream()
              .filter(name -> rulebook.venues().contains(new Rulebook.Venue(name, market)))
              .toList();
      Rulebook.Table kept = new Rulebook.Table(market, table.strategy(), remaining);
      if (Objects.equals(
              old.table(market, table.strategy()), rulebook.table(market, table.strategy()))
          && !floor.state.venues().changedTables().contains(kept)) {
        setTable(kept);
      }
    }
  }

  public void setTable(Rulebook.Table table) {
    Set<String> seen = new HashSet<>();
    for (String name : table.venues()) {
      AwayVenue venue = floor.state.venues().find(name);
      if (venue == null || venue.assetClass() != table.assetClass()) {
        log.refuse(false, name + " is not an away venue of this market");
        return;
      }
      if (!seen.add(name)) {
        log.refuse(false, name + " is in the table twice");
        return;
      }
    }
    log.emit(new Event.TableChanged(log.cause(Reason.OPERATOR, null), table));
  }

  private void change(Listing listing, InstrumentState next) {
    if (next.equals(listing.state())) {
      return;
    }
    boolean resumed = listing.halted() && !next.halted();
    log.emit(new Event.InstrumentChanged(log.cause(Reason.OPERATOR, listing), next));
    if (resumed) {
      floor.resume(listing);
    } else {
      floor.upkeep.run(listing);
    }
  }

  private @Nullable String fault(Instrument instrument, @Nullable Listing listing) {
    String symbol = instrument.symbol();
    boolean option = instrument.assetClass() == AssetClass.OPTION;
    if (option != (Series.parse(symbol) != null)) {
      return option
          ? symbol + " is not a compact OSI symbol such as ABC300118C00010000"
          : symbol + " is an option's symbol, so it needs an option tick table";
    }
    if (!option && !TICKER.matcher(symbol).matches()) {
      return "a symbol is up to 24 letters, digits and . _ / + -, and starts with a letter or digit";
    }
    if (instrument.priorClose() < 0 || instrument.priorClose() > Prices.MAX) {
      return "the prior close must be from 0 to " + Prices.format(Prices.MAX);
    }
    if (instrument.roundLot() < 1) {
      return "a round lot is at least 1";
    }
    boolean regrained =
        listing != null
            && (listing.ticks() != instrument.ticks()
                || listing.instrument().roundLot() != instrument.roundLot());
    return regrained && inUse(requireNonNull(listing))
        ? "the ticks and round lot of "
            + symbol
            + " cannot change while it has open orders or away quotes"
        : null;
  }

  private boolean inUse(Listing listing) {
    return listing.away().books().stream()
            .anyMatch(book -> !book.bids().levels().isEmpty() || !book.asks().levels().isEmpty())
        || !floor
            .state
            .orders()
            .open(null, new Selection(listing.symbol(), null), order -> true)
            .isEmpty();
  }
}
