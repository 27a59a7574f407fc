package fixvenue.core.rules;

import fixvenue.core.market.Prices;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Recycle;
import fixvenue.core.order.Term;
import fixvenue.core.order.TimeInForce;
import org.jspecify.annotations.Nullable;

/** Instructions that are out of range, or that contradict each other, whatever the market. */
final class Contradictions {
  private Contradictions() {}

  static @Nullable Problem find(Instructions order, int quantity, long limit) {
    Problem problem = ofPrice(order, limit);
    problem = problem != null ? problem : ofHandling(order);
    problem = problem != null ? problem : ofSizes(order, quantity);
    return problem != null ? problem : ofDiscretion(order);
  }

  private static @Nullable Problem ofPrice(Instructions order, long limit) {
    OrderType type = order.type();
    if (type == OrderType.LIMIT && limit == Prices.NONE) {
      return Problem.invalid(Term.LIMIT, "a limit order needs a price above 0");
    }
    if (type == OrderType.MARKET && limit != Prices.NONE) {
      return Problem.invalid(Term.LIMIT, "a market order has no price");
    }
    if (order.pegOffset() != 0 && type != OrderType.PRIMARY_PEG && type != OrderType.MARKET_PEG) {
      return Problem.invalid(Term.PEG_OFFSET, "only a primary or market peg takes an offset");
    }
    if (type != OrderType.LIMIT && (order.iso() || order.handling().isDirectedIso())) {
      return Problem.invalid(Term.ISO, "an ISO must be a limit order");
    }
    return null;
  }

  private static @Nullable Problem ofHandling(Instructions order) {
    Handling handling = order.handling();
    if (handling.posts() && order.immediate()) {
      return Problem.invalid(
          order.type() == OrderType.MARKET ? Term.TYPE : Term.TIME_IN_FORCE,
          "a Post Only or Partial Post Only order cannot be IOC, FOK or a market order");
    }
    if (order.iso() && handling.routes() && !handling.isDirectedIso()) {
      return Problem.invalid(Term.ISO, "an ISO is not routable; name a venue to direct it");
    }
    if (order.type().isPeg() && (handling.routes() || handling == Handling.PARTIAL_POST_ONLY)) {
      return Problem.invalid(Term.HANDLING, "a peg must be Book only or Post Only");
    }
    if (order.timeInForce() == TimeInForce.FOK && handling.routes()) {
      return Problem.invalid(
          Term.HANDLING, "a FOK order fills on our book alone, and is never routed");
    }
    if (order.recycle() != Recycle.NEVER && handling != Handling.ROUTABLE) {
      return Problem.invalid(Term.HANDLING, "only a routable order can ask for RECYCLE");
    }
    int percent = order.maxRemovePercent();
    if (percent < 0 || percent > 100) {
      return Problem.invalid(
          Term.MAX_REMOVE_PERCENT,
          "the Maximum Remove Percentage must be from 0 to 100, not " + percent);
    }
    if (percent > 0 && handling != Handling.PARTIAL_POST_ONLY) {
      return Problem.invalid(
          Term.MAX_REMOVE_PERCENT,
          "only a Partial Post Only at Limit order takes a Maximum Remove Percentage");
    }
    return null;
  }

  private static @Nullable Problem ofSizes(Instructions order, int quantity) {
    if (order.maxFloor() < 0) {
      return Problem.invalid(Term.MAX_FLOOR, "the size to display cannot be negative");
    }
    if (order.maxFloor() > 0 && !order.displayed()) {
      return Problem.invalid(Term.MAX_FLOOR, "a hidden or pegged order displays no size");
    }
    if (order.minQuantity() < 0 || order.minQuantity() > quantity) {
      return Problem.invalid(
          Term.MIN_QUANTITY, "the minimum quantity must be from 0 to the order's " + quantity);
    }
    if (order.minQuantity() > 0
        && (order.handling() != Handling.BOOK_ONLY || (order.displayed() && !order.immediate()))) {
      return Problem.invalid(
          Term.MIN_QUANTITY, "a minimum quantity needs a Book only order that is hidden or IOC");
    }
    return null;
  }

  private static @Nullable Problem ofDiscretion(Instructions order) {
    if (order.discretion() < 0 || order.discretion() > Prices.MAX) {
      return Problem.invalid(
          Term.DISCRETION, "the discretion amount must be from 0 to " + Prices.format(Prices.MAX));
    }
    if (order.discretion() > 0
        && (order.type() != OrderType.LIMIT
            || order.handling().posts()
            || order.handling().isDirectedIso())) {
      return Problem.invalid(
          Term.DISCRETION,
          "discretion needs a limit order that may remove liquidity from our book");
    }
    return null;
  }
}
