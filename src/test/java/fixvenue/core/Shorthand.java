package fixvenue.core;

import fixvenue.core.market.Times;
import fixvenue.core.order.Balance;
import fixvenue.core.order.Handling;
import fixvenue.core.order.InstructionsBuilder;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Prevention;
import fixvenue.core.order.Recycle;
import fixvenue.core.order.Sliding;
import fixvenue.core.order.Strategy;
import fixvenue.core.order.TimeInForce;
import java.time.LocalDateTime;
import java.util.Locale;

/** The words that tests use for an order's instructions. */
final class Shorthand {
  private Shorthand() {}

  static long time(String newYork) {
    LocalDateTime local = LocalDateTime.parse(newYork);
    return Times.of(local.toLocalDate(), local.toLocalTime());
  }

  static InstructionsBuilder apply(String word, InstructionsBuilder order) {
    String[] parts = word.split("=", -1);
    String value = parts[parts.length - 1];
    String constant = value.toUpperCase(Locale.ROOT);
    return switch (parts[0]) {
      case "hidden" -> order.hidden(true);
      case "iso" -> order.iso(true);
      case "opt_out", "cancel_cross" -> order.sliding(Sliding.valueOf(constant));
      case "ioc", "fok", "gtx", "gtc" -> order.timeInForce(TimeInForce.valueOf(constant));
      case "until" -> order.timeInForce(TimeInForce.GTD).expireTime(time(value));
      case "post_only" -> order.handling(Handling.POST_ONLY);
      case "partial" ->
          order.handling(Handling.PARTIAL_POST_ONLY).maxRemovePercent(Integer.parseInt(value));
      case "cycle", "parallel_d", "parallel_2d", "parallel_t" ->
          order.handling(Handling.ROUTABLE).strategy(Strategy.valueOf(constant));
      case "post", "repeat", "no_rescrape" -> order.balance(Balance.valueOf(constant));
      case "recycle" -> order.recycle(Recycle.valueOf(constant));
      case "destination_specific", "directed_iso", "modified_directed_iso" ->
          order.handling(Handling.valueOf(parts[0].toUpperCase(Locale.ROOT))).destination(value);
      case "market", "primary_peg", "market_peg", "midpoint_peg" ->
          order.type(OrderType.valueOf(constant));
      case "offset" -> order.pegOffset(Pit.price(value));
      case "discretion" -> order.discretion(Pit.price(value));
      case "floor" -> order.maxFloor(Integer.parseInt(value));
      case "min" -> order.minQuantity(Integer.parseInt(value));
      case "prevent" -> order.prevention(Prevention.valueOf(constant));
      default -> throw new IllegalArgumentException(word);
    };
  }
}
