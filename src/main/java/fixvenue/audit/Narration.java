package fixvenue.audit;

import fixvenue.core.market.Prices;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Child;
import fixvenue.core.order.ErrorFill;
import fixvenue.core.order.Fill;
import fixvenue.core.order.Liquidity;
import fixvenue.core.order.OrderState;

/** What happened in an event, and then why, in the event's own sentence. */
final class Narration {
  private Narration() {}

  static String of(Command command, Event event) {
    if (event instanceof Event.Accepted accepted) {
      OrderState order = accepted.order();
      return "Accepted %s: %s, %s."
          .formatted(
              order.clOrdId(), Wording.order(order), Wording.instructions(order.instructions()));
    }
    if (event instanceof Event.Filled filled && filled.fill().liquidity() == Liquidity.ROUTED) {
      return "%d %s, leaving %d."
          .formatted(filled.fill().size(), event.sentence(), filled.order().leaves());
    }
    return what(command, event) + ": " + event.sentence() + ".";
  }

  /** The order that a rejection was of. */
  static String request(Command command, Event.Rejected rejected) {
    if (command instanceof Command.NewOrder order) {
      return Wording.order(order.marking(), order.quantity(), order.symbol(), order.limit());
    }
    return rejected.symbol().isEmpty() ? "an order" : "an order in " + rejected.symbol();
  }

  static String amendment(Event.AmendmentRejected rejected) {
    return (rejected.replace() ? "replace " : "cancel ") + rejected.request().clOrdId();
  }

  private static String what(Command command, Event event) {
    if (event instanceof Event.OrderEvent changed) {
      return what(changed, changed.order());
    } else if (event instanceof Event.Rejected rejected) {
      String terms =
          command instanceof Command.NewOrder order
              ? ", " + Wording.instructions(order.instructions())
              : "";
      return "Rejected " + request(command, rejected) + terms;
    } else if (event instanceof Event.AmendmentRejected rejected) {
      return "Rejected the " + amendment(rejected);
    }
    ErrorFill fill = ((Event.ErrorFilled) event).fill();
    return "The error account took %d at %s from child %d at %s"
        .formatted(fill.size(), Prices.format(fill.price()), fill.childId(), fill.venue());
  }

  private static String what(Event.OrderEvent event, OrderState order) {
    if (event instanceof Event.Booked) {
      boolean reserve = order.shown() > 0 && order.shown() < order.leaves();
      return "Booked " + order.leaves() + (reserve ? ", showing " + order.shown() : "");
    } else if (event instanceof Event.Filled filled) {
      String part = filled.fill().liquidity() == Liquidity.ADDED ? "adding" : "removing";
      return "Filled %d, %s liquidity and leaving %d"
          .formatted(filled.fill().size(), part, order.leaves());
    } else if (event instanceof Event.Routed routed) {
      Child child = routed.child();
      return "Sent child %d to %s, an IOC%s for %d at %s"
          .formatted(
              child.id(),
              child.venue(),
              child.iso() ? " ISO" : "",
              child.size(),
              Prices.format(child.price()));
    } else if (event instanceof Event.ChildClosed closed) {
      Child child = closed.child();
      return "Child %d at %s ended with %d of %d filled"
          .formatted(child.id(), child.venue(), child.filled(), child.size());
    } else if (event instanceof Event.Replaced replaced) {
      return "%s became %s, %s"
          .formatted(replaced.origClOrdId(), order.clOrdId(), Wording.order(order));
    } else if (event instanceof Event.CancelPending pending) {
      return "Cancel " + pending.request().clOrdId() + " is pending";
    } else if (event instanceof Event.Cancelled cancelled) {
      return "Cancelled " + cancelled.size();
    } else if (event instanceof Event.Decremented decremented) {
      return "Reduced by " + decremented.size();
    } else if (event instanceof Event.FillAmended amended) {
      String after = amended.after().size() == 0 ? "nothing" : fill(amended.after());
      return "The fill of " + fill(amended.before()) + " became " + after;
    }
    return order.leaves() + " open";
  }

  private static String fill(Fill fill) {
    return fill.size() + " at " + Prices.format(fill.price());
  }
}
