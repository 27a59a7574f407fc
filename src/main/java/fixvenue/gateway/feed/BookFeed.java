package fixvenue.gateway.feed;

import fixvenue.core.ExchangeView;
import fixvenue.core.message.Event;
import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Symbols;
import fixvenue.fix.Tags;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** MarketDataRequest: snapshots, and updates once each command is over. The engine thread's. */
final class BookFeed {
  /** Every order in a symbol pays for each subscription to it. */
  private static final int MOST_A_SYMBOL = 16;

  private final Supplier<ExchangeView> market;
  private final LastTrades lastTrades;
  private final Subscriptions<BookWatch> watches;

  BookFeed(Supplier<ExchangeView> market, int mostSubscriptions) {
    this.market = market;
    watches = new Subscriptions<>(mostSubscriptions);
    lastTrades = new LastTrades(market);
  }

  Subscriptions<BookWatch> subscriptions() {
    return watches;
  }

  void answer(Subscriber from, FixMessage message) {
    String id = Feed.requestId(message, Tags.MD_REQ_ID);
    try {
      char type = message.choice(Tags.SUBSCRIPTION_REQUEST_TYPE, "012");
      if (type != Feed.UNSUBSCRIBE) {
        open(from, message, type == Feed.SUBSCRIBE);
      } else if (!watches.remove(from.session(), id)) {
        reject(from, id, "", message.bad(Tags.MD_REQ_ID, "is not a subscription of this session"));
      }
    } catch (BadFieldException e) {
      reject(from, id, rejectReason(e.tag()), e);
    }
  }

  private void open(Subscriber from, FixMessage message, boolean subscribe) {
    BookRequest request = BookRequest.read(from, message);
    if (watches.has(from.session(), request.id())) {
      throw message.bad(Tags.MD_REQ_ID, "is in use");
    }
    message.text(Tags.SYMBOL);
    Map<String, BookWatch> opened = new LinkedHashMap<>();
    List<FixMessage> instruments =
        message.repeats(Tags.SYMBOL) ? message.entries(Tags.SYMBOL) : List.of(message);
    for (FixMessage instrument : instruments) {
      String symbol = Symbols.read(instrument);
      if (market.get().instrument(symbol) == null) {
        throw new BadFieldException(Tags.SYMBOL, symbol, "is not listed");
      }
      boolean national = instrument.get(Tags.SECURITY_EXCHANGE, "").equals(BookWatch.NBBO);
      if (opened.put(symbol, new BookWatch(request, symbol, national)) != null) {
        throw new BadFieldException(Tags.SYMBOL, symbol, "is named twice");
      }
    }
    if (subscribe) {
      checkRoom(from.session(), opened.keySet());
      watches.add(from.session(), request.id(), opened);
    }
    boolean withLastTrade = !subscribe && request.wants(BookWatch.TRADE);
    opened.forEach(
        (symbol, watch) ->
            watch.snapshot(
                market.get(),
                withLastTrade && !watch.isNational() ? lastTrades.of(symbol) : List.of()));
  }

  private void checkRoom(String session, Set<String> symbols) {
    watches.checkRoom(session, symbols.size(), Tags.NO_RELATED_SYM);
    for (String symbol : symbols) {
      if (watches.of(symbol).stream().filter(watch -> watch.isOf(session)).count()
          >= MOST_A_SYMBOL) {
        throw Subscriptions.full(
            Tags.NO_RELATED_SYM, MOST_A_SYMBOL + " subscriptions to " + symbol);
      }
    }
  }

  void publish(List<Event> events) {
    lastTrades.follow(events);
    if (watches.isEmpty()) {
      return;
    }
    Map<String, List<Print>> touched = new LinkedHashMap<>();
    for (Event event : events) {
      if (event instanceof Event.AwayVenueChanged || event instanceof Event.Configured) {
        watches.symbols().forEach(each -> touched.putIfAbsent(each, new ArrayList<>()));
      }
      String symbol = symbol(event);
      if (symbol != null && !watches.of(symbol).isEmpty()) {
        List<Print> prints = touched.computeIfAbsent(symbol, any -> new ArrayList<>());
        Print print = print(event);
        // Both sides of a trade have an event.
        if (print != null && (prints.isEmpty() || !prints.get(prints.size() - 1).equals(print))) {
          prints.add(print);
        }
      }
    }
    touched.forEach(
        (symbol, prints) ->
            watches.of(symbol).forEach(watch -> watch.update(market.get(), prints)));
  }

  private static @Nullable String symbol(Event event) {
    if (event instanceof Event.OrderEvent changed) {
      return changed.order().symbol();
    } else if (event instanceof Event.AwayQuoted quoted) {
      return quoted.symbol();
    } else if (event instanceof Event.InstrumentChanged changed) {
      return changed.state().instrument().symbol();
    }
    return event instanceof Event.AwayTraded traded ? traded.symbol() : null;
  }

  /** A routed fill is the away venue's to print. */
  private static @Nullable Print print(Event event) {
    if (event instanceof Event.Filled filled && filled.fill().venue().isEmpty()) {
      return Print.of(BookWatch.NEW, filled.fill());
    } else if (event instanceof Event.FillAmended amended && amended.before().venue().isEmpty()) {
      return amended.after().size() == 0
          ? Print.of(BookWatch.DELETE, amended.before())
          : Print.of(BookWatch.CHANGE, amended.after());
    } else if (event instanceof Event.AwayTraded traded) {
      return new Print(BookWatch.NEW, event.cause().number(), traded.price(), traded.size(), true);
    }
    return null;
  }

  private static void reject(Subscriber from, String id, String reason, BadFieldException fault) {
    from.send(
        from.start(MsgTypes.MARKET_DATA_REJECT)
            .text(Tags.MD_REQ_ID, id)
            .text(Tags.MD_REQ_REJ_REASON, reason)
            .text(Tags.TEXT, fault.text()));
  }

  /** Tag 281, from the tag at fault. Any that is not listed is part of an instrument's name. */
  private static String rejectReason(int tag) {
    return switch (tag) {
      case Tags.MD_REQ_ID -> "1";
      case Tags.NO_RELATED_SYM -> "2";
      case Tags.SUBSCRIPTION_REQUEST_TYPE -> "4";
      case Tags.MARKET_DEPTH -> "5";
      case Tags.MD_UPDATE_TYPE -> "6";
      case Tags.AGGREGATED_BOOK -> "7";
      case Tags.MD_ENTRY_TYPE -> "8";
      default -> "0";
    };
  }
}
