package fixvenue.core.model;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Event;
import fixvenue.core.order.Child;
import fixvenue.core.order.Fill;
import fixvenue.core.order.OrderState;
import java.util.List;
import java.util.Optional;

/** What members and away venues see of a command, in words that the core and the model share. */
final class Outcomes {
  private Outcomes() {}

  static String fill(String name, int size, long price, String where) {
    return "%s fills %d@%s %s".formatted(name, size, Prices.format(price), where);
  }

  static String cancel(String name, int size, char letter) {
    return "%s is cancelled, %d, %c".formatted(name, size, letter);
  }

  static String decrement(String name, int size) {
    return name + " is decremented by " + size;
  }

  static String reject(String name, char letter) {
    return name + " is rejected, " + letter;
  }

  static String child(String name, String venue, Marking side, int size, long price, boolean iso) {
    return "%s routes %s %d@%s to %s%s"
        .formatted(name, side, size, Prices.format(price), venue, iso ? " iso" : "");
  }

  static String row(String name, int leaves, long ranked, int shown, long display) {
    String showing = shown == 0 ? "hidden" : "shows " + shown + "@" + Prices.format(display);
    return name + " " + leaves + "@" + Prices.format(ranked) + " " + showing;
  }

  static String row(OrderState order) {
    return row(order.clOrdId(), order.leaves(), order.ranked(), order.shown(), order.display());
  }

  static String row(ModelOrder order) {
    return row(order.name, order.leaves, order.ranked, order.shown, order.display);
  }

  static List<String> of(List<Event> events) {
    return events.stream().map(Outcomes::of).flatMap(Optional::stream).toList();
  }

  /** Where two letters may both be true, the rules do not choose between them. */
  private static char plain(char letter, OrderState order) {
    if (letter == 'S' && order.instructions().immediate()) {
      return 'N';
    }
    return letter == 'W' ? 'L' : letter;
  }

  private static Optional<String> of(Event event) {
    char letter = event.cause().reason().letter();
    if (event instanceof Event.Filled filled) {
      Fill fill = filled.fill();
      String where = fill.venue().isEmpty() ? fill.liquidity().name() : fill.venue();
      return Optional.of(fill(filled.order().clOrdId(), fill.size(), fill.price(), where));
    } else if (event instanceof Event.Cancelled cancelled) {
      OrderState order = cancelled.order();
      return Optional.of(cancel(order.clOrdId(), cancelled.size(), plain(letter, order)));
    } else if (event instanceof Event.Decremented decremented) {
      return Optional.of(decrement(decremented.order().clOrdId(), decremented.size()));
    } else if (event instanceof Event.Rejected rejected) {
      return Optional.of(reject(rejected.request().clOrdId(), letter));
    } else if (event instanceof Event.AmendmentRejected rejected) {
      return Optional.of(reject(rejected.request().clOrdId(), letter));
    } else if (event instanceof Event.Routed routed) {
      Child sent = routed.child();
      String name = routed.order().clOrdId();
      return Optional.of(
          child(name, sent.venue(), sent.marking(), sent.size(), sent.price(), sent.iso()));
    }
    return Optional.empty();
  }
}
