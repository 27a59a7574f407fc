package fixvenue.audit;

import fixvenue.core.market.Prices;
import fixvenue.core.message.Cause;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Child;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Rule;
import fixvenue.journal.Entry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One order's events, as they are told. Rules, sentences and quotes are the events' own. */
final class Life {
  private final long orderId;
  private final String clOrdId;
  private final String session;
  private final List<Explanation.Step> steps = new ArrayList<>();
  private final Map<Long, Explanation.RoutedChild> children = new LinkedHashMap<>();
  private String symbol = "";
  private String summary = "";
  private boolean hasArrival;

  Life(long orderId, String clOrdId, String session) {
    this.orderId = orderId;
    this.clOrdId = clOrdId;
    this.session = session;
  }

  long orderId() {
    return orderId;
  }

  /** Whether it has been followed from its first event. */
  boolean hasArrival() {
    return hasArrival;
  }

  Choice choice() {
    return new Choice(Long.toString(orderId), clOrdId, session, steps.get(0).time(), summary);
  }

  Explanation explanation() {
    return new Explanation(
        Long.toString(orderId),
        clOrdId,
        session,
        symbol,
        hasArrival ? summary : summary + "; its first steps are no longer on record",
        List.copyOf(steps),
        List.copyOf(children.values()));
  }

  void add(Entry entry, Event event) {
    Cause cause = event.cause();
    hasArrival |= cause.number() == orderId;
    summarise(entry.command(), event);
    String wallTime = Wording.time(entry.wallMicros());
    Child child = child(event);
    if (child != null) {
      follow(child, wallTime);
    }
    if (event instanceof Event.ChildUpdated) {
      // The order's own fill, or the error account's, follows.
      return;
    }
    Rule rule = cause.reason().rule();
    steps.add(
        new Explanation.Step(
            Wording.time(cause.time()),
            wallTime,
            rule == null ? null : rule.name(),
            rule == null ? null : citation(rule),
            Narration.of(entry.command(), event),
            cause.quotes() == null ? null : Wording.quotes(cause.quotes()),
            child == null ? null : Long.toString(child.id())));
  }

  private void summarise(Command command, Event event) {
    if (event instanceof Event.OrderEvent changed) {
      summarise(changed.order());
    } else if (event instanceof Event.Rejected rejected) {
      symbol = rejected.symbol();
      summary = Narration.request(command, rejected) + ": rejected";
    } else if (event instanceof Event.AmendmentRejected rejected) {
      if (rejected.order() == null) {
        summary = Narration.amendment(rejected) + " of " + rejected.origClOrdId() + ": rejected";
      } else {
        summarise(rejected.order());
      }
    }
  }

  private void summarise(OrderState order) {
    symbol = order.symbol();
    StringJoiner parts = new StringJoiner(", ", Wording.order(order) + ": ", "");
    if (order.filled() > 0) {
      parts.add(order.filled() + " filled at an average of " + Prices.format(order.averagePrice()));
    }
    if (order.cancelled() > 0) {
      parts.add(order.cancelled() + " cancelled");
    }
    if (order.leaves() > 0) {
      parts.add(order.leaves() + " open");
    }
    summary = parts.toString();
  }

  private void follow(Child child, String now) {
    Explanation.RoutedChild before = children.get(child.id());
    String closedAt = before == null ? null : before.closedAt();
    children.put(
        child.id(),
        new Explanation.RoutedChild(
            Long.toString(child.id()),
            child.venue(),
            Prices.format(child.price()),
            child.size(),
            child.iso(),
            child.filled(),
            Wording.word(child.state()),
            before == null ? now : before.sentAt(),
            closedAt == null && child.state() != Child.State.OUT ? now : closedAt));
  }

  private static @Nullable Child child(Event event) {
    if (event instanceof Event.Routed routed) {
      return routed.child();
    } else if (event instanceof Event.ChildClosed closed) {
      return closed.child();
    }
    return event instanceof Event.ChildUpdated updated ? updated.child() : null;
  }

  private static String citation(Rule rule) {
    return rule.citation().isEmpty() ? rule.title() : rule.title() + ", " + rule.citation();
  }
}
