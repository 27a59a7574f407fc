package fixvenue.gateway.feed;

import fixvenue.core.ExchangeView;
import fixvenue.core.message.Event;
import fixvenue.fix.FixMessage;
import fixvenue.fix.MsgTypes;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Answers requests for market data, and keeps subscribers up to date. A subscription lasts as long
 * as its connection. The engine thread's.
 */
public final class Feed {
  static final char SUBSCRIBE = '1';
  static final char UNSUBSCRIBE = '2';

  private static final int LONGEST_ID = 128;
  private static final Set<String> PUBLISHED =
      Set.of(
          MsgTypes.SNAPSHOT,
          MsgTypes.INCREMENTAL_REFRESH,
          MsgTypes.SECURITY_STATUS,
          MsgTypes.TRADING_STATUS);

  private final BookFeed books;
  private final SecurityStatusFeed securities;
  private final TradingStatusFeed hours;
  private final SecurityLists lists;
  private final List<Subscriptions<?>> subscriptions;

  /** {@code mostSubscriptions} bounds each kind, for each session. */
  public Feed(Supplier<ExchangeView> market, int mostSubscriptions) {
    books = new BookFeed(market, mostSubscriptions);
    securities = new SecurityStatusFeed(market, mostSubscriptions);
    hours = new TradingStatusFeed(market, mostSubscriptions);
    lists = new SecurityLists(market);
    subscriptions =
        List.of(books.subscriptions(), securities.subscriptions(), hours.subscriptions());
  }

  /**
   * Answers a message, or returns false if it is no request for market data.
   *
   * @throws BadFieldException if FIX has no other way to say what is wrong with it
   */
  public boolean answer(Subscriber from, FixMessage message) {
    switch (message.type()) {
      case MsgTypes.MARKET_DATA_REQUEST -> books.answer(from, message);
      case MsgTypes.SECURITY_STATUS_REQUEST -> securities.answer(from, message);
      case MsgTypes.TRADING_STATUS_REQUEST -> hours.answer(from, message);
      case MsgTypes.SECURITY_LIST_REQUEST -> lists.list(from, message);
      case MsgTypes.SECURITY_DEFINITION_REQUEST -> lists.define(from, message);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Whether messages of this type are market data, which is stale by the time of a resend. */
  public static boolean publishes(String type) {
    return PUBLISHED.contains(type);
  }

  /** Tells subscribers what one command's events have changed. */
  public void publish(List<Event> events) {
    for (Event event : events) {
      if (event instanceof Event.InstrumentChanged changed) {
        securities.publish(changed.state());
      } else if (event instanceof Event.ClockChanged changed) {
        hours.publish(changed.clock().phase());
      } else if (event instanceof Event.WasReset) {
        subscriptions.forEach(Subscriptions::clear);
      }
    }
    books.publish(events);
  }

  /** Ends a session's subscriptions. */
  public void end(String session) {
    subscriptions.forEach(each -> each.end(session));
  }

  static String requestId(FixMessage message, int tag) {
    String id = message.text(tag);
    if (id.length() > LONGEST_ID) {
      throw message.bad(tag, "is longer than " + LONGEST_ID + " characters");
    }
    return id;
  }
}
