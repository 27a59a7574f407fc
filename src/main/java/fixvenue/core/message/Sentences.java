package fixvenue.core.message;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.order.OrderState;
import org.jspecify.annotations.Nullable;

/** Puts a cause into words, for reports, explanations and the console alike. */
final class Sentences {
  private Sentences() {}

  static String of(Cause cause, @Nullable OrderState order) {
    String template = cause.reason().template();
    StringBuilder sentence = new StringBuilder(template.length() + 16);
    int from = 0;
    for (int open; (open = template.indexOf('{', from)) >= 0; ) {
      int close = template.indexOf('}', open);
      sentence.append(template, from, open);
      sentence.append(word(template.substring(open + 1, close), cause, order));
      from = close + 1;
    }
    return sentence.append(template, from, template.length()).toString();
  }

  private static String word(String name, Cause cause, @Nullable OrderState order) {
    Quotes quotes = cause.quotes();
    return switch (name) {
      case "detail" -> cause.detail();
      case "price" -> price(cause.price());
      case "nbb" -> price(quotes == null ? Prices.NONE : quotes.nbb());
      case "contra" -> order != null && order.side() == Side.BUY ? "offer" : "bid";
      case "limit" -> price(order == null ? cause.price() : order.limit());
      case "ranked" -> price(order == null ? Prices.NONE : order.ranked());
      case "display" -> price(order == null ? Prices.NONE : order.display());
      case "place" -> order == null ? "off the book" : place(order);
      default -> throw new IllegalArgumentException("no such word in a sentence: " + name);
    };
  }

  private static String place(OrderState order) {
    if (!order.resting()) {
      return "off the book";
    }
    if (order.slid()) {
      return "ranked at " + price(order.ranked()) + " and displayed at " + price(order.display());
    }
    return (order.display() == Prices.NONE ? "hidden, and ranked at " : "ranked and displayed at ")
        + price(order.ranked());
  }

  private static String price(long price) {
    return price == Prices.NONE ? "none" : Prices.format(price);
  }
}
