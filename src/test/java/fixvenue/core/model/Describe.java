package fixvenue.core.model;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderState;
import java.util.List;
import java.util.function.Function;

/** Short forms of commands, events and orders, for the message of a failed test. */
final class Describe {
  private static final List<String> DEFAULTS = fields(Instructions.builder().build());

  private Describe() {}

  static String command(Command command) {
    if (command instanceof Command.NewOrder order) {
      return "%s %s %d@%s %s"
          .formatted(
              order.request().clOrdId(),
              order.marking(),
              order.quantity(),
              Prices.format(order.limit()),
              terms(order.instructions()));
    }
    return command.toString();
  }

  static String order(OrderState order) {
    return "%s, %s at %s %s"
        .formatted(
            Outcomes.row(order),
            order.marking(),
            Prices.format(order.limit()),
            terms(order.instructions()));
  }

  static String event(Event event) {
    String about = event instanceof Event.OrderEvent changed ? order(changed.order()) : "";
    return event.getClass().getSimpleName() + " " + event.cause().reason() + " " + about;
  }

  static String away(ModelAway venue) {
    Function<Side, List<String>> depth =
        side ->
            venue.depth.get(side).stream()
                .map(level -> level.size() + "@" + Prices.format(level.price()))
                .toList();
    String standing = venue.selfHelp ? " under self-help" : "";
    return venue.name
        + standing
        + " bid "
        + depth.apply(Side.BUY)
        + " ask "
        + depth.apply(Side.SELL);
  }

  private static List<String> terms(Instructions terms) {
    return fields(terms).stream().filter(field -> !DEFAULTS.contains(field)).toList();
  }

  private static List<String> fields(Instructions terms) {
    String text = terms.toString();
    return List.of(text.substring(text.indexOf('[') + 1, text.length() - 1).split(", "));
  }
}
