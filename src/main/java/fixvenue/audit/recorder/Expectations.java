package fixvenue.audit.recorder;

import static java.util.Objects.requireNonNull;

import fixvenue.core.market.Prices;
import fixvenue.core.message.Event;
import fixvenue.core.order.Child;
import fixvenue.core.order.Fill;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes what members and away venues must receive, from the recorded events. */
final class Expectations {
  private final Draft draft;

  /** The orders that an operator's cancel ends in the script, in place of what ended them. */
  private final Set<Long> cancelledInstead = new HashSet<>();

  /** The requests that the script leaves out. */
  private final Set<Request> leftOut = new HashSet<>();

  Expectations(Draft draft) {
    this.draft = draft;
  }

  void cancelledInstead(long orderId) {
    cancelledInstead.add(orderId);
  }

  void leftOut(Request request) {
    leftOut.add(request);
  }

  void write(List<Event> events) {
    // Across symbols, reports follow the order of listing, which the script does not keep.
    boolean anyOrder = orders(events).map(OrderState::symbol).distinct().count() > 1;
    Map<String, StringJoiner> children = new LinkedHashMap<>();
    for (Event event : events) {
      draft.covers(event.cause().reason().rule());
      Owner owner = owner(event);
      String report = report(event, events);
      if (owner != null && !report.isEmpty()) {
        draft.add(draft.name(owner.session()), anyOrder ? "<*" : "<", report);
        if (event instanceof Event.Accepted || event instanceof Event.Filled) {
          draft.reported(event.cause().number());
        }
      } else if (event instanceof Event.Routed routed) {
        Child child = routed.child();
        String check = (child.venue() + " receives " + draft.symbol(child.symbol())).strip();
        children.computeIfAbsent(check, absent -> new StringJoiner(", ")).add(child(child));
      }
    }
    children.forEach(draft::add);
  }

  static Stream<OrderState> orders(List<Event> events) {
    return events.stream()
        .filter(Event.OrderEvent.class::isInstance)
        .map(event -> ((Event.OrderEvent) event).order());
  }

  static String sizeAtPrice(long size, long price) {
    return size + "@" + Prices.format(price);
  }

  private static @Nullable Owner owner(Event event) {
    if (event instanceof Event.Rejected rejected) {
      return rejected.request().owner();
    } else if (event instanceof Event.AmendmentRejected rejected) {
      return rejected.request().owner();
    }
    return event instanceof Event.OrderEvent changed ? changed.order().owner() : null;
  }

  private String report(Event event, List<Event> events) {
    char letter = event.cause().reason().letter();
    if (event instanceof Event.Rejected rejected) {
      return answer("rejected", rejected.request(), " " + letter);
    } else if (event instanceof Event.AmendmentRejected rejected) {
      return answer("cancel-rejected", rejected.request(), " " + letter);
    } else if (event instanceof Event.CancelPending pending) {
      return answer("pending", pending.request(), "");
    } else if (event instanceof Event.Cancelled cancelled) {
      Request request = cancelled.request();
      boolean asked = request != null && !leftOut.contains(request);
      boolean standIn = !asked && cancelledInstead.contains(cancelled.order().id());
      String id = asked ? requireNonNull(request).clOrdId() : cancelled.order().clOrdId();
      return "cancelled " + draft.name(id) + (standIn ? "" : " " + letter);
    }
    return event instanceof Event.OrderEvent changed ? orderReport(changed, events) : "";
  }

  private String orderReport(Event.OrderEvent event, List<Event> events) {
    OrderState order = event.order();
    String id = draft.name(order.clOrdId());
    if (event instanceof Event.Accepted) {
      return "new " + id + acknowledgedPrices(order, events);
    } else if (event instanceof Event.Replaced) {
      return "replaced " + id + acknowledgedPrices(order, events);
    } else if (event instanceof Event.Booked booked
        && booked.notice() == Event.Notice.RESTATEMENT) {
      return "restated " + id + prices(order);
    } else if (event instanceof Event.Decremented) {
      return "restated " + id + " OrderQty=" + order.quantity();
    } else if (event instanceof Event.Filled filled) {
      Fill fill = filled.fill();
      return ("fill " + id + " " + sizeAtPrice(fill.size(), fill.price()) + " " + fill.venue())
          .strip();
    } else if (event instanceof Event.FillAmended amended) {
      Fill fill = amended.after();
      return fill.size() == 0
          ? "busted " + id
          : "corrected " + id + " " + sizeAtPrice(fill.size(), fill.price());
    }
    return "";
  }

  private String answer(String kind, Request request, String letter) {
    return leftOut.contains(request) ? "" : kind + " " + draft.name(request.clOrdId()) + letter;
  }

  private static String acknowledgedPrices(OrderState order, List<Event> events) {
    for (Event event : events) {
      if (event instanceof Event.Booked booked
          && booked.notice() == Event.Notice.ACKNOWLEDGEMENT
          && booked.order().id() == order.id()) {
        return prices(booked.order());
      }
    }
    return "";
  }

  private static String prices(OrderState order) {
    String shown =
        order.display() == Prices.NONE ? " hidden" : " shown " + Prices.format(order.display());
    return " ranked " + Prices.format(order.ranked()) + shown;
  }

  private static String child(Child child) {
    return Requests.side(child.marking())
        + " "
        + sizeAtPrice(child.size(), child.price())
        + (child.iso() ? " iso" : "");
  }
}
