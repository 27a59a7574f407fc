package fixvenue.core;

import fixvenue.core.book.Listing;
import fixvenue.core.book.Order;
import fixvenue.core.book.State;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.AwayBook;
import fixvenue.core.market.AwayVenue;
import fixvenue.core.market.ClockState;
import fixvenue.core.market.DepthChanges;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Level;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.message.Event;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.Child;
import fixvenue.core.order.ErrorFill;
import fixvenue.core.order.Fill;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Strategy;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Read-only questions, for the thread that owns the exchange. Answers are immutable values; a
 * stream must be used up before the next command. An unlisted symbol has an empty book.
 */
public final class ExchangeView {
  private final State state;

  ExchangeView(State state) {
    this.state = state;
  }

  /** On the real clock, its time is that of the latest event. */
  public ClockState clock() {
    ClockState clock = state.clock();
    return new ClockState(state.time(), clock != null && clock.manual(), state.phase());
  }

  public Rulebook rulebook() {
    return state.rulebook();
  }

  /** In the order of their listing. */
  public List<InstrumentState> instruments() {
    return state.listings().stream().map(Listing::state).toList();
  }

  public @Nullable InstrumentState instrument(String symbol) {
    Listing listing = state.listing(symbol);
    return listing == null ? null : listing.state();
  }

  public @Nullable Quotes quotes(String symbol) {
    Listing listing = state.listing(symbol);
    return listing == null ? null : listing.quotes();
  }

  /** One side's resting orders, in priority (X2). */
  public List<OrderState> book(String symbol, Side side) {
    return book(symbol, side, Integer.MAX_VALUE);
  }

  /** The first of those, at a cost that does not grow with the book. */
  public List<OrderState> book(String symbol, Side side, int maxOrders) {
    Listing listing = state.listing(symbol);
    return listing == null
        ? List.of()
        : listing.side(side).orders(maxOrders).stream().map(Order::state).toList();
  }

  /** Our displayed size by display price, best first. */
  public List<Level> depth(String symbol, Side side, int maxLevels) {
    Listing listing = state.listing(symbol);
    return listing == null
        ? List.of()
        : List.copyOf(listing.side(side).depth(maxLevels, Long.MAX_VALUE));
  }

  /**
   * What has changed in the whole of that since an earlier answer's version, at a cost that does
   * not grow with the book.
   */
  public DepthChanges depthSince(String symbol, Side side, DepthChanges.Version version) {
    Listing listing = state.listing(symbol);
    return listing == null
        ? new DepthChanges(DepthChanges.NEVER_READ, null)
        : listing.side(side).depthSince(version);
  }

  /** Our own quote (Q2), or {@link Level#NONE}. */
  public Level ownQuote(String symbol, Side side) {
    Listing listing = state.listing(symbol);
    return listing == null ? Level.NONE : listing.side(side).quoteWithSize();
  }

  /** The NBB or NBO (Q4), with the size of every quote at that price; or {@link Level#NONE}. */
  public Level nationalBest(String symbol, Side side) {
    Level best = ownQuote(symbol, side);
    for (AwayBook book : awayBooks(symbol)) {
      Level quote = book.side(side).quote();
      if (quote.price() == best.price()) {
        best = new Level(best.price(), best.size() + quote.size());
      } else if (side.better(best.price(), quote.price()) == quote.price()) {
        best = quote;
      }
    }
    return best;
  }

  public List<AwayBook> awayBooks(String symbol) {
    Listing listing = state.listing(symbol);
    return listing == null ? List.of() : List.copyOf(listing.away().books());
  }

  public List<AwayVenue> venues() {
    return state.venues().all();
  }

  public List<String> routingTable(AssetClass assetClass, Strategy strategy) {
    return state.venues().table(assetClass, strategy);
  }

  public @Nullable OrderState order(long id) {
    Order order = state.orders().find(id);
    return order == null ? null : order.state();
  }

  /** The order that any of today's ClOrdIDs of a session names. */
  public @Nullable OrderState order(String session, String clOrdId) {
    Order order = state.orders().blotter(session).find(clOrdId);
    return order == null ? null : order.state();
  }

  /** Today's latest rejection of a new order with this ClOrdID, or null. */
  public Event.@Nullable Rejected rejection(String session, String clOrdId) {
    return state.orders().blotter(session).rejection(clOrdId);
  }

  public int openOrders(String session) {
    return state.orders().blotter(session).openOrders();
  }

  /** Today's orders, newest first. */
  public Stream<OrderState> orders() {
    return ordersBefore(Long.MAX_VALUE);
  }

  /** Those older than an identifier, so that a long search can go a slice at a time. */
  public Stream<OrderState> ordersBefore(long id) {
    return newestFirst(state.orders().before(id)).map(Order::state);
  }

  /** Today's fills, newest first. */
  public Stream<Fill> fills() {
    return fillsBefore(Long.MAX_VALUE);
  }

  public Stream<Fill> fillsBefore(long execId) {
    return newestFirst(state.executions().fillsBefore(execId));
  }

  /** The fills of one trade: two on our book, one if routed, none if unknown. */
  public List<Fill> trade(long tradeId) {
    return state.executions().trade(tradeId);
  }

  public @Nullable Child child(long id) {
    return state.executions().child(id);
  }

  /** Today's children, newest first. */
  public Stream<Child> children() {
    return state.executions().children().descendingMap().values().stream();
  }

  public Stream<Child> childrenBefore(long id) {
    // A stream of the part's values would first count them all.
    Iterator<Child> older =
        state.executions().children().headMap(id, false).descendingMap().values().iterator();
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(older, Spliterator.ORDERED), false);
  }

  /** The children that are not yet answered, oldest first. */
  public List<Child> childrenOut() {
    return List.copyOf(state.executions().childrenOut());
  }

  public List<ErrorFill> errorAccount() {
    return List.copyOf(state.executions().errorAccount());
  }

  private static <T> Stream<T> newestFirst(List<T> items) {
    int last = items.size() - 1;
    return IntStream.rangeClosed(0, last).mapToObj(back -> items.get(last - back));
  }
}
