package fixvenue.core.message;

import fixvenue.core.market.AwayBook;
import fixvenue.core.market.AwayVenue;
import fixvenue.core.market.ClockState;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Prices;
import fixvenue.core.order.Child;
import fixvenue.core.order.EnteredState;
import fixvenue.core.order.ErrorFill;
import fixvenue.core.order.Fill;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import fixvenue.core.order.Term;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An outcome. Events carry the state that they leave behind, so that the core can be rebuilt from
 * them without deciding anything again.
 */
public sealed interface Event {
  Cause cause();

  /** The cause in words, with the actual prices. */
  default String sentence() {
    return Sentences.of(cause(), this instanceof OrderEvent event ? event.order() : null);
  }

  /** With each {@link Posted} as its two steps, for whoever follows an order rule by rule. */
  static List<Event> stepByStep(List<Event> events) {
    return events.stream()
        .flatMap(event -> event instanceof Posted posted ? posted.steps() : Stream.of(event))
        .toList();
  }

  /** An event that changes an order. */
  sealed interface OrderEvent extends Event {
    OrderState order();
  }

  /** An order's first event. */
  sealed interface Acceptance extends OrderEvent {}

  /** The order was acknowledged. */
  record Accepted(Cause cause, OrderState order) implements Acceptance {}

  /** The order took a place on the book, with a new timestamp. */
  record Booked(Cause cause, OrderState order, Notice notice) implements OrderEvent {}

  /**
   * The order was {@link Accepted}, and {@link Booked} at its limit with nothing in between, as
   * most are. It has the cause of the first, and uses the numbers of both.
   */
  record Posted(Cause cause, OrderState order) implements Acceptance {
    private Stream<Event> steps() {
      Cause booking =
          new Cause(
              order.timestamp(), cause.time(), Reason.BOOKED, cause.quotes(), Prices.NONE, "");
      return Stream.of(
          new Accepted(cause, new EnteredState(order.terms())),
          new Booked(booking, order, Notice.ACKNOWLEDGEMENT));
    }
  }

  /** How the member hears of a booking. */
  enum Notice {
    /** On the {@link Accepted} or {@link Replaced} earlier in the same command. */
    ACKNOWLEDGEMENT,
    RESTATEMENT,
    /** Not at all: the prices are those that the member already has. */
    NONE
  }

  /** One side of a trade. On our book the incoming order's comes first. */
  record Filled(Cause cause, OrderState order, Fill fill) implements OrderEvent {}

  /** A fill was corrected, or busted if its size is now 0. */
  record FillAmended(Cause cause, OrderState order, Fill before, Fill after)
      implements OrderEvent {}

  /** X7. The order now has the request's ClOrdID. */
  record Replaced(Cause cause, OrderState order, Request request, String origClOrdId)
      implements OrderEvent {}

  /** R12: the cancel waits for the order's children. */
  record CancelPending(Cause cause, OrderState order, Request request) implements OrderEvent {}

  /** The open {@code size} was cancelled. {@code request} is null if the member did not ask. */
  record Cancelled(Cause cause, OrderState order, @Nullable Request request, int size)
      implements OrderEvent {}

  /** M4: the order's quantity was lowered by {@code size}. */
  record Decremented(Cause cause, OrderState order, int size) implements OrderEvent {}

  /** A child is to be sent. */
  record Routed(Cause cause, OrderState order, Child child) implements OrderEvent {}

  /** A child was answered or written off. */
  record ChildClosed(Cause cause, OrderState order, Child child) implements OrderEvent {}

  /** The order changed in a way that its member is not told of, such as leaving under R8. */
  record Noted(Cause cause, OrderState order) implements OrderEvent {}

  /** An away venue reported a fill on a child. A snapshot lists children this way too. */
  record ChildUpdated(Cause cause, Child child) implements Event {}

  /**
   * The error account took a fill.
   *
   * @param lastTrade H1: whether it became the symbol's last trade. One in a snapshot does not
   */
  record ErrorFilled(Cause cause, ErrorFill fill, boolean lastTrade) implements Event {}

  /**
   * A new order was rejected.
   *
   * @param repeated whether this is the status of an earlier rejection, for a possible resend
   */
  record Rejected(
      Cause cause, Request request, String symbol, @Nullable Term term, boolean repeated)
      implements Event {}

  /** A cancel or replace was rejected. {@code order} is null if there is no such order. */
  record AmendmentRejected(
      Cause cause,
      Request request,
      String origClOrdId,
      boolean replace,
      @Nullable Term term,
      @Nullable OrderState order)
      implements Event {}

  /**
   * One of {@code count} answers to a status request or a possible resend. With no such order there
   * is one answer, whose {@code order} is null and whose count is 0.
   */
  record StatusReported(
      Cause cause, Request request, @Nullable OrderState order, int count, boolean last)
      implements Event {}

  /** A mass cancel selected {@code count} orders. Their events follow. */
  record MassCancelled(Cause cause, Request request, Selection selection, int count)
      implements Event {}

  /** An instrument was listed, changed, halted, restricted or rolled to a new day. */
  record InstrumentChanged(Cause cause, InstrumentState state) implements Event {}

  /** An away venue's displayed book changed. */
  record AwayQuoted(Cause cause, String symbol, AwayBook book) implements Event {}

  /** A print on an away venue's tape. */
  record AwayTraded(Cause cause, String venue, String symbol, long price, int size)
      implements Event {}

  /** An away venue's link or self-help changed. */
  record AwayVenueChanged(Cause cause, AwayVenue venue) implements Event {}

  /** A routing table changed. */
  record TableChanged(Cause cause, Rulebook.Table table) implements Event {}

  /** The rulebook was set. */
  record Configured(Cause cause, Rulebook rulebook) implements Event {}

  /** The phase changed, or the operator moved the clock. */
  record ClockChanged(Cause cause, ClockState clock) implements Event {}

  /** A trading day ended: its finished orders, fills and ClOrdIDs are forgotten. */
  record DayEnded(Cause cause, LocalDate date) implements Event {}

  /** See {@link Command.Reset}. */
  record WasReset(Cause cause) implements Event {}

  /** A command changed nothing; the sentence says why. {@code unknown}: it named no such thing. */
  record Refused(Cause cause, boolean unknown) implements Event {}

  /** In a snapshot: an order, and the other ClOrdIDs that name it. */
  record OrderRestored(Cause cause, OrderState order, List<String> aliases) implements OrderEvent {}

  /** In a snapshot: one of today's fills. */
  record FillRestored(Cause cause, Fill fill) implements Event {}
}
