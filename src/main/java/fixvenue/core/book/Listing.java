package fixvenue.core.book;

import fixvenue.core.market.AssetClass;
import fixvenue.core.market.AwayBook;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Series;
import fixvenue.core.market.Side;
import fixvenue.core.market.Ticks;
import org.jspecify.annotations.Nullable;

/** One symbol: its standing, our book, and the away market. */
public final class Listing {
  private final BookSide bids;
  private final BookSide asks;
  private final AwayMarket away;
  private final @Nullable Series series;
  private Instrument instrument;
  private Ticks ticks;
  private boolean halted;
  private long haltedAt;
  private int restrictedDays;
  private long lastTrade;
  private Phase phase;
  private Quotes quotes;
  private boolean quotesStale = true;

  Listing(Instrument instrument, AwayVenues venues, Tickets tickets, Phase phase) {
    this.instrument = instrument;
    ticks = instrument.ticks();
    this.phase = phase;
    bids = new BookSide(this, instrument, tickets);
    asks = bids.contra();
    away = new AwayMarket(venues);
    series =
        instrument.assetClass() == AssetClass.OPTION ? Series.parse(instrument.symbol()) : null;
    quotes = new Quotes(0, 0, 0, 0, 0, 0, phase, false);
  }

  public String symbol() {
    return instrument.symbol();
  }

  public Instrument instrument() {
    return instrument;
  }

  public Ticks ticks() {
    return ticks;
  }

  /** The option series, or null for an equity. */
  public @Nullable Series series() {
    return series;
  }

  public BookSide side(Side side) {
    return side == Side.BUY ? bids : asks;
  }

  public AwayMarket away() {
    return away;
  }

  public boolean halted() {
    return halted;
  }

  /** The number of the event that began its latest halt. */
  public long haltedAt() {
    return haltedAt;
  }

  public boolean restricted() {
    return restrictedDays > 0;
  }

  /** T1 and V1: whether this is one of the symbol's trading sessions. */
  public boolean open() {
    return series == null ? phase != Phase.CLOSED : phase == Phase.REGULAR;
  }

  /** Whether anything may trade or route now (T4). */
  public boolean trading() {
    return open() && !halted;
  }

  /** H1: whether a trade now at this price is 10% or more below the prior close. */
  public boolean trips(long price) {
    return phase == Phase.REGULAR && series == null && price * 10 <= instrument.priorClose() * 9;
  }

  public InstrumentState state() {
    return new InstrumentState(instrument, halted, restrictedDays, lastTrade);
  }

  /** The market now. The same object is returned until it changes. */
  public Quotes quotes() {
    if (quotesStale) {
      refreshQuotes();
    }
    return quotes;
  }

  /** Whether no resting order can be due to move (S8), as in most books at most times. */
  public boolean isAtRest() {
    return bids.isAtRest() && asks.isAtRest();
  }

  long touch() {
    return quotes.awayBid() + quotes.nbo() + instrument.priorClose();
  }

  void quotesMayHaveChanged() {
    quotesStale = true;
  }

  void awayQuoted(AwayBook book) {
    away.put(book);
    followAway();
  }

  void venuesChanged() {
    away.venuesChanged();
    followAway();
  }

  private void followAway() {
    bids.follow(away);
    asks.follow(away);
    quotesStale = true;
  }

  private void refreshQuotes() {
    quotesStale = false;
    long awayBid = bids.awayProtected();
    long awayOffer = asks.awayProtected();
    long ownBid = bids.quote();
    long ownOffer = asks.quote();
    long nbb = bids.nationalBest();
    long nbo = asks.nationalBest();
    if (ownBid != quotes.ownBid()
        || ownOffer != quotes.ownOffer()
        || awayBid != quotes.awayBid()
        || awayOffer != quotes.awayOffer()
        || nbb != quotes.nbb()
        || nbo != quotes.nbo()
        || phase != quotes.phase()
        || restricted() != quotes.restricted()) {
      quotes = new Quotes(awayBid, awayOffer, ownBid, ownOffer, nbb, nbo, phase, restricted());
    }
  }

  void change(InstrumentState state, long number) {
    haltedAt = state.halted() && !halted ? number : haltedAt;
    restore(state);
  }

  void restore(InstrumentState state) {
    instrument = state.instrument();
    ticks = instrument.ticks();
    halted = state.halted();
    restrictedDays = state.restrictedDays();
    lastTrade = state.lastTrade();
    bids.redefine(instrument);
    asks.redefine(instrument);
    quotesStale = true;
  }

  void enter(Phase next) {
    phase = next;
    quotesStale = true;
  }

  void traded(long price) {
    if (phase == Phase.REGULAR && series == null) {
      lastTrade = price;
    }
  }
}
