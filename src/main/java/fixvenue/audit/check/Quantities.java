package fixvenue.audit.check;

import fixvenue.audit.check.Finding.Check;
import fixvenue.core.message.Event;
import fixvenue.core.order.Child;
import fixvenue.core.order.Fill;
import fixvenue.core.order.Liquidity;
import fixvenue.core.order.OrderState;
import java.util.HashMap;
import java.util.Map;

/** No share is made or lost: in an order, between a trade's two sides, or at an away venue. */
final class Quantities {
  private final Map<Long, Child> children = new HashMap<>();

  /** R12: by order, the shares that are out with children. */
  private final Map<Long, Integer> out = new HashMap<>();

  /** The shares that an away venue has reported in this command, and that nobody has yet taken. */
  private int unclaimed;

  private Runnable reportUnclaimed = () -> {};

  void open(Event event) {
    if (event instanceof Event.ChildUpdated updated) {
      track(updated.child());
    }
  }

  void check(Moment moment) {
    Event event = moment.event();
    if (event instanceof Event.ChildUpdated updated) {
      Child before = children.get(updated.child().id());
      claim(
          moment,
          updated.child().symbol(),
          (before == null ? 0 : before.filled()) - updated.child().filled());
      track(updated.child());
    } else if (event instanceof Event.ErrorFilled error) {
      claim(moment, error.fill().symbol(), error.fill().size());
    } else if (event instanceof Event.Routed routed) {
      track(routed.child());
    } else if (event instanceof Event.ChildClosed closed) {
      track(closed.child());
    } else if (event instanceof Event.Filled filled) {
      checkOtherSide(moment, filled);
    }
    if (event instanceof Event.OrderEvent changed) {
      checkOrder(moment, changed.order());
    }
  }

  void endCommand() {
    if (unclaimed != 0) {
      reportUnclaimed.run();
    }
    unclaimed = 0;
  }

  private void claim(Moment moment, String symbol, int size) {
    unclaimed -= size;
    reportUnclaimed =
        () ->
            moment.find(
                Check.QUANTITY,
                symbol,
                "an away venue's fills differ by "
                    + unclaimed
                    + " from those given to the member and the error account");
  }

  private void track(Child child) {
    Child before = children.put(child.id(), child);
    int change = working(child) - (before == null ? 0 : working(before));
    out.merge(child.orderId(), change, Integer::sum);
    out.remove(child.orderId(), 0);
  }

  private static int working(Child child) {
    return child.state() == Child.State.OUT ? Math.max(0, child.size() - child.filled()) : 0;
  }

  private void checkOtherSide(Moment moment, Event.Filled filled) {
    Fill fill = filled.fill();
    if (fill.liquidity() == Liquidity.ROUTED) {
      claim(moment, filled.order().symbol(), fill.size());
      return;
    }
    int other = moment.index() + (fill.liquidity() == Liquidity.REMOVED ? 1 : -1);
    boolean matched =
        other >= 0
            && other < moment.events().size()
            && moment.events().get(other) instanceof Event.Filled contra
            && contra.fill().tradeId() == fill.tradeId()
            && contra.fill().size() == fill.size()
            && contra.fill().price() == fill.price()
            && Way.of(contra.order().marking()) != Way.of(filled.order().marking());
    if (!matched) {
      moment.find(
          Check.QUANTITY,
          filled.order(),
          "has a fill of " + fill.size(),
          "that no contra fill matches");
    }
  }

  private void checkOrder(Moment moment, OrderState order) {
    Sizes due = due(moment, order);
    Sizes recorded = new Sizes(order.quantity(), order.filled(), order.leaves());
    if (!recorded.equals(due)
        || order.leaves() < 0
        || order.filled() + order.leaves() > order.quantity()) {
      moment.find(Check.QUANTITY, order, "has " + recorded + ",", "where its events give " + due);
    }
    int away = out.getOrDefault(order.id(), 0);
    if (away > order.leaves() || (away > 0 && order.resting())) {
      moment.find(
          Check.QUANTITY, order, "has " + away, "out with children, which it has also used here");
    }
  }

  private static Sizes due(Moment moment, OrderState order) {
    Event event = moment.event();
    if (!moment.ledger().knows(order)) {
      int accepted = event instanceof Event.Accepted ? order.quantity() : 0;
      return new Sizes(accepted, 0, accepted);
    }
    OrderState was = moment.ledger().standing(order).order();
    Sizes before = new Sizes(was.quantity(), was.filled(), was.leaves());
    if (event instanceof Event.Filled filled) {
      return before.plus(0, filled.fill().size(), -filled.fill().size());
    } else if (event instanceof Event.FillAmended amended) {
      return before.plus(0, amended.after().size() - amended.before().size(), 0);
    } else if (event instanceof Event.Cancelled cancelled) {
      return before.plus(0, 0, -cancelled.size());
    } else if (event instanceof Event.Decremented decremented) {
      return before.plus(-decremented.size(), 0, -decremented.size());
    }
    int change = event instanceof Event.Replaced ? order.quantity() - was.quantity() : 0;
    return before.plus(change, 0, change);
  }

  private record Sizes(int quantity, int filled, int open) {
    Sizes plus(int moreQuantity, int moreFilled, int moreOpen) {
      return new Sizes(quantity + moreQuantity, filled + moreFilled, open + moreOpen);
    }

    @Override
    public String toString() {
      return filled + " filled and " + open + " open of " + quantity;
    }
  }
}
