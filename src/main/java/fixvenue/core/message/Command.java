package fixvenue.core.message;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Level;
import fixvenue.core.market.Marking;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input to the core. A member's request is always answered by an event for that member; any
 * other command that cannot be carried out gives {@link Event.Refused}.
 */
public sealed interface Command {

  /** A new order. {@code limit} is none for a market order or an uncapped peg. */
  record NewOrder(
      Request request,
      String symbol,
      Marking marking,
      int quantity,
      long limit,
      Instructions instructions,
      Caps caps)
      implements Command {}

  /** A member's cancel. */
  record Cancel(Request request, String origClOrdId) implements Command {}

  /**
   * A member's replace (X7). What was not sent is null. The symbol and type cannot change.
   *
   * @param cancelOnReject cancel the order if the replace is rejected
   */
  record Replace(
      Request request,
      String origClOrdId,
      @Nullable String symbol,
      @Nullable Marking marking,
      @Nullable OrderType type,
      @Nullable Integer quantity,
      @Nullable Long limit,
      boolean cancelOnReject,
      Caps caps)
      implements Command {}

  /** A new order that the edge could not accept. The core numbers and records the rejection. */
  record BadOrder(Request request, String symbol, Reason reason, String detail)
      implements Command {}

  /** A cancel or replace that the edge could not accept. */
  record BadAmendment(
      Request request,
      String origClOrdId,
      boolean replace,
      boolean cancelOnReject,
      Reason reason,
      String detail)
      implements Command {}

  /** Asks after the order with the request's ClOrdID, or else with {@code orderId} if not 0. */
  record Status(Request request, long orderId) implements Command {}

  /** Asks after the session's open orders. */
  record MassStatus(Request request, Selection selection) implements Command {}

  /** Cancels the session's open orders. */
  record MassCancel(Request request, Selection selection) implements Command {}

  /**
   * Cancels orders with no request from their member. A null or 0 selects all.
   *
   * @param reason {@link Reason#OPERATOR} or {@link Reason#DISCONNECTED}
   */
  record CancelOrders(
      @Nullable String session,
      @Nullable String member,
      long orderId,
      Selection selection,
      Reason reason)
      implements Command {}

  /**
   * Cancels the orders of sessions that the venue's own stop cut off together. No order moves until
   * all have gone, and no deadline that has passed since comes first.
   */
  record CutOff(List<String> sessions) implements Command {}

  /** An away venue's whole displayed book in a symbol. */
  record AwayQuote(String venue, String symbol, List<Level> bids, List<Level> asks)
      implements Command {}

  /** A print on an away venue's tape. */
  record AwayTrade(String venue, String symbol, long price, int size) implements Command {}

  /** An away venue's session logged on or went down. Down, it loses its quotes (Q3). */
  record AwayLink(String venue, boolean up) implements Command {}

  /**
   * An away venue's word on a child: a fill, its end, both, or a status. It is safe to repeat.
   *
   * @param size the shares of this fill, or 0
   * @param cumulative all the shares filled so far by the venue's count, or 0 if it gave none
   * @param averagePrice of those shares, or none
   * @param done whether the child is over: filled, cancelled, rejected or unknown there
   */
  record ChildReport(
      String venue,
      long childId,
      String execId,
      int size,
      long price,
      int cumulative,
      long averagePrice,
      boolean done)
      implements Command {}

  /** Treats a child as answered. Its later fills go to the error account. */
  record WriteOff(long childId) implements Command {}

  /** Sets the rulebook. A table changed while running stays, unless its configuration changed. */
  record Configure(Rulebook rulebook) implements Command {}

  /** Lists an instrument, or changes a listed one unless {@code onlyIfNew}. */
  record Define(Instrument instrument, boolean onlyIfNew) implements Command {}

  /** H1: starts or lifts a short sale restriction. */
  record Restrict(String symbol, boolean active) implements Command {}

  /** T4: halts or resumes a symbol. */
  record Halt(String symbol, boolean active) implements Command {}

  /** Q3: declares or lifts self-help. */
  record SelfHelp(String venue, boolean active) implements Command {}

  /** R2: changes a routing table. */
  record SetTable(Rulebook.Table table) implements Command {}

  /** Takes over the business clock, or moves it forward. */
  record SetClock(long time) implements Command {}

  /** Lets the real clock's deadlines pass when nothing else is happening. */
  record Tick() implements Command {}

  /** Busts both sides of one of today's trades. The shares are not reopened. */
  record Bust(long tradeId) implements Command {}

  /** Corrects a trade's price, lowers its size, or both. A 0 keeps the present value. */
  record Correct(long tradeId, long price, int size) implements Command {}

  /**
   * Forgets all orders, instruments, quotes, self-help, table changes and the manual clock, with no
   * reports. The rulebook and the links stay, and identifiers are not reused.
   */
  record Reset() implements Command {}
}
